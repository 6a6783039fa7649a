<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="id" sourcelanguage="en">
<!-- Translated by a language model, and not reviewed by a native speaker. -->
<context>
<name>HotspotStatistics</name>
<message>
<source>Response</source>
<translation type="unfinished" />
</message>
<message>
<source>1, or 2 for the second response.</source>
<translation type="unfinished" />
</message>
<message>
<source>Term</source>
<translation type="unfinished" />
</message>
<message>
<source>The intercept, a predictor, or a level of a category.</source>
<translation type="unfinished" />
</message>
<message>
<source>Coefficient</source>
<translation type="unfinished" />
</message>
<message>
<source>The effect of one more unit, on the model's scale.</source>
<translation type="unfinished" />
</message>
<message>
<source>Standard error</source>
<translation type="unfinished" />
</message>
<message>
<source>The coefficient's error if the model is right.</source>
<translation type="unfinished" />
</message>
<message>
<source>Robust error</source>
<translation type="unfinished" />
</message>
<message>
<source>Count models: the error that allows for overdispersion.</source>
<translation type="unfinished" />
</message>
<message>
<source>z</source>
<translation type="unfinished" />
</message>
<message>
<source>The coefficient over its error.</source>
<translation type="unfinished" />
</message>
<message>
<source>p-value</source>
<translation type="unfinished" />
</message>
<message>
<source>How often chance alone gives a coefficient this far from 0.</source>
<translation type="unfinished" />
</message>
<message>
<source>Rate ratio</source>
<translation type="unfinished" />
</message>
<message>
<source>Count models: what one more unit multiplies the rate by.</source>
<translation type="unfinished" />
</message>
<message>
<source>VIF</source>
<translation type="unfinished" />
</message>
<message>
<source>The variance inflation factor. Above 10, the term nearly repeats others.</source>
<translation type="unfinished" />
</message>
<message>
<source>Edit Model…</source>
<translation type="unfinished" />
</message>
<message>
<source>Disease: infant deaths in North Carolina</source>
<translation type="unfinished" />
</message>
<message>
<source>North Carolina's counties</source>
<translation type="unfinished" />
</message>
<message>
<source>Hotspots of any shape: leukaemia in New York</source>
<translation type="unfinished" />
</message>
<message>
<source>New York's tracts</source>
<translation type="unfinished" />
</message>
<message>
<source>Crime: simulated burglaries</source>
<translation type="unfinished" />
</message>
<message>
<source>Syracuse's tracts</source>
<translation type="unfinished" />
</message>
<message>
<source>Burglaries (simulated)</source>
<translation type="unfinished" />
</message>
<message>
<source>Outbreaks: meningitis in Germany</source>
<translation type="unfinished" />
</message>
<message>
<source>Germany's districts</source>
<translation type="unfinished" />
</message>
<message>
<source>Cases of meningitis</source>
<translation type="unfinished" />
</message>
<message>
<source>Point patterns: Snow's cholera deaths and pumps</source>
<translation type="unfinished" />
</message>
<message>
<source>Cholera deaths</source>
<translation type="unfinished" />
</message>
<message>
<source>Pumps</source>
<translation type="unfinished" />
</message>
<message>
<source>Poverty: a simulated household survey</source>
<translation type="unfinished" />
</message>
<message>
<source>Counties (simulated figures)</source>
<translation type="unfinished" />
</message>
<message>
<source>Households (simulated)</source>
<translation type="unfinished" />
</message>
<message>
<source>Regression: leprosy in East Java</source>
<translation type="unfinished" />
</message>
<message>
<source>East Java's districts</source>
<translation type="unfinished" />
</message>
<message>
<source>Which method do I need?</source>
<translation type="unfinished" />
</message>
<message>
<source>Open this method</source>
<translation type="unfinished" />
</message>
<message>
<source>Try an example</source>
<translation type="unfinished" />
</message>
<message>
<source>1. What do you have?</source>
<translation type="unfinished" />
</message>
<message>
<source>2. What do you want to know?</source>
<translation type="unfinished" />
</message>
<message>
<source>Find hotspots…</source>
<translation type="unfinished" />
</message>
<message>
<source>Examples</source>
<translation type="unfinished" />
</message>
<message>
<source>Print layout of the scan's result</source>
<translation type="unfinished" />
</message>
<message>
<source>Run a scan first, and leave its layer of clusters on the map.</source>
<translation type="unfinished" />
</message>
<message>
<source>Hotspots</source>
<translation type="unfinished" />
</message>
<message>
<source>Cases by district, or cases and controls</source>
<translation type="unfinished" />
</message>
<message>
<source>Where is the rate unusually high or low?</source>
<translation type="unfinished" />
</message>
<message>
<source>Does a hotspot wind along a river or a road?</source>
<translation type="unfinished" />
</message>
<message>
<source>Which factors go with the counts?</source>
<translation type="unfinished" />
</message>
<message>
<source>Do different factors matter in different places?</source>
<translation type="unfinished" />
</message>
<message>
<source>The same, for two related counts?</source>
<translation type="unfinished" />
</message>
<message>
<source>Cases with dates</source>
<translation type="unfinished" />
</message>
<message>
<source>Where and when were there outbreaks?</source>
<translation type="unfinished" />
</message>
<message>
<source>Is an outbreak going on now?</source>
<translation type="unfinished" />
</message>
<message>
<source>Points, one for each incident</source>
<translation type="unfinished" />
</message>
<message>
<source>Which districts have too many for their population?</source>
<translation type="unfinished" />
</message>
<message>
<source>Are they closer to each other than chance would put them?</source>
<translation type="unfinished" />
</message>
<message>
<source>Are they spread unevenly over the area?</source>
<translation type="unfinished" />
</message>
<message>
<source>At what scale do they cluster?</source>
<translation type="unfinished" />
</message>
<message>
<source>Which distribution do their counts by cell follow?</source>
<translation type="unfinished" />
</message>
<message>
<source>What would a random pattern look like here?</source>
<translation type="unfinished" />
</message>
<message>
<source>Points of two or more kinds</source>
<translation type="unfinished" />
</message>
<message>
<source>Does one kind lie near the other?</source>
<translation type="unfinished" />
</message>
<message>
<source>Do two kinds occur in the same cells?</source>
<translation type="unfinished" />
</message>
<message>
<source>Which sites have the same mix of kinds?</source>
<translation type="unfinished" />
</message>
<message>
<source>Measurements by area, such as rainfall or cost</source>
<translation type="unfinished" />
</message>
<message>
<source>Where are they unusually high or low?</source>
<translation type="unfinished" />
</message>
<message>
<source>The same, in zones of any shape?</source>
<translation type="unfinished" />
</message>
<message>
<source>A household survey</source>
<translation type="unfinished" />
</message>
<message>
<source>Where is poverty concentrated, in one step?</source>
<translation type="unfinished" />
</message>
<message>
<source>What does the survey alone say about each area?</source>
<translation type="unfinished" />
</message>
<message>
<source>Can census data make those estimates more reliable?</source>
<translation type="unfinished" />
</message>
<message>
<source>Do the areas with high estimates lie together?</source>
<translation type="unfinished" />
</message>
<message>
<source>Work to do with SaTScan</source>
<translation type="unfinished" />
</message>
<message>
<source>Can I run my parameter file here?</source>
<translation type="unfinished" />
</message>
<message>
<source>Can a reviewer check my result in SaTScan?</source>
<translation type="unfinished" />
</message>
<message>
<source>No cluster was found.</source>
<translation type="unfinished" />
</message>
<message>
<source>The intercept, a predictor, or a category's level as &lt;field&gt;_&lt;level&gt;.</source>
<translation type="unfinished" />
</message>
<message>
<source>Estimate</source>
<translation type="unfinished" />
</message>
<message>
<source>The coefficient, for one unit of the predictor.</source>
<translation type="unfinished" />
</message>
<message>
<source>Model-based: too small if counts are overdispersed.</source>
<translation type="unfinished" />
</message>
<message>
<source>The standard error that allows for overdispersion.</source>
<translation type="unfinished" />
</message>
<message>
<source>The estimate over its model-based standard error.</source>
<translation type="unfinished" />
</message>
<message>
<source>The two-sided Wald test, from the model-based error.</source>
<translation type="unfinished" />
</message>
<message>
<source>Robust p-value</source>
<translation type="unfinished" />
</message>
<message>
<source>The two-sided Wald test, from the robust error.</source>
<translation type="unfinished" />
</message>
<message>
<source>The factor by which one more unit multiplies the mean.</source>
<translation type="unfinished" />
</message>
<message>
<source>The variance inflation factor; above 10 the predictors are nearly collinear.</source>
<translation type="unfinished" />
</message>
<message>
<source>Fitted count</source>
<translation type="unfinished" />
</message>
<message>
<source>The count that the model expects.</source>
<translation type="unfinished" />
</message>
<message>
<source>Residual</source>
<translation type="unfinished" />
</message>
<message>
<source>Observed minus fitted, in standard deviations (Pearson).</source>
<translation type="unfinished" />
</message>
<message>
<source>Significant predictors</source>
<translation type="unfinished" />
</message>
<message>
<source>Those significant here, separated by commas; empty if none is.</source>
<translation type="unfinished" />
</message>
<message>
<source>Group</source>
<translation type="unfinished" />
</message>
<message>
<source>One number for each set of significant predictors; 1 is the commonest.</source>
<translation type="unfinished" />
</message>
<message>
<source>Coefficient of &lt;term&gt;</source>
<translation type="unfinished" />
</message>
<message>
<source>The local coefficient, for one unit of the predictor.</source>
<translation type="unfinished" />
</message>
<message>
<source>Standard error of &lt;term&gt;</source>
<translation type="unfinished" />
</message>
<message>
<source>Its standard error, of the kind chosen.</source>
<translation type="unfinished" />
</message>
<message>
<source>z of &lt;term&gt;</source>
<translation type="unfinished" />
</message>
<message>
<source>The coefficient over its standard error.</source>
<translation type="unfinished" />
</message>
<message>
<source>p-value of &lt;term&gt;</source>
<translation type="unfinished" />
</message>
<message>
<source>Two-sided, before any adjustment for the many tests.</source>
<translation type="unfinished" />
</message>
<message>
<source>Covariance λ0</source>
<translation type="unfinished" />
</message>
<message>
<source>The responses' local covariance, per unit of exposure.</source>
<translation type="unfinished" />
</message>
<message>
<source>Local likelihood ratio</source>
<translation type="unfinished" />
</message>
<message>
<source>Twice the weighted log-likelihood that the predictors add.</source>
<translation type="unfinished" />
</message>
<message>
<source>Local p-value</source>
<translation type="unfinished" />
</message>
<message>
<source>The test that no predictor matters here.</source>
<translation type="unfinished" />
</message>
<message>
<source>Condition number</source>
<translation type="unfinished" />
</message>
<message>
<source>Above 30 the predictors are nearly collinear around here.</source>
<translation type="unfinished" />
</message>
<message>
<source>Converged</source>
<translation type="unfinished" />
</message>
<message>
<source>1 if the local fit succeeded; if 0, its results are empty.</source>
<translation type="unfinished" />
</message>
<message>
<source>Bandwidth</source>
<translation type="unfinished" />
</message>
<message>
<source>A number of neighbours, or a distance.</source>
<translation type="unfinished" />
</message>
<message>
<source>Criterion</source>
<translation type="unfinished" />
</message>
<message>
<source>Lower is better; empty where the bandwidth was skipped.</source>
<translation type="unfinished" />
</message>
<message>
<source>{alias} (response 2)</source>
<translation type="unfinished" />
</message>
<message>
<source>{alias} (response {number})</source>
<translation type="unfinished" />
</message>
<message>
<source>By chance alone ({count} simulations)</source>
<translation type="unfinished" />
</message>
<message>
<source>Your data ({value})</source>
<translation type="unfinished" />
</message>
<message>
<source>Simulations</source>
<translation type="unfinished" />
</message>
<message>
<source>bivariate Poisson</source>
<translation type="unfinished" />
</message>
<message>
<source>negative binomial</source>
<translation type="unfinished" />
</message>
<message>
<source>Poisson</source>
<translation type="unfinished" />
</message>
<message>
<source> and </source>
<translation type="unfinished" />
</message>
<message>
<source>Each response was a shared Poisson count plus its own, whose mean was log-linear.</source>
<translation type="unfinished" />
</message>
<message>
<source>Each response was a shared Poisson count plus its own, and its whole mean was log-linear.</source>
<translation type="unfinished" />
</message>
<message>
<source>The logarithm of "{field}" was the offset.</source>
<translation type="unfinished" />
</message>
<message>
<source>"{response}" goes with {effects}.</source>
<translation type="unfinished" />
</message>
<message>
<source>No predictor of "{response}" is significant.</source>
<translation type="unfinished" />
</message>
<message>
<source>The counts are overdispersed, so this rests on the robust errors.</source>
<translation type="unfinished" />
</message>
<message>
<source>{term} ({change}% higher for each unit)</source>
<translation type="unfinished" />
</message>
<message>
<source>{term} ({change}% lower for each unit)</source>
<translation type="unfinished" />
</message>
<message>
<source>Whether a local model is called for cannot be judged without the rows' locations.</source>
<translation type="unfinished" />
</message>
<message>
<source>A local model is called for: the effect of {terms} seems to vary across the map. Its permutation test will have the last word.</source>
<translation type="unfinished" />
</message>
<message>
<source>A local model is called for: neighbours have similar residuals, so something that varies across the map is missing from this one.</source>
<translation type="unfinished" />
</message>
<message>
<source>The diagnostics do not call for a local model: the counts vary more than Poisson ones, but the residuals show no spatial pattern. If you fit one, let its permutation test decide.</source>
<translation type="unfinished" />
</message>
<message>
<source>The diagnostics do not call for a local model: the residuals show no spatial pattern.</source>
<translation type="unfinished" />
</message>
<message>
<source>A rate ratio of 1.05 means a count 5% higher for each unit of the predictor, the others staying equal.</source>
<translation type="unfinished" />
</message>
<message>
<source>It applies to the part of the count that the other response does not share.</source>
<translation type="unfinished" />
</message>
<message>
<source>Coefficients for {response}</source>
<translation type="unfinished" />
</message>
<message>
<source>Which predictors matter</source>
<translation type="unfinished" />
</message>
<message>
<source>Predictor</source>
<translation type="unfinished" />
</message>
<message>
<source>Coefficients</source>
<translation type="unfinished" />
</message>
<message>
<source>Likelihood ratio</source>
<translation type="unfinished" />
</message>
<message>
<source>Wald p</source>
<translation type="unfinished" />
</message>
<message>
<source>Robust Wald p</source>
<translation type="unfinished" />
</message>
<message>
<source>All together</source>
<translation type="unfinished" />
</message>
<message>
<source>Each row tests the model against one without that predictor, or without that whole category.</source>
<translation type="unfinished" />
</message>
<message>
<source>With these overdispersed counts only the robust test can be trusted.</source>
<translation type="unfinished" />
</message>
<message>
<source>Is a local model called for?</source>
<translation type="unfinished" />
</message>
<message>
<source>Dispersion</source>
<translation type="unfinished" />
</message>
<message>
<source>1 if the counts vary as the model says</source>
<translation type="unfinished" />
</message>
<message>
<source>Moran's I of the residuals</source>
<translation type="unfinished" />
</message>
<message>
<source>Above 0 if errors cluster</source>
<translation type="unfinished" />
</message>
<message>
<source>Moran's I of the counts</source>
<translation type="unfinished" />
</message>
<message>
<source>Above 0 if neighbours are alike</source>
<translation type="unfinished" />
</message>
<message>
<source>Breusch-Pagan</source>
<translation type="unfinished" />
</message>
<message>
<source>Unequal variance in a linear fit</source>
<translation type="unfinished" />
</message>
<message>
<source>Moran's I for {term}</source>
<translation type="unfinished" />
</message>
<message>
<source>Above 0 if its effect varies</source>
<translation type="unfinished" />
</message>
<message>
<source>Must be positive for a bivariate model to help</source>
<translation type="unfinished" />
</message>
<message>
<source>Correlation</source>
<translation type="unfinished" />
</message>
<message>
<source>both</source>
<translation type="unfinished" />
</message>
<message>
<source>Breusch-Pagan is given because it is customary. Counts have unequal variances by nature, so it is no evidence for a local model.</source>
<translation type="unfinished" />
</message>
<message>
<source>Test</source>
<translation type="unfinished" />
</message>
<message>
<source>Value</source>
<translation type="unfinished" />
</message>
<message>
<source>Meaning</source>
<translation type="unfinished" />
</message>
<message>
<source>Where the model misses</source>
<translation type="unfinished" />
</message>
<message>
<source>{title}: observed minus fitted, in standard deviations.</source>
<translation type="unfinished" />
</message>
<message>
<source>Fitted</source>
<translation type="unfinished" />
</message>
<message>
<source>Observed</source>
<translation type="unfinished" />
</message>
<message>
<source>"{response}" against its fitted value; dispersion {dispersion} ({p}).</source>
<translation type="unfinished" />
</message>
<message>
<source>We fitted a {family} regression of {subject} to {count} rows by maximum likelihood.</source>
<translation type="unfinished" />
</message>
<message>
<source>Coefficients were tested at {alpha:g} with robust (HC3) standard errors.</source>
<translation type="unfinished" />
</message>
<message>
<source>Coefficients were tested at {alpha:g} with model-based standard errors.</source>
<translation type="unfinished" />
</message>
<message>
<source>Moran's I used row-standardised inverse distances, and was tested under randomisation.</source>
<translation type="unfinished" />
</message>
<message>
<source>We used Hotspot Statistics {version} for QGIS.</source>
<translation type="unfinished" />
</message>
<message>
<source>From {count} respondents, the survey estimates that {value} are below the line.</source>
<translation type="unfinished" />
</message>
<message>
<source>From {count} respondents, the survey estimates an overall mean of {value}.</source>
<translation type="unfinished" />
</message>
<message>
<source>It reached {sampled} of {areas} areas.</source>
<translation type="unfinished" />
</message>
<message>
<source>The estimate is reliable in all of them.</source>
<translation type="unfinished" />
</message>
<message>
<source>None has a reliable estimate from its own sample: try small-area estimation.</source>
<translation type="unfinished" />
</message>
<message>
<source>The estimate is reliable in {count} of them; for the others, try small-area estimation.</source>
<translation type="unfinished" />
</message>
<message>
<source>We estimated each area's weighted mean, and its variance by linearisation, with sampling units taken as drawn with replacement within strata.</source>
<translation type="unfinished" />
</message>
<message>
<source>Areas whose variance was 0 or undefined were given the pooled variance.</source>
<translation type="unfinished" />
</message>
<message>
<source>Effective sample sizes come from the pooled design effect.</source>
<translation type="unfinished" />
</message>
<message>
<source>The pooled design effect was {effect:.2f}. We used Hotspot Statistics {version} for QGIS.</source>
<translation type="unfinished" />
</message>
<message>
<source>Each area's estimate from its own respondents. Small samples make extremes.</source>
<translation type="unfinished" />
</message>
<message>
<source>How reliable are the estimates?</source>
<translation type="unfinished" />
</message>
<message>
<source>Where two areas' bars overlap much, the survey cannot say which is higher.</source>
<translation type="unfinished" />
</message>
<message>
<source>Reliability, by the coefficient of variation.</source>
<translation type="unfinished" />
</message>
<message>
<source>Sampled areas</source>
<translation type="unfinished" />
</message>
<message>
<source>± 1.96 standard errors</source>
<translation type="unfinished" />
</message>
<message>
<source>Direct estimate</source>
<translation type="unfinished" />
</message>
<message>
<source>Whole survey</source>
<translation type="unfinished" />
</message>
<message>
<source>Sampled areas, from the lowest estimate to the highest</source>
<translation type="unfinished" />
</message>
<message>
<source>The coefficient of variation (CV) is the error as a share of the estimate. It is large wherever a rate is low, so look at the interval too.</source>
<translation type="unfinished" />
</message>
<message>
<source>Areas with the highest estimates</source>
<translation type="unfinished" />
</message>
<message>
<source>The order is itself uncertain. The output layer has every area.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} neighbours</source>
<translation type="unfinished" />
</message>
<message>
<source>leave-one-out squared error</source>
<translation type="unfinished" />
</message>
<message>
<source>leave-one-out -2 log-likelihood</source>
<translation type="unfinished" />
</message>
<message>
<source>The local model was not tested against the global one, so the map's differences may be chance.</source>
<translation type="unfinished" />
</message>
<message>
<source>The model differs from place to place by more than chance ({p}).</source>
<translation type="unfinished" />
</message>
<message>
<source>There were too few permutations to tell the local model from the global one ({p}).</source>
<translation type="unfinished" />
</message>
<message>
<source>The local model fits no better than chance would make it ({p}): report the global model, and read the map as exploratory.</source>
<translation type="unfinished" />
</message>
<message>
<source>For "{response}", no predictor is significant anywhere.</source>
<translation type="unfinished" />
</message>
<message>
<source>For "{response}", {term} is significant at {count} of {total} locations</source>
<translation type="unfinished" />
</message>
<message>
<source>{term} at {count}</source>
<translation type="unfinished" />
</message>
<message>
<source>What matters where for {response}</source>
<translation type="unfinished" />
</message>
<message>
<source>Each colour is one set of significant predictors, tested at {alpha}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Count</source>
<translation type="unfinished" />
</message>
<message>
<source>Locations</source>
<translation type="unfinished" />
</message>
<message>
<source>The locations of group {rank}</source>
<translation type="unfinished" />
</message>
<message>
<source>The global and the local model</source>
<translation type="unfinished" />
</message>
<message>
<source>Log-likelihood</source>
<translation type="unfinished" />
</message>
<message>
<source>Parameters (effective)</source>
<translation type="unfinished" />
</message>
<message>
<source>AICc (lower is better)</source>
<translation type="unfinished" />
</message>
<message>
<source>Dispersion of {response}</source>
<translation type="unfinished" />
</message>
<message>
<source>Covariance λ0 (local: the median)</source>
<translation type="unfinished" />
</message>
<message>
<source>A local model always fits more closely; only the permutation test can rule out chance.</source>
<translation type="unfinished" />
</message>
<message>
<source>Local ({bandwidth})</source>
<translation type="unfinished" />
</message>
<message>
<source>Global</source>
<translation type="unfinished" />
</message>
<message>
<source>Local lowest</source>
<translation type="unfinished" />
</message>
<message>
<source>Median</source>
<translation type="unfinished" />
</message>
<message>
<source>Highest</source>
<translation type="unfinished" />
</message>
<message>
<source>Coefficients for "{response}". The last two columns count the locations where each is significant.</source>
<translation type="unfinished" />
</message>
<message>
<source>Negative</source>
<translation type="unfinished" />
</message>
<message>
<source>Positive</source>
<translation type="unfinished" />
</message>
<message>
<source>The local coefficients</source>
<translation type="unfinished" />
</message>
<message>
<source>Red: more of the predictor goes with a higher count there. Blue: with a lower one. Grey: not significant. The intercept is coloured by whether it is above or below the global one.</source>
<translation type="unfinished" />
</message>
<message>
<source>Chosen: {bandwidth}</source>
<translation type="unfinished" />
</message>
<message>
<source>Global model</source>
<translation type="unfinished" />
</message>
<message>
<source>Skipped</source>
<translation type="unfinished" />
</message>
<message>
<source>Neighbours</source>
<translation type="unfinished" />
</message>
<message>
<source>Bandwidth ({unit})</source>
<translation type="unfinished" />
</message>
<message>
<source>The bandwidth</source>
<translation type="unfinished" />
</message>
<message>
<source>The bandwidths that were tried. Where the curve is flat, the choice matters little.</source>
<translation type="unfinished" />
</message>
<message>
<source>Gaussian</source>
<translation type="unfinished" />
</message>
<message>
<source>exponential</source>
<translation type="unfinished" />
</message>
<message>
<source>tricube</source>
<translation type="unfinished" />
</message>
<message>
<source>model-based</source>
<translation type="unfinished" />
</message>
<message>
<source>bootstrap</source>
<translation type="unfinished" />
</message>
<message>
<source>bisquare</source>
<translation type="unfinished" />
</message>
<message>
<source>robust (HC3)</source>
<translation type="unfinished" />
</message>
<message>
<source>We fitted a geographically weighted {family} regression (Nakaya and others, 2005) of {subject} at {count} locations.</source>
<translation type="unfinished" />
</message>
<message>
<source>The kernel was {kernel}, with a bandwidth of {bandwidth}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The bandwidth was chosen by {criterion}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Local coefficients were tested with {errors} standard errors at {level}.</source>
<translation type="unfinished" />
</message>
<message>
<source>That is {alpha:g} adjusted for many tests (da Silva and Fotheringham, 2016).</source>
<translation type="unfinished" />
</message>
<message>
<source>The gain over the global model was ranked among {simulations} permutations of the locations.</source>
<translation type="unfinished" />
</message>
<message>
<source>The bandwidth was searched for anew in each.</source>
<translation type="unfinished" />
</message>
<message>
<source>Warnings</source>
<translation type="unfinished" />
</message>
<message>
<source>The data</source>
<translation type="unfinished" />
</message>
<message>
<source>Methods</source>
<translation type="unfinished" />
</message>
<message>
<source>The first {shown} of {count} rows are shown.</source>
<translation type="unfinished" />
</message>
<message>
<source>This chart could not be drawn.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} sites</source>
<translation type="unfinished" />
</message>
<message>
<source>The verdict rests on Fisher's exact test, at the significance level {alpha:g}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The presence of "{a}" and "{b}" in {places} was put in a 2 × 2 table, and summed up by its correlation, phi.</source>
<translation type="unfinished" />
</message>
<message>
<source>"{a}" and "{b}" are found together more often than they would be under {chance}.</source>
<translation type="unfinished" />
</message>
<message>
<source>"{a}" and "{b}" are found together less often than they would be under {chance}.</source>
<translation type="unfinished" />
</message>
<message>
<source>There is no sign that "{a}" and "{b}" go together or apart, compared with {chance}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Whether "{a}" and "{b}" go together cannot be tested, as one of them is everywhere or nowhere.</source>
<translation type="unfinished" />
</message>
<message>
<source>independence</source>
<translation type="unfinished" />
</message>
<message>
<source>Both are in {both} of {places}; phi is {phi:.2f}, where chance would give {expected:.2f} ({p}).</source>
<translation type="unfinished" />
</message>
<message>
<source>Which of the two kinds each place has.</source>
<translation type="unfinished" />
</message>
<message>
<source>The tests</source>
<translation type="unfinished" />
</message>
<message>
<source>Only {name}</source>
<translation type="unfinished" />
</message>
<message>
<source>Both</source>
<translation type="unfinished" />
</message>
<message>
<source>Neither</source>
<translation type="unfinished" />
</message>
<message>
<source>Present</source>
<translation type="unfinished" />
</message>
<message>
<source>Expected if independent</source>
<translation type="unfinished" />
</message>
<message>
<source>Presence: phi, by Fisher's exact test</source>
<translation type="unfinished" />
</message>
<message>
<source>Presence: chi-square, uncorrected</source>
<translation type="unfinished" />
</message>
<message>
<source>Counts: Pearson's correlation</source>
<translation type="unfinished" />
</message>
<message>
<source>Presence: phi, by simulation</source>
<translation type="unfinished" />
</message>
<message>
<source>Statistic</source>
<translation type="unfinished" />
</message>
<message>
<source>Two-sided p-value</source>
<translation type="unfinished" />
</message>
<message>
<source>The verdict rests on the first.</source>
<translation type="unfinished" />
</message>
<message>
<source>The simulations allow for cells of unequal size or population; the other tests do not.</source>
<translation type="unfinished" />
</message>
<message>
<source>Phi</source>
<translation type="unfinished" />
</message>
<message>
<source>The tests take the places as independent. Where each kind comes in patches that span several of them, the p-values are too small. Larger places also tend to have both kinds, so the answer holds for this size only.</source>
<translation type="unfinished" />
</message>
<message>
<source>m</source>
<translation type="unfinished" />
</message>
<message>
<source>{distance} km</source>
<translation type="unfinished" />
</message>
<message>
<source>complete randomness</source>
<translation type="unfinished" />
</message>
<message>
<source>randomness in proportion to the baseline "{layer}"</source>
<translation type="unfinished" />
</message>
<message>
<source>The {count} points are clustered, compared with {chance}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The {count} points are more evenly spread than they would be under {chance}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The {count} points cannot be told from {chance}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The null hypothesis is that each point falls independently, in proportion to the population that "{layer}" has inside the study area. So a pattern found here is one that the population alone does not explain.</source>
<translation type="unfinished" />
</message>
<message>
<source>The null hypothesis is complete spatial randomness: each point falls independently, and anywhere in the study area alike. People are clustered, so incidents that involve them nearly always fail this test. To ask whether there is more to it than that, give a baseline population.</source>
<translation type="unfinished" />
</message>
<message>
<source>{area} square map units</source>
<translation type="unfinished" />
</message>
<message>
<source>The study area was the convex hull of the points, of {area}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The study area covered {area}.</source>
<translation type="unfinished" />
</message>
<message>
<source>It was laid out in a local equal-area projection, and nearest distances are great circles.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} hexagons {width} across</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} squares {width} wide</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} cells of {width} by {height}</source>
<translation type="unfinished" />
</message>
<message>
<source>No simulations were run. The significance level was {alpha:g}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The verdict rests on a two-sided Monte Carlo test with {count} simulations, at the significance level {alpha:g}.</source>
<translation type="unfinished" />
</message>
<message>
<source>By chance ({share} of simulations)</source>
<translation type="unfinished" />
</message>
<message>
<source>Their mean</source>
<translation type="unfinished" />
</message>
<message>
<source>Your data</source>
<translation type="unfinished" />
</message>
<message>
<source>Points within that distance (%)</source>
<translation type="unfinished" />
</message>
<message>
<source>Above the band, more points have a neighbour that near than chance would give; below it, fewer. The band holds for each distance on its own, so a brief step outside it means little.</source>
<translation type="unfinished" />
</message>
<message>
<source>The statistic was the mean distance from each of the {n_a} points of "{a}" (A) and the {n_b} of "{b}" (B) to the nearest point of the other layer.</source>
<translation type="unfinished" />
</message>
<message>
<source>The statistic was the mean distance from each of the {n_a} points of "{a}" (A) to the nearest of the {n_b} points of "{b}" (B).</source>
<translation type="unfinished" />
</message>
<message>
<source>The null hypothesis was {chance}.</source>
<translation type="unfinished" />
</message>
<message>
<source>random labelling</source>
<translation type="unfinished" />
</message>
<message>
<source>a random toroidal shift</source>
<translation type="unfinished" />
</message>
<message>
<source>The points of "{a}" lie nearer to those of "{b}" than they would under {chance}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The points of "{a}" lie further from those of "{b}" than they would under {chance}.</source>
<translation type="unfinished" />
</message>
<message>
<source>There is no sign that the points of "{a}" seek or avoid those of "{b}", compared with {chance}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Without simulations there is no test of whether the points of "{a}" lie near those of "{b}".</source>
<translation type="unfinished" />
</message>
<message>
<source>The nearest is {observed} away on average.</source>
<translation type="unfinished" />
</message>
<message>
<source>The nearest is {observed} away on average, where chance would give {expected} ({p}).</source>
<translation type="unfinished" />
</message>
<message>
<source>The null hypothesis is random labelling: the locations are given, and which of them are A is a matter of chance. Repulsion then means that each kind keeps to its own places.</source>
<translation type="unfinished" />
</message>
<message>
<source>The null hypothesis is that the two layers are independent, whatever pattern each has of its own. A is slid over B as a whole, and what leaves one side of the rectangle returns at the other. This assumes that neither layer has a trend across the area.</source>
<translation type="unfinished" />
</message>
<message>
<source>Both layers are simulated.</source>
<translation type="unfinished" />
</message>
<message>
<source>A is simulated, and B stays where it is.</source>
<translation type="unfinished" />
</message>
<message>
<source>A layer with clusters of its own can fail this test without any tie to the other; the toroidal shift allows for that.</source>
<translation type="unfinished" />
</message>
<message>
<source>A is "{a}" and B is "{b}". Each line leads to the nearest point of the other layer.</source>
<translation type="unfinished" />
</message>
<message>
<source>The test</source>
<translation type="unfinished" />
</message>
<message>
<source>Distance to the nearest point of the other layer</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean nearest distance ({unit})</source>
<translation type="unfinished" />
</message>
<message>
<source>A mean to the left of the simulated ones means attraction; to the right, repulsion.</source>
<translation type="unfinished" />
</message>
<message>
<source>The points of B that are nearest for most of A</source>
<translation type="unfinished" />
</message>
<message>
<source>A description, not a test: a point of B with a large or populous surrounding is nearest for many.</source>
<translation type="unfinished" />
</message>
<message>
<source>Point of B</source>
<translation type="unfinished" />
</message>
<message>
<source>Points of A</source>
<translation type="unfinished" />
</message>
<message>
<source>Share</source>
<translation type="unfinished" />
</message>
<message>
<source>Binomial</source>
<translation type="unfinished" />
</message>
<message>
<source>Negative binomial</source>
<translation type="unfinished" />
</message>
<message>
<source>Neyman type A</source>
<translation type="unfinished" />
</message>
<message>
<source>Poisson-binomial</source>
<translation type="unfinished" />
</message>
<message>
<source>Poisson-negative binomial</source>
<translation type="unfinished" />
</message>
<message>
<source>Six distributions were fitted to the counts of {cells} cells by {method}, and ranked by Akaike's information criterion (AIC). Each was tested by Pearson's chi-square of observed against expected frequencies, with rare counts pooled. The cells are taken to be independent and of equal size.</source>
<translation type="unfinished" />
</message>
<message>
<source>the method of moments</source>
<translation type="unfinished" />
</message>
<message>
<source>maximum likelihood</source>
<translation type="unfinished" />
</message>
<message>
<source>The counts (mean {mean}, variance {variance}) are best described as random: {family}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The counts (mean {mean}, variance {variance}) are best described as regular: {family}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The counts (mean {mean}, variance {variance}) are best described as clustered: {family}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Its fit could not be tested.</source>
<translation type="unfinished" />
</message>
<message>
<source>It fits acceptably ({p}).</source>
<translation type="unfinished" />
</message>
<message>
<source>Even so, it does not fit ({p}).</source>
<translation type="unfinished" />
</message>
<message>
<source>About as good: {families}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Family</source>
<translation type="unfinished" />
</message>
<message>
<source>Parameters</source>
<translation type="unfinished" />
</message>
<message>
<source>AIC above the best</source>
<translation type="unfinished" />
</message>
<message>
<source>Chi-square</source>
<translation type="unfinished" />
</message>
<message>
<source>df</source>
<translation type="unfinished" />
</message>
<message>
<source>Test of fit</source>
<translation type="unfinished" />
</message>
<message>
<source>The best first. Families within 2 of its AIC do about as well; a small p-value means a poor fit.</source>
<translation type="unfinished" />
</message>
<message>
<source>{family}: {note}</source>
<translation type="unfinished" />
</message>
<message>
<source>{family} could not be fitted. {note}</source>
<translation type="unfinished" />
</message>
<message>
<source>λ and w are the mean count, and a small k means strong clustering. In the three compound families a cell holds v clusters on average, of a points each (Neyman type A), n × p points (Poisson-binomial) or k × p points (Poisson-negative binomial). Counts alone cannot tell true clusters from ground that varies.</source>
<translation type="unfinished" />
</message>
<message>
<source>Observed and expected frequencies</source>
<translation type="unfinished" />
</message>
<message>
<source>Expected</source>
<translation type="unfinished" />
</message>
<message>
<source>Points in a cell (last: or more)</source>
<translation type="unfinished" />
</message>
<message>
<source>Cells</source>
<translation type="unfinished" />
</message>
<message>
<source>all sites</source>
<translation type="unfinished" />
</message>
<message>
<source>The {places} form one group: no association among the {species} species was found that would divide them.</source>
<translation type="unfinished" />
</message>
<message>
<source>The {places} fall into {groups} groups by the {species} species that they hold. The first division is by "{first}", the species most associated with the others, which {present} of them have.</source>
<translation type="unfinished" />
</message>
<message>
<source>The sites were divided by association analysis (Williams and Lambert, 1959): each set on the species with the largest sum of uncorrected chi-squares with the others, until no pair in it was significant at {alpha:g}.</source>
<translation type="unfinished" />
</message>
<message>
<source>That level was divided by the number of pairs in the set.</source>
<translation type="unfinished" />
</message>
<message>
<source>No allowance was made for the number of pairs.</source>
<translation type="unfinished" />
</message>
<message>
<source>The groups, with the species that they have (+) and lack (−).</source>
<translation type="unfinished" />
</message>
<message>
<source>The groups</source>
<translation type="unfinished" />
</message>
<message>
<source>Read from the left: each fork parts the sites with a species (+) from those without it (−).</source>
<translation type="unfinished" />
</message>
<message>
<source>The strongest pairs</source>
<translation type="unfinished" />
</message>
<message>
<source>The {count} largest groups.</source>
<translation type="unfinished" />
</message>
<message>
<source>Sites</source>
<translation type="unfinished" />
</message>
<message>
<source>Rule</source>
<translation type="unfinished" />
</message>
<message>
<source>Species at most of its sites</source>
<translation type="unfinished" />
</message>
<message>
<source>together</source>
<translation type="unfinished" />
</message>
<message>
<source>apart</source>
<translation type="unfinished" />
</message>
<message>
<source>Over all the sites. Each p-value is for its pair alone, and there are {count} pairs.</source>
<translation type="unfinished" />
</message>
<message>
<source>Species</source>
<translation type="unfinished" />
</message>
<message>
<source>With</source>
<translation type="unfinished" />
</message>
<message>
<source>Found</source>
<translation type="unfinished" />
</message>
<message>
<source>Group {first}, sites: {count}</source>
<translation type="unfinished" />
</message>
<message>
<source>Groups {first} to {last}, sites: {count}</source>
<translation type="unfinished" />
</message>
<message>
<source>The ratio and Z use the mean and standard deviation of the simulations.</source>
<translation type="unfinished" />
</message>
<message>
<source>The ratio and Z have Donnelly's edge correction.</source>
<translation type="unfinished" />
</message>
<message>
<source>The ratio and Z have no edge correction.</source>
<translation type="unfinished" />
</message>
<message>
<source>The mean distance from each point to the nearest other (Clark and Evans, 1954) was compared with {chance}.</source>
<translation type="unfinished" />
</message>
<message>
<source>A point's nearest neighbour is {observed} away on average, where chance would give {expected} ({p}).</source>
<translation type="unfinished" />
</message>
<message>
<source>Each point's distance to the nearest other.</source>
<translation type="unfinished" />
</message>
<message>
<source>Clark-Evans, Z = {z}</source>
<translation type="unfinished" />
</message>
<message>
<source>By simulation</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean distance ({unit})</source>
<translation type="unfinished" />
</message>
<message>
<source>Ratio</source>
<translation type="unfinished" />
</message>
<message>
<source>The verdict rests on the first. A ratio below 1 is clustered, and above 1 regular.</source>
<translation type="unfinished" />
</message>
<message>
<source>A mean to the left of the simulated ones means clustering; to the right, regularity.</source>
<translation type="unfinished" />
</message>
<message>
<source>Distance to the nearest point</source>
<translation type="unfinished" />
</message>
<message>
<source>The points were counted in {cells}, clipped to the study area, and compared by Pearson's chi-square with the counts expected under {chance}.</source>
<translation type="unfinished" />
</message>
<message>
<source>In {cells} the variance-to-mean ratio is {ratio:,.2f}, where chance would give {chance:,.2f} ({p}).</source>
<translation type="unfinished" />
</message>
<message>
<source>Each cell's count against its expected count. Some cells stand out by chance alone: the test is of the whole pattern, not of any one cell.</source>
<translation type="unfinished" />
</message>
<message>
<source>Chi-square, {df} degrees of freedom</source>
<translation type="unfinished" />
</message>
<message>
<source>Z, its normal approximation</source>
<translation type="unfinished" />
</message>
<message>
<source>Variance-to-mean ratio, by simulation</source>
<translation type="unfinished" />
</message>
<message>
<source>A ratio to the right of the simulated ones means clustering; to the left, regularity.</source>
<translation type="unfinished" />
</message>
<message>
<source>Variance-to-mean ratio</source>
<translation type="unfinished" />
</message>
<message>
<source>The points were counted on grids of {least} to {most} cells a side, clipped to the study area. On each, the variance-to-mean ratio (Pearson's chi-square over its degrees of freedom) was tested against {chance}. The overall p-value is the smallest one times the number of grids (Bonferroni).</source>
<translation type="unfinished" />
</message>
<message>
<source>The points are clustered compared with {chance}, most clearly in {cells} (ratio {ratio}; {p} over all grids).</source>
<translation type="unfinished" />
</message>
<message>
<source>The points are more evenly spread than under {chance}, most clearly in {cells} (ratio {ratio}; {p} over all grids).</source>
<translation type="unfinished" />
</message>
<message>
<source>Over all the grids together, the points cannot be told from {chance} ({p}).</source>
<translation type="unfinished" />
</message>
<message>
<source>Taken one at a time, {clustered} of the {grids} grids show clustering and {regular} show regularity.</source>
<translation type="unfinished" />
</message>
<message>
<source>Above the band the points are clustered at that scale, and below it regular. The band holds for each grid on its own.</source>
<translation type="unfinished" />
</message>
<message>
<source>The dashed line is ratio = {a} exp({b} × cells), with R² {r2}: a description, not a test.</source>
<translation type="unfinished" />
</message>
<message>
<source>Exponential fit</source>
<translation type="unfinished" />
</message>
<message>
<source>Cell size: the square root of its area ({unit})</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} regular points were simulated, no two within {distance} of each other.</source>
<translation type="unfinished" />
</message>
<message>
<source>Points were proposed under {chance}, and kept unless too near an earlier one (sequential inhibition).</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} clustered points were simulated around {clusters} centres, with a spread of {spread}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The centres were placed under {chance}. Each point chose a centre and a normal offset from it, and chose again if it fell outside the study area (a Thomas process with a fixed count).</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} points were simulated under {chance}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The points were placed independently of each other.</source>
<translation type="unfinished" />
</message>
<message>
<source>The simulated points. Another seed gives others.</source>
<translation type="unfinished" />
</message>
<message>
<source>Circles and ellipses (non-compactness penalty {penalty:g}) were centred on each location and held up to {max_population:g}% of the population.</source>
<translation type="unfinished" />
</message>
<message>
<source>Circles were centred on each location and held up to {max_population:g}% of the population.</source>
<translation type="unfinished" />
</message>
<message>
<source>The points of a grid file took the place of the locations as centres.</source>
<translation type="unfinished" />
</message>
<message>
<source>Their radius was at most {limit}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Only those of up to {max_reported:g}% were reported.</source>
<translation type="unfinished" />
</message>
<message>
<source>Secondary clusters share no location with a likelier one.</source>
<translation type="unfinished" />
</message>
<message>
<source>Secondary clusters have no centre in a likelier one.</source>
<translation type="unfinished" />
</message>
<message>
<source>No cluster was found: within the limits that were set, no area stands out from the rest.</source>
<translation type="unfinished" />
</message>
<message>
<source>No test was made, since there were no simulations. In the most likely cluster, {story}.</source>
<translation type="unfinished" />
</message>
<message>
<source>No cluster stands out from chance. In the most likely one, {story}.</source>
<translation type="unfinished" />
</message>
<message>
<source>One cluster is unlikely to be chance: {story}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} clusters are unlikely to be chance. In the most likely one, {story}.</source>
<translation type="unfinished" />
</message>
<message>
<source>relative risk {risk}</source>
<translation type="unfinished" />
</message>
<message>
<source>location {ids}</source>
<translation type="unfinished" />
</message>
<message>
<source>locations {ids}</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} adjoining locations</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} locations around {id}</source>
<translation type="unfinished" />
</message>
<message>
<source>{where} had {observed} cases where {expected} were expected</source>
<translation type="unfinished" />
</message>
<message>
<source>{where} had {inside} per unit of size, against {outside} elsewhere</source>
<translation type="unfinished" />
</message>
<message>
<source>{where} had a mean of {inside}, against {outside} elsewhere</source>
<translation type="unfinished" />
</message>
<message>
<source>Clusters are numbered from the most likely down.</source>
<translation type="unfinished" />
</message>
<message>
<source>Clusters</source>
<translation type="unfinished" />
</message>
<message>
<source>A p-value says how often chance alone gives a cluster this strong anywhere on the map. The edge of a cluster is approximate, and its strength is overstated, because it was picked for being extreme.</source>
<translation type="unfinished" />
</message>
<message>
<source>Members of cluster {number}: {where}</source>
<translation type="unfinished" />
</message>
<message>
<source>Could it be chance?</source>
<translation type="unfinished" />
</message>
<message>
<source>The strongest cluster in each of many simulated maps that have no real one. The farther to the right of them your data lie, the less likely it is that their cluster is chance.</source>
<translation type="unfinished" />
</message>
<message>
<source>Strength of the strongest cluster (log likelihood ratio)</source>
<translation type="unfinished" />
</message>
<message>
<source>the Bernoulli model</source>
<translation type="unfinished" />
</message>
<message>
<source>the Gamma model (Patil and Taillie, 2004)</source>
<translation type="unfinished" />
</message>
<message>
<source>the normal model (Huang and others, 2009)</source>
<translation type="unfinished" />
</message>
<message>
<source>the space-time permutation model (Kulldorff and others, 2005)</source>
<translation type="unfinished" />
</message>
<message>
<source>the Poisson model</source>
<translation type="unfinished" />
</message>
<message>
<source>high values</source>
<translation type="unfinished" />
</message>
<message>
<source>low values</source>
<translation type="unfinished" />
</message>
<message>
<source>high or low values</source>
<translation type="unfinished" />
</message>
<message>
<source>We scanned {count} locations for clusters of {sought} (Kulldorff, 1997) under {model}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Expected counts were adjusted for {count} strata by indirect standardisation.</source>
<translation type="unfinished" />
</message>
<message>
<source>Each cluster's p-value is its rank among the largest statistics of {count} Monte Carlo replicates, and was called significant at {alpha:g}.</source>
<translation type="unfinished" />
</message>
<message>
<source>To allow for overdispersion, the replicates' relative risks had a variance of {variance}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Adjustment</source>
<translation type="unfinished" />
</message>
<message>
<source>A location's expected cases are these rates applied to its own people in each category.</source>
<translation type="unfinished" />
</message>
<message>
<source>Category</source>
<translation type="unfinished" />
</message>
<message>
<source>Cases</source>
<translation type="unfinished" />
</message>
<message>
<source>Population</source>
<translation type="unfinished" />
</message>
<message>
<source>Rate per 100,000</source>
<translation type="unfinished" />
</message>
<message>
<source>Does the Poisson model fit?</source>
<translation type="unfinished" />
</message>
<message>
<source>The counts vary between locations {whole} times as much as the Poisson model expects ({p}), and {residual} times as much once the significant clusters have rates of their own.</source>
<translation type="unfinished" />
</message>
<message>
<source>The simulations allow for that variation.</source>
<translation type="unfinished" />
</message>
<message>
<source>That is more than chance explains, so the p-values above are smaller than they should be.</source>
<translation type="unfinished" />
</message>
<message>
<source>That gives no reason to doubt the p-values.</source>
<translation type="unfinished" />
</message>
<message>
<source>Does the Gamma model fit?</source>
<translation type="unfinished" />
</message>
<message>
<source>The dispersion c is {c}. The scale is {inside} in the most likely cluster and {outside} outside it.</source>
<translation type="unfinished" />
</message>
<message>
<source>Share of cells</source>
<translation type="unfinished" />
</message>
<message>
<source>Fitted probability</source>
<translation type="unfinished" />
</message>
<message>
<source>If the model fits, the cells lie along the line (Kolmogorov's test: {p}).</source>
<translation type="unfinished" />
</message>
<message>
<source>The estimates for {count} areas range from {low} to {high}.</source>
<translation type="unfinished" />
</message>
<message>
<source>They are the regression's alone, and their errors are probably understated.</source>
<translation type="unfinished" />
</message>
<message>
<source>In a typical sampled area the model is as precise as a survey {gain} times as large.</source>
<translation type="unfinished" />
</message>
<message>
<source>In a typical sampled area the model is no more precise than the survey alone.</source>
<translation type="unfinished" />
</message>
<message>
<source>In {count} of the areas there was no sample, so the estimate rests on the predictors alone.</source>
<translation type="unfinished" />
</message>
<message>
<source>We fitted the area-level model of Fay and Herriot (1979) to the arcsine square roots of the direct estimates of {count} areas, with the terms {terms}.</source>
<translation type="unfinished" />
</message>
<message>
<source>We fitted the area-level model of Fay and Herriot (1979) to the direct estimates of {count} areas, with the terms {terms}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The area variance was estimated by restricted maximum likelihood.</source>
<translation type="unfinished" />
</message>
<message>
<source>The area variance was estimated by maximum likelihood.</source>
<translation type="unfinished" />
</message>
<message>
<source>The area variance was estimated by Fay and Herriot's method of moments.</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean squared errors are second-order analytic approximations.</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean squared errors come from the jackknife of Jiang, Lahiri and Wan (2002).</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean squared errors come from a bias-corrected parametric bootstrap.</source>
<translation type="unfinished" />
</message>
<message>
<source>Unsampled areas were given synthetic estimates.</source>
<translation type="unfinished" />
</message>
<message>
<source>To meet the official figure, the estimates were multiplied by {factor:.4g}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The model's estimates.</source>
<translation type="unfinished" />
</message>
<message>
<source>The survey's direct estimates, in the same classes.</source>
<translation type="unfinished" />
</message>
<message>
<source>What does the model gain?</source>
<translation type="unfinished" />
</message>
<message>
<source>In the sampled areas the median error is {direct} for the direct estimates and {model} for the model's. The gain in precision, variance over MSE, has a median of {gain}. A typical area's own sample makes up {weight} of its estimate, and the predictors the rest.</source>
<translation type="unfinished" />
</message>
<message>
<source>{value} percentage points</source>
<translation type="unfinished" />
</message>
<message>
<source>The model draws extreme direct estimates in from the diagonal.</source>
<translation type="unfinished" />
</message>
<message>
<source>Areas below the diagonal have a smaller error with the model.</source>
<translation type="unfinished" />
</message>
<message>
<source>Direct, in sampled areas</source>
<translation type="unfinished" />
</message>
<message>
<source>Model, in sampled areas</source>
<translation type="unfinished" />
</message>
<message>
<source>Model, in unsampled areas</source>
<translation type="unfinished" />
</message>
<message>
<source>The reliability of the model's estimates.</source>
<translation type="unfinished" />
</message>
<message>
<source>On the arcsine scale, where the area variance is {variance}. They show association, not cause.</source>
<translation type="unfinished" />
</message>
<message>
<source>The area variance is {variance}. The coefficients show association, not cause.</source>
<translation type="unfinished" />
</message>
<message>
<source>Does the model fit?</source>
<translation type="unfinished" />
</message>
<message>
<source>Cannot be tested</source>
<translation type="unfinished" />
</message>
<message>
<source>Doubtful</source>
<translation type="unfinished" />
</message>
<message>
<source>No reason to doubt it</source>
<translation type="unfinished" />
</message>
<message>
<source>The residuals are normally distributed</source>
<translation type="unfinished" />
</message>
<message>
<source>Their spread is the same for low and high estimates</source>
<translation type="unfinished" />
</message>
<message>
<source>No area is an outlier</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} found</source>
<translation type="unfinished" />
</message>
<message>
<source>Assumption</source>
<translation type="unfinished" />
</message>
<message>
<source>Evidence</source>
<translation type="unfinished" />
</message>
<message>
<source>Outcome</source>
<translation type="unfinished" />
</message>
<message>
<source>If the model fits, the areas form an even band, about 95% of them between the dashes.</source>
<translation type="unfinished" />
</message>
<message>
<source>If the residuals are normal, they lie along the line.</source>
<translation type="unfinished" />
</message>
<message>
<source>Model estimate</source>
<translation type="unfinished" />
</message>
<message>
<source>Direct standard error</source>
<translation type="unfinished" />
</message>
<message>
<source>Model's error (root of the MSE)</source>
<translation type="unfinished" />
</message>
<message>
<source>Estimate from the predictors alone</source>
<translation type="unfinished" />
</message>
<message>
<source>Standardised residual</source>
<translation type="unfinished" />
</message>
<message>
<source>Normal quantile</source>
<translation type="unfinished" />
</message>
<message>
<source>day</source>
<translation type="unfinished" />
</message>
<message>
<source>week</source>
<translation type="unfinished" />
</message>
<message>
<source>month</source>
<translation type="unfinished" />
</message>
<message>
<source>year</source>
<translation type="unfinished" />
</message>
<message>
<source>{n} days</source>
<translation type="unfinished" />
</message>
<message>
<source>{n} weeks</source>
<translation type="unfinished" />
</message>
<message>
<source>{n} months</source>
<translation type="unfinished" />
</message>
<message>
<source>{n} years</source>
<translation type="unfinished" />
</message>
<message>
<source>The study period, {start} to {end}, was cut into {count} periods ({unit}).</source>
<translation type="unfinished" />
</message>
<message>
<source>Clusters lasted up to {longest} of them and reached to its end (prospective; Kulldorff, 2001).</source>
<translation type="unfinished" />
</message>
<message>
<source>Clusters lasted up to {longest} of them, at any time (retrospective; Kulldorff and others, 1998).</source>
<translation type="unfinished" />
</message>
<message>
<source>Secondary clusters share no location with a likelier one at the same time.</source>
<translation type="unfinished" />
</message>
<message>
<source>Secondary clusters were chosen as in SaTScan 10.3.</source>
<translation type="unfinished" />
</message>
<message>
<source>Expected counts were adjusted for {count} strata.</source>
<translation type="unfinished" />
</message>
<message>
<source>Expected counts were adjusted for the day of the week.</source>
<translation type="unfinished" />
</message>
<message>
<source>Each period's total of cases was taken as given.</source>
<translation type="unfinished" />
</message>
<message>
<source>Scanning once a period, chance alone would give such a cluster once in {days} days.</source>
<translation type="unfinished" />
</message>
<message>
<source>Scanning once a period, chance alone would give such a cluster at most once in {days} days.</source>
<translation type="unfinished" />
</message>
<message>
<source>Over time</source>
<translation type="unfinished" />
</message>
<message>
<source>The whole map. If its cases stray far from the expected, a cluster may only mark a busy time.</source>
<translation type="unfinished" />
</message>
<message>
<source>The whole map. The scan takes each period's total as given, and asks only where cases fell.</source>
<translation type="unfinished" />
</message>
<message>
<source>The cases in each cluster's locations. The shaded time is the cluster's own.</source>
<translation type="unfinished" />
</message>
<message>
<source>Only the {count} likeliest clusters are drawn.</source>
<translation type="unfinished" />
</message>
<message>
<source>on {start}</source>
<translation type="unfinished" />
</message>
<message>
<source>from {start} to {end}</source>
<translation type="unfinished" />
</message>
<message>
<source>Cluster {number}: {story}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cases per {period}</source>
<translation type="unfinished" />
</message>
<message>
<source>Estimates for the areas</source>
<translation type="unfinished" />
</message>
<message>
<source>The estimates were treated as counted cases. In the strongest cluster, {story}. This ignores the survey's error, so it is no evidence of a real hotspot.</source>
<translation type="unfinished" />
</message>
<message>
<source>{where} had an estimated {poor} poor among {people} people: {inside}, against {outside} elsewhere</source>
<translation type="unfinished" />
</message>
<message>
<source>{where}, with {people} people, had an estimated mean of {inside}, against {outside} elsewhere</source>
<translation type="unfinished" />
</message>
<message>
<source>People</source>
<translation type="unfinished" />
</message>
<message>
<source>Poor</source>
<translation type="unfinished" />
</message>
<message>
<source>Rate inside</source>
<translation type="unfinished" />
</message>
<message>
<source>Rate outside</source>
<translation type="unfinished" />
</message>
<message>
<source>The cases were the model's estimates times the population; the survey's error was ignored.</source>
<translation type="unfinished" />
</message>
<message>
<source>The values scanned were the sampled areas' direct estimates, each weighted by the inverse of its sampling variance plus the variance between areas, and were permuted among those areas. Clusters were described by the model's estimates.</source>
<translation type="unfinished" />
</message>
<message>
<source>The candidate zones were the connected parts of the rate's level sets (Patil and Taillie, 2004), and held up to {max_population:g}% of the population.</source>
<translation type="unfinished" />
</message>
<message>
<source>Only locations with an own mid-p below {screen_alpha:g} could enter one (Tango, 2008).</source>
<translation type="unfinished" />
</message>
<message>
<source>A zone had at most {max_locations:,} locations.</source>
<translation type="unfinished" />
</message>
<message>
<source>Membership came from {bootstraps:,} data sets simulated from each cluster's fitted rates.</source>
<translation type="unfinished" />
</message>
<message>
<source>How sure is the outline?</source>
<translation type="unfinished" />
</message>
<message>
<source>We simulated {count} data sets in which a cluster is real, and scanned each. A location's membership is how often it was in the cluster found. It does not say whether the cluster is real: the p-value does.</source>
<translation type="unfinished" />
</message>
<message>
<source>Locations outside with a membership of {share} or more: {count}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cluster</source>
<translation type="unfinished" />
</message>
<message>
<source>Core</source>
<translation type="unfinished" />
</message>
<message>
<source>Likely</source>
<translation type="unfinished" />
</message>
<message>
<source>Doubtful edge</source>
<translation type="unfinished" />
</message>
<message>
<source>The tree of zones</source>
<translation type="unfinished" />
</message>
<message>
<source>Of the {count} locations, {entered} could enter a zone. They form {zones} candidate zones, of which {allowed} are within the limits on size. A location has {neighbours} neighbours on average.</source>
<translation type="unfinished" />
</message>
<message>
<source>Significant cluster</source>
<translation type="unfinished" />
</message>
<message>
<source>Other reported cluster</source>
<translation type="unfinished" />
</message>
<message>
<source>Read downwards: as the rate falls, zones are born at peaks, grow, and merge where lines join.</source>
<translation type="unfinished" />
</message>
<message>
<source>Read upwards: as the rate rises, zones are born in hollows, grow, and merge where lines join.</source>
<translation type="unfinished" />
</message>
<message>
<source>A cluster is its numbered dot with all the branches that feed it. Left and right mean nothing.</source>
<translation type="unfinished" />
</message>
<message>
<source>A lone dot is a zone with no neighbour to grow into.</source>
<translation type="unfinished" />
</message>
<message>
<source>Only the {shown} most notable of {count} branches are drawn.</source>
<translation type="unfinished" />
</message>
<message>
<source>A few extreme rates lie beyond the axis.</source>
<translation type="unfinished" />
</message>
<message>
<source>Total per unit of size</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean</source>
<translation type="unfinished" />
</message>
<message>
<source>Observed / expected</source>
<translation type="unfinished" />
</message>
<message>
<source>The cluster's number; 1 is the most likely. NULL outside all.</source>
<translation type="unfinished" />
</message>
<message>
<source>Hotspot</source>
<translation type="unfinished" />
</message>
<message>
<source>1 in a significant high cluster, -1 in a low one, else 0.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cluster's LLR</source>
<translation type="unfinished" />
</message>
<message>
<source>The log likelihood ratio of the location's cluster.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cluster's p-value</source>
<translation type="unfinished" />
</message>
<message>
<source>The p-value of the location's cluster.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cluster's relative risk</source>
<translation type="unfinished" />
</message>
<message>
<source>The relative risk of the location's cluster.</source>
<translation type="unfinished" />
</message>
<message>
<source>Observed here</source>
<translation type="unfinished" />
</message>
<message>
<source>The location's own cases, total or mean.</source>
<translation type="unfinished" />
</message>
<message>
<source>Expected here</source>
<translation type="unfinished" />
</message>
<message>
<source>What it would have if there were no cluster.</source>
<translation type="unfinished" />
</message>
<message>
<source>Observed / expected here</source>
<translation type="unfinished" />
</message>
<message>
<source>The one over the other.</source>
<translation type="unfinished" />
</message>
<message>
<source>Kind</source>
<translation type="unfinished" />
</message>
<message>
<source>high or low.</source>
<translation type="unfinished" />
</message>
<message>
<source>How many locations it holds.</source>
<translation type="unfinished" />
</message>
<message>
<source>Members</source>
<translation type="unfinished" />
</message>
<message>
<source>Their names or codes.</source>
<translation type="unfinished" />
</message>
<message>
<source>Its population; Gamma: its size; normal: its rows.</source>
<translation type="unfinished" />
</message>
<message>
<source>Its cases; Gamma: its total; normal: its mean.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cases for every 100,000 of its population.</source>
<translation type="unfinished" />
</message>
<message>
<source>Relative risk</source>
<translation type="unfinished" />
</message>
<message>
<source>The rate inside over the rate outside. NULL if every case is inside.</source>
<translation type="unfinished" />
</message>
<message>
<source>LLR</source>
<translation type="unfinished" />
</message>
<message>
<source>The log likelihood ratio: the larger, the stronger the evidence.</source>
<translation type="unfinished" />
</message>
<message>
<source>How often chance alone gives a cluster this strong anywhere on the map.</source>
<translation type="unfinished" />
</message>
<message>
<source>Gumbel p-value</source>
<translation type="unfinished" />
</message>
<message>
<source>An approximation that can go below 1 / simulations. For high rates.</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean inside</source>
<translation type="unfinished" />
</message>
<message>
<source>Gamma (per unit of size) and normal: the mean inside.</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean outside</source>
<translation type="unfinished" />
</message>
<message>
<source>Gamma (per unit of size) and normal: the mean outside.</source>
<translation type="unfinished" />
</message>
<message>
<source>Dispersion c</source>
<translation type="unfinished" />
</message>
<message>
<source>Gamma: a cell's size over its shape parameter.</source>
<translation type="unfinished" />
</message>
<message>
<source>Centre</source>
<translation type="unfinished" />
</message>
<message>
<source>The location at its centre.</source>
<translation type="unfinished" />
</message>
<message>
<source>Centre X</source>
<translation type="unfinished" />
</message>
<message>
<source>In the layer's CRS.</source>
<translation type="unfinished" />
</message>
<message>
<source>Centre Y</source>
<translation type="unfinished" />
</message>
<message>
<source>Radius</source>
<translation type="unfinished" />
</message>
<message>
<source>Metres to its farthest member; an ellipse's shorter half-axis.</source>
<translation type="unfinished" />
</message>
<message>
<source>Shape</source>
<translation type="unfinished" />
</message>
<message>
<source>Ellipses: the long axis over the short one.</source>
<translation type="unfinished" />
</message>
<message>
<source>Angle</source>
<translation type="unfinished" />
</message>
<message>
<source>Ellipses: the long axis, in degrees anticlockwise from east.</source>
<translation type="unfinished" />
</message>
<message>
<source>Penalised LLR</source>
<translation type="unfinished" />
</message>
<message>
<source>Ellipses: the LLR after the penalty on length.</source>
<translation type="unfinished" />
</message>
<message>
<source>Area</source>
<translation type="unfinished" />
</message>
<message>
<source>The area's name or code.</source>
<translation type="unfinished" />
</message>
<message>
<source>Respondents</source>
<translation type="unfinished" />
</message>
<message>
<source>How many entered the estimate; 0 if the area was not sampled.</source>
<translation type="unfinished" />
</message>
<message>
<source>Effective sample size</source>
<translation type="unfinished" />
</message>
<message>
<source>The size of the simple random sample that would be as precise.</source>
<translation type="unfinished" />
</message>
<message>
<source>The weighted mean, or the share below the line. NULL if not sampled.</source>
<translation type="unfinished" />
</message>
<message>
<source>Variance</source>
<translation type="unfinished" />
</message>
<message>
<source>The estimate's variance under the survey's design.</source>
<translation type="unfinished" />
</message>
<message>
<source>The square root of the variance.</source>
<translation type="unfinished" />
</message>
<message>
<source>CV</source>
<translation type="unfinished" />
</message>
<message>
<source>The standard error as a fraction of the estimate. NULL where that is 0.</source>
<translation type="unfinished" />
</message>
<message>
<source>Sampling units</source>
<translation type="unfinished" />
</message>
<message>
<source>How many sampling units the respondents come from.</source>
<translation type="unfinished" />
</message>
<message>
<source>Pooled variance</source>
<translation type="unfinished" />
</message>
<message>
<source>1 if the area's own variance is 0 or undefined, and was replaced; else 0.</source>
<translation type="unfinished" />
</message>
<message>
<source>The small-area estimate, on the direct estimate's scale.</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean squared error</source>
<translation type="unfinished" />
</message>
<message>
<source>The model estimate's mean squared error.</source>
<translation type="unfinished" />
</message>
<message>
<source>Model's CV</source>
<translation type="unfinished" />
</message>
<message>
<source>The root of the MSE as a fraction of the estimate. NULL where that is 0.</source>
<translation type="unfinished" />
</message>
<message>
<source>Lower limit</source>
<translation type="unfinished" />
</message>
<message>
<source>The lower end of the 95% interval.</source>
<translation type="unfinished" />
</message>
<message>
<source>Upper limit</source>
<translation type="unfinished" />
</message>
<message>
<source>The upper end of the 95% interval.</source>
<translation type="unfinished" />
</message>
<message>
<source>Weight of the survey</source>
<translation type="unfinished" />
</message>
<message>
<source>From 0 to 1: the direct estimate's share in the model estimate.</source>
<translation type="unfinished" />
</message>
<message>
<source>Kind of estimate</source>
<translation type="unfinished" />
</message>
<message>
<source>eb (empirical Bayes) for a sampled area; synthetic for one that is estimated from its predictors alone.</source>
<translation type="unfinished" />
</message>
<message>
<source>From</source>
<translation type="unfinished" />
</message>
<message>
<source>The cluster's first day.</source>
<translation type="unfinished" />
</message>
<message>
<source>To</source>
<translation type="unfinished" />
</message>
<message>
<source>Its last day.</source>
<translation type="unfinished" />
</message>
<message>
<source>Recurrence (days)</source>
<translation type="unfinished" />
</message>
<message>
<source>Prospective: if nothing were wrong, a cluster this strong would appear once in so many days.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cluster's first day</source>
<translation type="unfinished" />
</message>
<message>
<source>The first day of the location's cluster.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cluster's last day</source>
<translation type="unfinished" />
</message>
<message>
<source>The last day of the location's cluster.</source>
<translation type="unfinished" />
</message>
<message>
<source>Observed here then</source>
<translation type="unfinished" />
</message>
<message>
<source>The location's own cases while its cluster lasted.</source>
<translation type="unfinished" />
</message>
<message>
<source>Expected here then</source>
<translation type="unfinished" />
</message>
<message>
<source>What it would have had in that time.</source>
<translation type="unfinished" />
</message>
<message>
<source>Far more than expected (residual above 3)</source>
<translation type="unfinished" />
</message>
<message>
<source>Many more (2 to 3)</source>
<translation type="unfinished" />
</message>
<message>
<source>More (1 to 2)</source>
<translation type="unfinished" />
</message>
<message>
<source>About as expected (-1 to 1)</source>
<translation type="unfinished" />
</message>
<message>
<source>Fewer (-2 to -1)</source>
<translation type="unfinished" />
</message>
<message>
<source>Many fewer (-3 to -2)</source>
<translation type="unfinished" />
</message>
<message>
<source>Far fewer than expected (below -3)</source>
<translation type="unfinished" />
</message>
<message>
<source>At the same location as another</source>
<translation type="unfinished" />
</message>
<message>
<source>{low} to {high} {unit}</source>
<translation type="unfinished" />
</message>
<message>
<source>Over {distance} {unit}</source>
<translation type="unfinished" />
</message>
<message>
<source>Not analysed</source>
<translation type="unfinished" />
</message>
<message>
<source>Nearest distance</source>
<translation type="unfinished" />
</message>
<message>
<source>From A to the nearest B</source>
<translation type="unfinished" />
</message>
<message>
<source>From B to the nearest A</source>
<translation type="unfinished" />
</message>
<message>
<source>Direction</source>
<translation type="unfinished" />
</message>
<message>
<source>Presence</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} smaller groups</source>
<translation type="unfinished" />
</message>
<message>
<source>Points</source>
<translation type="unfinished" />
</message>
<message>
<source>Study area</source>
<translation type="unfinished" />
</message>
<message>
<source>Far fewer than fitted (below -3)</source>
<translation type="unfinished" />
</message>
<message>
<source>{low} to {high}</source>
<translation type="unfinished" />
</message>
<message>
<source>Far more than fitted (3 or more)</source>
<translation type="unfinished" />
</message>
<message>
<source>Residuals</source>
<translation type="unfinished" />
</message>
<message>
<source>No significant predictor</source>
<translation type="unfinished" />
</message>
<message>
<source>Below {value}</source>
<translation type="unfinished" />
</message>
<message>
<source>{value} or more</source>
<translation type="unfinished" />
</message>
<message>
<source>Not significant</source>
<translation type="unfinished" />
</message>
<message>
<source>Coefficient of {term}</source>
<translation type="unfinished" />
</message>
<message>
<source>No result: left out, or the fit failed</source>
<translation type="unfinished" />
</message>
<message>
<source>Hotspot: higher than chance explains</source>
<translation type="unfinished" />
</message>
<message>
<source>Cold spot: lower than chance explains</source>
<translation type="unfinished" />
</message>
<message>
<source>In no significant cluster</source>
<translation type="unfinished" />
</message>
<message>
<source>Not tested</source>
<translation type="unfinished" />
</message>
<message>
<source>Left out of the analysis</source>
<translation type="unfinished" />
</message>
<message>
<source>Under {ratio} times the expected</source>
<translation type="unfinished" />
</message>
<message>
<source>{ratio} times the expected or more</source>
<translation type="unfinished" />
</message>
<message>
<source>Observed against expected</source>
<translation type="unfinished" />
</message>
<message>
<source>No value</source>
<translation type="unfinished" />
</message>
<message>
<source>Significant high cluster (p ≤ {alpha})</source>
<translation type="unfinished" />
</message>
<message>
<source>Significant low cluster (p ≤ {alpha})</source>
<translation type="unfinished" />
</message>
<message>
<source>Cluster that could be chance</source>
<translation type="unfinished" />
</message>
<message>
<source>Cluster, not tested</source>
<translation type="unfinished" />
</message>
<message>
<source>Not sampled</source>
<translation type="unfinished" />
</message>
<message>
<source>Reliability</source>
<translation type="unfinished" />
</message>
<message>
<source>Not sampled: estimated from predictors alone</source>
<translation type="unfinished" />
</message>
<message>
<source>Much the same everywhere</source>
<translation type="unfinished" />
</message>
<message>
<source>Under {value}</source>
<translation type="unfinished" />
</message>
<message>
<source>Reliable (CV up to {limit})</source>
<translation type="unfinished" />
</message>
<message>
<source>Use with caution (CV up to {limit})</source>
<translation type="unfinished" />
</message>
<message>
<source>Unreliable</source>
<translation type="unfinished" />
</message>
<message>
<source>Too few sampling units to tell</source>
<translation type="unfinished" />
</message>
<message>
<source>Cold spot</source>
<translation type="unfinished" />
</message>
<message>
<source>{cluster}: core ({core} of bootstraps or more)</source>
<translation type="unfinished" />
</message>
<message>
<source>{cluster}: likely ({likely} to {core})</source>
<translation type="unfinished" />
</message>
<message>
<source>{cluster}: doubtful edge (under {likely})</source>
<translation type="unfinished" />
</message>
<message>
<source>Most likely cluster</source>
<translation type="unfinished" />
</message>
<message>
<source>Outside, but could belong ({possible} or more)</source>
<translation type="unfinished" />
</message>
<message>
<source>Outside</source>
<translation type="unfinished" />
</message>
<message>
<source>Core and edge</source>
<translation type="unfinished" />
</message>
<message>
<source>Membership</source>
<translation type="unfinished" />
</message>
<message>
<source>With bootstraps: the share of simulated data sets, from 0 to 1, in which the cluster found holds the location.</source>
<translation type="unfinished" />
</message>
<message>
<source>Level</source>
<translation type="unfinished" />
</message>
<message>
<source>The lowest rate among its locations; for a low zone, the highest. A rate here is cases per person (or per expected case), the total per unit of size, or the mean.</source>
<translation type="unfinished" />
</message>
<message>
<source>Zone</source>
<translation type="unfinished" />
</message>
<message>
<source>The zone's number, from 1.</source>
<translation type="unfinished" />
</message>
<message>
<source>Parent zone</source>
<translation type="unfinished" />
</message>
<message>
<source>The zone that it grows or merges into. NULL for a root.</source>
<translation type="unfinished" />
</message>
<message>
<source>Its log likelihood ratio. NULL if it is larger than a cluster may be.</source>
<translation type="unfinished" />
</message>
<message>
<source>The cluster's number, if the zone is a reported one.</source>
<translation type="unfinished" />
</message>
<message>
<source>When to use it.</source>
<translation type="unfinished" />
</message>
<message>
<source>How to read the result.</source>
<translation type="unfinished" />
</message>
<message>
<source>The computer ran out of memory. Close other programs, or reduce the data or the settings.</source>
<translation type="unfinished" />
</message>
<message>
<source>Coordinates need both of their fields.</source>
<translation type="unfinished" />
</message>
<message>
<source>Set {parameter}.</source>
<translation type="unfinished" />
</message>
<message>
<source>"{value}" is not a valid value for {parameter}. {help}</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} is a field of a layer that is not chosen.</source>
<translation type="unfinished" />
</message>
<message>
<source>Input layer</source>
<translation type="unfinished" />
</message>
<message>
<source>The rows to analyse: a layer, a spreadsheet or a CSV file.</source>
<translation type="unfinished" />
</message>
<message>
<source>Name or code</source>
<translation type="unfinished" />
</message>
<message>
<source>Names each location in the results and in messages. Without it, the feature id does.</source>
<translation type="unfinished" />
</message>
<message>
<source>Missing values</source>
<translation type="unfinished" />
</message>
<message>
<source>What to do with rows that lack a value or a location. Whatever is skipped is named in the log and the report.</source>
<translation type="unfinished" />
</message>
<message>
<source>Stop and name the features</source>
<translation type="unfinished" />
</message>
<message>
<source>Skip those features</source>
<translation type="unfinished" />
</message>
<message>
<source>Read a missing count as zero, and skip the rest</source>
<translation type="unfinished" />
</message>
<message>
<source>Order in dates such as 03/04/21</source>
<translation type="unfinished" />
</message>
<message>
<source>Needed only if the dates are text in which every day could also be a month.</source>
<translation type="unfinished" />
</message>
<message>
<source>Whatever fits the whole column</source>
<translation type="unfinished" />
</message>
<message>
<source>Day first</source>
<translation type="unfinished" />
</message>
<message>
<source>Month first</source>
<translation type="unfinished" />
</message>
<message>
<source>Year first</source>
<translation type="unfinished" />
</message>
<message>
<source>X or longitude</source>
<translation type="unfinished" />
</message>
<message>
<source>With the Y field, places a table that has no geometry, or replaces the centroids.</source>
<translation type="unfinished" />
</message>
<message>
<source>Y or latitude</source>
<translation type="unfinished" />
</message>
<message>
<source>With the X field, places a table that has no geometry, or replaces the centroids.</source>
<translation type="unfinished" />
</message>
<message>
<source>CRS of X and Y</source>
<translation type="unfinished" />
</message>
<message>
<source>The coordinate reference system of the X and Y fields. Without it, the layer's.</source>
<translation type="unfinished" />
</message>
<message>
<source>Separate layer of locations</source>
<translation type="unfinished" />
</message>
<message>
<source>The districts or places, when the input is a spreadsheet or a layer of incidents. Rows are matched on the two code fields or, without them, by lying in a polygon.</source>
<translation type="unfinished" />
</message>
<message>
<source>Name or code in the layer of locations</source>
<translation type="unfinished" />
</message>
<message>
<source>Matched with the input's own. Leading zeros, letter case and stray spaces may differ.</source>
<translation type="unfinished" />
</message>
<message>
<source>Significance level</source>
<translation type="unfinished" />
</message>
<message>
<source>A result whose p-value is at most this is called significant in the verdict and on the map.</source>
<translation type="unfinished" />
</message>
<message>
<source>Random data sets to compare the result with. With 999 the smallest p-value is 0.001; 0 skips the test.</source>
<translation type="unfinished" />
</message>
<message>
<source>Random seed</source>
<translation type="unfinished" />
</message>
<message>
<source>The same seed gives the same result, on any number of cores and in any row order.</source>
<translation type="unfinished" />
</message>
<message>
<source>Dask scheduler address</source>
<translation type="unfinished" />
</message>
<message>
<source>Spreads a long run over a Dask cluster, such as tcp://127.0.0.1:8786. Leave it empty to use this computer.</source>
<translation type="unfinished" />
</message>
<message>
<source>Reason</source>
<translation type="unfinished" />
</message>
<message>
<source>Why the row was left out.</source>
<translation type="unfinished" />
</message>
<message>
<source>Rows left out</source>
<translation type="unfinished" />
</message>
<message>
<source>The input's rows that were skipped, each with the reason.</source>
<translation type="unfinished" />
</message>
<message>
<source>Rows skipped for want of a location</source>
<translation type="unfinished" />
</message>
<message>
<source>The name of a numeric result.</source>
<translation type="unfinished" />
</message>
<message>
<source>Its value.</source>
<translation type="unfinished" />
</message>
<message>
<source>Summary table</source>
<translation type="unfinished" />
</message>
<message>
<source>The numeric results, one a row.</source>
<translation type="unfinished" />
</message>
<message>
<source>Report</source>
<translation type="unfinished" />
</message>
<message>
<source>One HTML file with the verdict, maps, warnings, settings and methods.</source>
<translation type="unfinished" />
</message>
<message>
<source>The report cannot be saved as {path}: {reason}. Choose another place for it.</source>
<translation type="unfinished" />
</message>
<message>
<source>Numbers</source>
<translation type="unfinished" />
</message>
<message>
<source>Result</source>
<translation type="unfinished" />
</message>
<message>
<source>Name</source>
<translation type="unfinished" />
</message>
<message>
<source>Settings</source>
<translation type="unfinished" />
</message>
<message>
<source>Setting</source>
<translation type="unfinished" />
</message>
<message>
<source>Made by {algorithm} of Hotspot Statistics {version}, in QGIS {qgis}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Hotspots (scan statistics)</source>
<translation type="unfinished" />
</message>
<message>
<source>Point patterns</source>
<translation type="unfinished" />
</message>
<message>
<source>Surveys and small areas</source>
<translation type="unfinished" />
</message>
<message>
<source>Count regression</source>
<translation type="unfinished" />
</message>
<message>
<source>In "{field}", spellings that differ only in case, spaces or zeros are taken as one: {pairs}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{output} would overwrite {other}, in {path}. Save it under another name.</source>
<translation type="unfinished" />
</message>
<message>
<source>In "{layer}", "{field}" matches more than one location of "{other}" for {rows}. Write these ids exactly as they are written there.</source>
<translation type="unfinished" />
</message>
<message>
<source>In "{layer}", "{field}" matches no location of "{other}" for {rows}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Correct these ids (those of the locations look like {ids})</source>
<translation type="unfinished" />
</message>
<message>
<source>matches no location</source>
<translation type="unfinished" />
</message>
<message>
<source>"{layer}" has multi-points. Each counts once, at its centroid: to count the parts, split it first.</source>
<translation type="unfinished" />
</message>
<message>
<source>{rows} of "{layer}" lie in no polygon of "{other}".</source>
<translation type="unfinished" />
</message>
<message>
<source>Check their coordinates and the CRS of both layers</source>
<translation type="unfinished" />
</message>
<message>
<source>in no polygon</source>
<translation type="unfinished" />
</message>
<message>
<source>Most points of "{layer}" are not in the polygon that their "{field}" names. To count each in the polygon that it lies in, clear {setting}.</source>
<translation type="unfinished" />
</message>
<message>
<source>In "{layer}", several features have the same "{field}" ({ids}), so rows cannot be matched to one of them. Dissolve the layer by that field, or choose a field that is unique.</source>
<translation type="unfinished" />
</message>
<message>
<source>Some coordinates cannot be converted from {source} to {target}. Check that each layer has the right CRS.</source>
<translation type="unfinished" />
</message>
<message>
<source>map units</source>
<translation type="unfinished" />
</message>
<message>
<source>"{layer}" ends with remarks, which are left out: {remarks}</source>
<translation type="unfinished" />
</message>
<message>
<source>In "{layer}", the row under the header is taken for units and left out: {cells}</source>
<translation type="unfinished" />
</message>
<message>
<source>"{layer}": rows that repeat the header are not read.</source>
<translation type="unfinished" />
</message>
<message>
<source>In "{layer}", a row that is the total of others is left out: {rows}.</source>
<translation type="unfinished" />
</message>
<message>
<source>its location is left out</source>
<translation type="unfinished" />
</message>
<message>
<source>{places} of "{layer}" have no row in "{table}", and are left out.</source>
<translation type="unfinished" />
</message>
<message>
<source>no row of data</source>
<translation type="unfinished" />
</message>
<message>
<source>"{table}" has more than one row for {places}. Sum or filter it to one row for each location.</source>
<translation type="unfinished" />
</message>
<message>
<source>{rows} have the same "{field}" as a feature elsewhere. They are taken as separate locations.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} rows were matched to {places} locations of "{layer}" by their ids.</source>
<translation type="unfinished" />
</message>
<message>
<source>The X and Y fields are not used, since the rows are matched to locations by their ids.</source>
<translation type="unfinished" />
</message>
<message>
<source>These layers can be matched only by id, since they are not points and polygons.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} rows were matched to {places} locations of "{layer}" by lying in their polygons.</source>
<translation type="unfinished" />
</message>
<message>
<source>In "{layer}" there is no geometry or coordinate for {rows}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give them a location</source>
<translation type="unfinished" />
</message>
<message>
<source>no location</source>
<translation type="unfinished" />
</message>
<message>
<source>In "{layer}" the coordinates of {rows} are (0, 0), far from the rest, as when geocoding fails.</source>
<translation type="unfinished" />
</message>
<message>
<source>at (0, 0)</source>
<translation type="unfinished" />
</message>
<message>
<source>"{layer}" has no geometry.</source>
<translation type="unfinished" />
</message>
<message>
<source>Choose a layer of points or polygons.</source>
<translation type="unfinished" />
</message>
<message>
<source>"{layer}" has no CRS, so it is measured in its own units.</source>
<translation type="unfinished" />
</message>
<message>
<source>"{layer}" has no CRS, so it is measured in its own units, in a plane. If its coordinates are longitudes and latitudes, assign it a geographic CRS such as EPSG:4326.</source>
<translation type="unfinished" />
</message>
<message>
<source>Longitude and latitude seem to be swapped: X must be the longitude.</source>
<translation type="unfinished" />
</message>
<message>
<source>If they are metres or feet, assign the CRS that they really have (Assign Projection).</source>
<translation type="unfinished" />
</message>
<message>
<source>The CRS of "{layer}" is {crs}, but the coordinates of {rows} are impossible in it, such as {xy}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The CRS of "{layer}" is {crs}, but its coordinates look like degrees. Check its CRS.</source>
<translation type="unfinished" />
</message>
<message>
<source>"{layer}" lies outside the area of its CRS, {crs}. Check whether X and Y are swapped.</source>
<translation type="unfinished" />
</message>
<message>
<source>"{layer}" lies far outside the area of its CRS, {crs}, so distances may be wrong. Check its CRS.</source>
<translation type="unfinished" />
</message>
<message>
<source>"{layer}" has no rows. Choose another layer, or clear its filter or its selection.</source>
<translation type="unfinished" />
</message>
<message>
<source>row {id}</source>
<translation type="unfinished" />
</message>
<message>
<source>"{layer}": {read} rows read, {used} used.</source>
<translation type="unfinished" />
</message>
<message>
<source>Skipped: {reasons}.</source>
<translation type="unfinished" />
</message>
<message>
<source>"{layer}": the rows above the header are not read.</source>
<translation type="unfinished" />
</message>
<message>
<source>QGIS left some lines of the file out of "{layer}", since it cannot read their coordinates: {lines}. If they are data, correct them and load the file again.</source>
<translation type="unfinished" />
</message>
<message>
<source>In "{file}", the row that begins "{start}" has more cells than the header. Put quotation marks around text and numbers that hold the separator "{separator}".</source>
<translation type="unfinished" />
</message>
<message>
<source>"{layer}" has no field "{field}". Choose one of its fields: {fields}.</source>
<translation type="unfinished" />
</message>
<message>
<source>"{value}" cannot be opened for {parameter}. Check that it exists and is a vector layer or a table.</source>
<translation type="unfinished" />
</message>
<message>
<source>The file "{name}" is empty. Export it again.</source>
<translation type="unfinished" />
</message>
<message>
<source>"{field}" is missing for {rows}.</source>
<translation type="unfinished" />
</message>
<message>
<source>It is read as zero there.</source>
<translation type="unfinished" />
</message>
<message>
<source>no value of "{field}"</source>
<translation type="unfinished" />
</message>
<message>
<source>Fill in the values</source>
<translation type="unfinished" />
</message>
<message>
<source>{remedy}, or set {setting} to skip them.</source>
<translation type="unfinished" />
</message>
<message>
<source>They are skipped.</source>
<translation type="unfinished" />
</message>
<message>
<source>It is skipped.</source>
<translation type="unfinished" />
</message>
<message>
<source>"{layer}" changed during the run. Run the analysis again.</source>
<translation type="unfinished" />
</message>
<message>
<source>A shapefile cuts field names to 10 characters: {names}. A GeoPackage would keep them.</source>
<translation type="unfinished" />
</message>
<message>
<source>The input's field "{old}" is kept as "{new}" in "{output}", which needs that name.</source>
<translation type="unfinished" />
</message>
<message>
<source>A shapefile cuts text to 254 characters: in "{output}", {fields}. A GeoPackage would keep it.</source>
<translation type="unfinished" />
</message>
<message>
<source>In "{output}", text that a spreadsheet would run as a formula starts with ' ({fields}).</source>
<translation type="unfinished" />
</message>
<message>
<source>GeoJSON cannot record the CRS of "{output}", which will open as degrees. Use a GeoPackage.</source>
<translation type="unfinished" />
</message>
<message>
<source>{output} cannot be saved: {reason} Check that the folder exists and the file is not open elsewhere.</source>
<translation type="unfinished" />
</message>
<message>
<source>1 feature ({ids})</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} features ({ids})</source>
<translation type="unfinished" />
</message>
<message>
<source>HTML files (*.html)</source>
<translation type="unfinished" />
</message>
<message>
<source>{layer} (selected features)</source>
<translation type="unfinished" />
</message>
<message>
<source>yes</source>
<translation type="unfinished" />
</message>
<message>
<source>no</source>
<translation type="unfinished" />
</message>
<message>
<source>Sites or points</source>
<translation type="unfinished" />
</message>
<message>
<source>Sites with a field for each species, or points with a type.</source>
<translation type="unfinished" />
</message>
<message>
<source>For sites: species</source>
<translation type="unfinished" />
</message>
<message>
<source>One field for each species or kind of thing. A value above 0 means that it is present.</source>
<translation type="unfinished" />
</message>
<message>
<source>Or, for points: type</source>
<translation type="unfinished" />
</message>
<message>
<source>Each point's species or kind. The sites are then the cells of a grid.</source>
<translation type="unfinished" />
</message>
<message>
<source>Fewest sites to split</source>
<translation type="unfinished" />
</message>
<message>
<source>A set of fewer sites than this is not divided further.</source>
<translation type="unfinished" />
</message>
<message>
<source>Allow for the number of pairs</source>
<translation type="unfinished" />
</message>
<message>
<source>Divides the significance level by the pairs tested. The classical method does not, and with many species it splits even random sites.</source>
<translation type="unfinished" />
</message>
<message>
<source>The final group, numbered down the dendrogram.</source>
<translation type="unfinished" />
</message>
<message>
<source>Groups of sites</source>
<translation type="unfinished" />
</message>
<message>
<source>The sites, or the cells of the grid, coloured by group.</source>
<translation type="unfinished" />
</message>
<message>
<source>Node</source>
<translation type="unfinished" />
</message>
<message>
<source>1 is the root, which holds all the sites.</source>
<translation type="unfinished" />
</message>
<message>
<source>Parent</source>
<translation type="unfinished" />
</message>
<message>
<source>The node that was split to make this one.</source>
<translation type="unfinished" />
</message>
<message>
<source>The sites in the node.</source>
<translation type="unfinished" />
</message>
<message>
<source>Split on</source>
<translation type="unfinished" />
</message>
<message>
<source>The species that divides it; NULL for a final group.</source>
<translation type="unfinished" />
</message>
<message>
<source>Sum of chi-squares</source>
<translation type="unfinished" />
</message>
<message>
<source>Of that species with all the others, in this node.</source>
<translation type="unfinished" />
</message>
<message>
<source>The species that its sites have (+) and lack (−).</source>
<translation type="unfinished" />
</message>
<message>
<source>Splits</source>
<translation type="unfinished" />
</message>
<message>
<source>The dendrogram, as a table of its nodes.</source>
<translation type="unfinished" />
</message>
<message>
<source>One of the pair.</source>
<translation type="unfinished" />
</message>
<message>
<source>The other.</source>
<translation type="unfinished" />
</message>
<message>
<source>Of their presence over all the sites, uncorrected.</source>
<translation type="unfinished" />
</message>
<message>
<source>For this pair alone.</source>
<translation type="unfinished" />
</message>
<message>
<source>Sign</source>
<translation type="unfinished" />
</message>
<message>
<source>1 if they are together more than expected, -1 if less, else 0.</source>
<translation type="unfinished" />
</message>
<message>
<source>Pairs of species</source>
<translation type="unfinished" />
</message>
<message>
<source>The association of every pair.</source>
<translation type="unfinished" />
</message>
<message>
<source>Groups</source>
<translation type="unfinished" />
</message>
<message>
<source>Species of the first split</source>
<translation type="unfinished" />
</message>
<message>
<source>Association analysis</source>
<translation type="unfinished" />
</message>
<message>
<source>Divides sites into groups by the species, or kinds of incident, that occur together.</source>
<translation type="unfinished" />
</message>
<message>
<source>You have recorded several species or kinds at each site, or have points of several types, and want to sort the sites into communities by a simple key of presence and absence.</source>
<translation type="unfinished" />
</message>
<message>
<source>Read the dendrogram from the left: each fork parts the sites that have a species from those that lack it. Within a final group no two species are significantly associated. The first forks are the most reliable; the last often rest on a few sites.</source>
<translation type="unfinished" />
</message>
<message>
<source>association, species, community, classification, dendrogram, Williams, Lambert, divisive, presence, ecology</source>
<translation type="unfinished" />
</message>
<message>
<source>The analysis needs to know the species.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cells or frequency table</source>
<translation type="unfinished" />
</message>
<message>
<source>The output of the quadrat test, or any table of counts.</source>
<translation type="unfinished" />
</message>
<message>
<source>The number of points in each cell.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cells with that count</source>
<translation type="unfinished" />
</message>
<message>
<source>For a frequency table: how many cells have the row's count. Without it, each row is one cell.</source>
<translation type="unfinished" />
</message>
<message>
<source>Method of fitting</source>
<translation type="unfinished" />
</message>
<message>
<source>Maximum likelihood is the more precise, and is what the ranking assumes. Moments match the textbooks' sums.</source>
<translation type="unfinished" />
</message>
<message>
<source>Maximum likelihood</source>
<translation type="unfinished" />
</message>
<message>
<source>Moments</source>
<translation type="unfinished" />
</message>
<message>
<source>Trials (binomial n)</source>
<translation type="unfinished" />
</message>
<message>
<source>The most that a cell, or a Poisson-binomial cluster, can hold. Without it the first is estimated and the second is 2.</source>
<translation type="unfinished" />
</message>
<message>
<source>Smallest expected frequency</source>
<translation type="unfinished" />
</message>
<message>
<source>For the chi-square test, neighbouring counts are pooled until they expect this many cells.</source>
<translation type="unfinished" />
</message>
<message>
<source>poisson, binomial, negbin, neyman_a, poisson_binomial or poisson_negbin.</source>
<translation type="unfinished" />
</message>
<message>
<source>Parameter 1</source>
<translation type="unfinished" />
</message>
<message>
<source>Poisson: λ. Binomial: n. Negative binomial: the mean. Others: v, the clusters in a cell.</source>
<translation type="unfinished" />
</message>
<message>
<source>Parameter 2</source>
<translation type="unfinished" />
</message>
<message>
<source>Negative binomial: k. Neyman type A: a, the points in a cluster. Others: p.</source>
<translation type="unfinished" />
</message>
<message>
<source>Parameter 3</source>
<translation type="unfinished" />
</message>
<message>
<source>Poisson-binomial: n. Poisson-negative binomial: k.</source>
<translation type="unfinished" />
</message>
<message>
<source>Of the counts, under the fitted distribution.</source>
<translation type="unfinished" />
</message>
<message>
<source>AIC</source>
<translation type="unfinished" />
</message>
<message>
<source>Lower is better; a difference below 2 means little.</source>
<translation type="unfinished" />
</message>
<message>
<source>Observed against expected frequencies, pooled.</source>
<translation type="unfinished" />
</message>
<message>
<source>Degrees of freedom</source>
<translation type="unfinished" />
</message>
<message>
<source>Pooled classes, less 1, less the parameters estimated.</source>
<translation type="unfinished" />
</message>
<message>
<source>A small one means that the family does not fit.</source>
<translation type="unfinished" />
</message>
<message>
<source>Note</source>
<translation type="unfinished" />
</message>
<message>
<source>Why the family could not be fitted or tested.</source>
<translation type="unfinished" />
</message>
<message>
<source>Fitted distributions</source>
<translation type="unfinished" />
</message>
<message>
<source>A table of the six families, the best first.</source>
<translation type="unfinished" />
</message>
<message>
<source>Points in a cell. In the last row, the expected frequencies are of this many or more.</source>
<translation type="unfinished" />
</message>
<message>
<source>The cells with that count.</source>
<translation type="unfinished" />
</message>
<message>
<source>The cells that this family expects.</source>
<translation type="unfinished" />
</message>
<message>
<source>A table with one row for each count.</source>
<translation type="unfinished" />
</message>
<message>
<source>Family with the lowest AIC</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean count</source>
<translation type="unfinished" />
</message>
<message>
<source>Variance of the counts</source>
<translation type="unfinished" />
</message>
<message>
<source>Fit distributions to quadrat counts</source>
<translation type="unfinished" />
</message>
<message>
<source>Fits six distributions to the counts in cells, and ranks them.</source>
<translation type="unfinished" />
</message>
<message>
<source>The quadrat test found a pattern and you want to describe it, or to know how often a cell will be empty or crowded. Give it that test's cells, or a frequency table. The cells should be of equal size.</source>
<translation type="unfinished" />
</message>
<message>
<source>The family with the lowest AIC is first. Poisson means random, binomial regular, and the other four are kinds of clustering. A small p-value says that a family does not fit. A good fit does not prove a process: clusters and uneven ground can give the same counts.</source>
<translation type="unfinished" />
</message>
<message>
<source>quadrat, distribution, Poisson, binomial, negative binomial, Neyman, goodness of fit, frequency, AIC</source>
<translation type="unfinished" />
</message>
<message>
<source>First points (A)</source>
<translation type="unfinished" />
</message>
<message>
<source>Question</source>
<translation type="unfinished" />
</message>
<message>
<source>Choose one-way when B is fixed and may attract A, as pumps do cholera or bars assaults.</source>
<translation type="unfinished" />
</message>
<message>
<source>Two-way: do A and B lie near each other?</source>
<translation type="unfinished" />
</message>
<message>
<source>One-way: does A lie near B?</source>
<translation type="unfinished" />
</message>
<message>
<source>What chance would be</source>
<translation type="unfinished" />
</message>
<message>
<source>Randomness scatters the points anew, evenly or by the baseline; one-way, B stays. Random labelling suits two kinds of one thing, such as cases and controls. The toroidal shift keeps each layer's own clusters and slides one over the other; it needs a rectangular study area.</source>
<translation type="unfinished" />
</message>
<message>
<source>Complete randomness</source>
<translation type="unfinished" />
</message>
<message>
<source>Random labelling</source>
<translation type="unfinished" />
</message>
<message>
<source>Toroidal shift</source>
<translation type="unfinished" />
</message>
<message>
<source>A or B.</source>
<translation type="unfinished" />
</message>
<message>
<source>Point</source>
<translation type="unfinished" />
</message>
<message>
<source>The id of the point where the line starts.</source>
<translation type="unfinished" />
</message>
<message>
<source>Nearest point</source>
<translation type="unfinished" />
</message>
<message>
<source>The id of the nearest point of the other layer.</source>
<translation type="unfinished" />
</message>
<message>
<source>Distance</source>
<translation type="unfinished" />
</message>
<message>
<source>In metres.</source>
<translation type="unfinished" />
</message>
<message>
<source>Incidents</source>
<translation type="unfinished" />
</message>
<message>
<source>The incidents at the line's start.</source>
<translation type="unfinished" />
</message>
<message>
<source>Lines to the nearest point</source>
<translation type="unfinished" />
</message>
<message>
<source>From each point of A to the nearest of B and, if two-way, from each of B to the nearest of A.</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean distance from A to the nearest B</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean distance from B to the nearest A</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean distance tested</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean for random points on an unbounded plane</source>
<translation type="unfinished" />
</message>
<message>
<source>Z against that mean</source>
<translation type="unfinished" />
</message>
<message>
<source>p-value from that Z (only a guide: it ignores edges, baseline and null model)</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean distance in the simulations</source>
<translation type="unfinished" />
</message>
<message>
<source>One-sided p-value for attraction</source>
<translation type="unfinished" />
</message>
<message>
<source>One-sided p-value for repulsion</source>
<translation type="unfinished" />
</message>
<message>
<source>Two-sided p-value, by simulation</source>
<translation type="unfinished" />
</message>
<message>
<source>Nearest-neighbour test between two layers</source>
<translation type="unfinished" />
</message>
<message>
<source>Tests whether the points of one layer lie nearer to those of another than chance would put them.</source>
<translation type="unfinished" />
</message>
<message>
<source>You ask whether incidents lie near something else: cholera and pumps, assaults and bars. Both often just follow the people, so give a baseline population, or choose a null model that keeps the layers' own clusters.</source>
<translation type="unfinished" />
</message>
<message>
<source>Attraction means that the mean distance to the nearest point of the other layer is shorter than in the simulations, and repulsion that it is longer. The chart shows at what distances they differ, and the lines which points are nearest. Nearness does not show cause.</source>
<translation type="unfinished" />
</message>
<message>
<source>cross, nearest neighbour, nearest neighbor, bivariate, attraction, repulsion, colocation, proximity, source, point pattern</source>
<translation type="unfinished" />
</message>
<message>
<source>Edge correction</source>
<translation type="unfinished" />
</message>
<message>
<source>Points near the boundary have fewer neighbours. Donnelly's formula allows for that in the ratio and Z of a compact area. The simulated p-value always allows for it, and with a baseline this has no effect.</source>
<translation type="unfinished" />
</message>
<message>
<source>None</source>
<translation type="unfinished" />
</message>
<message>
<source>Donnelly</source>
<translation type="unfinished" />
</message>
<message>
<source>Its id; the point's own if it has several incidents or parts.</source>
<translation type="unfinished" />
</message>
<message>
<source>In metres. For a multi-point, the least of its parts'.</source>
<translation type="unfinished" />
</message>
<message>
<source>Nearest neighbours</source>
<translation type="unfinished" />
</message>
<message>
<source>The points, coloured by the distance to the nearest other.</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean nearest distance</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean expected by formula or, with a baseline, by simulation</source>
<translation type="unfinished" />
</message>
<message>
<source>Clark-Evans ratio</source>
<translation type="unfinished" />
</message>
<message>
<source>Z of the mean distance</source>
<translation type="unfinished" />
</message>
<message>
<source>Two-sided p-value, from Z</source>
<translation type="unfinished" />
</message>
<message>
<source>Nearest-neighbour test</source>
<translation type="unfinished" />
</message>
<message>
<source>Tests whether points are nearer to each other, or further apart, than chance would put them.</source>
<translation type="unfinished" />
</message>
<message>
<source>The locations are exact, and you want to know about clustering or spacing at the finest scale, with no grid to choose. Give the study area and, for incidents that involve people, a baseline population.</source>
<translation type="unfinished" />
</message>
<message>
<source>The ratio is the mean distance to the nearest point over that of a random pattern: below 1 is clustered and above 1 regular. Quote the simulated p-value, which allows for the shape of the area.</source>
<translation type="unfinished" />
</message>
<message>
<source>nearest neighbour, nearest neighbor, Clark-Evans, Donnelly, average, distance, cluster, CSR, point pattern</source>
<translation type="unfinished" />
</message>
<message>
<source>First points (A), or sites</source>
<translation type="unfinished" />
</message>
<message>
<source>Points to count into a grid, or a layer or table of sites with two counts.</source>
<translation type="unfinished" />
</message>
<message>
<source>Or, for sites: count of A</source>
<translation type="unfinished" />
</message>
<message>
<source>In place of a second layer: how many of the first kind each site has.</source>
<translation type="unfinished" />
</message>
<message>
<source>And count of B</source>
<translation type="unfinished" />
</message>
<message>
<source>How many of the second kind each site has.</source>
<translation type="unfinished" />
</message>
<message>
<source>Count of A</source>
<translation type="unfinished" />
</message>
<message>
<source>How many of the first kind the cell or site has.</source>
<translation type="unfinished" />
</message>
<message>
<source>Count of B</source>
<translation type="unfinished" />
</message>
<message>
<source>How many of the second kind it has.</source>
<translation type="unfinished" />
</message>
<message>
<source>both, only_a, only_b or neither.</source>
<translation type="unfinished" />
</message>
<message>
<source>Presence of A and B</source>
<translation type="unfinished" />
</message>
<message>
<source>The cells of the grid, or the input's sites, coloured by which kinds they have.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cells with both</source>
<translation type="unfinished" />
</message>
<message>
<source>Cells with only A</source>
<translation type="unfinished" />
</message>
<message>
<source>Cells with only B</source>
<translation type="unfinished" />
</message>
<message>
<source>Cells with neither</source>
<translation type="unfinished" />
</message>
<message>
<source>Correlation of presence (phi)</source>
<translation type="unfinished" />
</message>
<message>
<source>Chi-square, uncorrected</source>
<translation type="unfinished" />
</message>
<message>
<source>p-value, by chi-square</source>
<translation type="unfinished" />
</message>
<message>
<source>p-value, by Fisher's exact test</source>
<translation type="unfinished" />
</message>
<message>
<source>Correlation of the counts</source>
<translation type="unfinished" />
</message>
<message>
<source>p-value of that correlation</source>
<translation type="unfinished" />
</message>
<message>
<source>Association of two kinds in quadrats</source>
<translation type="unfinished" />
</message>
<message>
<source>Tests whether two kinds of thing are found in the same cells or sites.</source>
<translation type="unfinished" />
</message>
<message>
<source>You have two layers of points whose locations are only roughly known, or a table of sites with two counts. With exact locations the nearest-neighbour test between two layers makes better use of them.</source>
<translation type="unfinished" />
</message>
<message>
<source>Phi runs from -1, never together, to 1, always together. The verdict rests on the simulation for a grid, and on Fisher's exact test for sites. Both take the cells as independent, so large patches of either kind make the p-value too small.</source>
<translation type="unfinished" />
</message>
<message>
<source>association, quadrat, presence, absence, co-occurrence, chi-square, Fisher, phi, correlation, point pattern</source>
<translation type="unfinished" />
</message>
<message>
<source>Association needs a second layer of points, or two counts.</source>
<translation type="unfinished" />
</message>
<message>
<source>Coarsest grid</source>
<translation type="unfinished" />
</message>
<message>
<source>Cells along each side of the first grid.</source>
<translation type="unfinished" />
</message>
<message>
<source>Finest grid, in cells a side</source>
<translation type="unfinished" />
</message>
<message>
<source>Every grid from the coarsest to this one is tested. More than 25 grids need more than 999 simulations.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cells a side</source>
<translation type="unfinished" />
</message>
<message>
<source>The grid's columns, and its rows.</source>
<translation type="unfinished" />
</message>
<message>
<source>The cells that reach into the study area.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cell area</source>
<translation type="unfinished" />
</message>
<message>
<source>The area of a whole cell, in square metres.</source>
<translation type="unfinished" />
</message>
<message>
<source>The variance-to-mean ratio: about 1 if random, more if clustered.</source>
<translation type="unfinished" />
</message>
<message>
<source>Chance, from</source>
<translation type="unfinished" />
</message>
<message>
<source>A lower ratio is significantly regular, by simulation.</source>
<translation type="unfinished" />
</message>
<message>
<source>Chance, to</source>
<translation type="unfinished" />
</message>
<message>
<source>A higher ratio is significantly clustered, by simulation.</source>
<translation type="unfinished" />
</message>
<message>
<source>Pearson's, of the counts.</source>
<translation type="unfinished" />
</message>
<message>
<source>p, chi-square</source>
<translation type="unfinished" />
</message>
<message>
<source>Two-sided, from the chi-square distribution.</source>
<translation type="unfinished" />
</message>
<message>
<source>p, simulated</source>
<translation type="unfinished" />
</message>
<message>
<source>Two-sided, by simulation.</source>
<translation type="unfinished" />
</message>
<message>
<source>Pattern</source>
<translation type="unfinished" />
</message>
<message>
<source>clustered, random or regular, on this grid alone.</source>
<translation type="unfinished" />
</message>
<message>
<source>Quadrat tests by scale</source>
<translation type="unfinished" />
</message>
<message>
<source>A table with one row for each grid.</source>
<translation type="unfinished" />
</message>
<message>
<source>Smallest p-value, allowing for the number of grids</source>
<translation type="unfinished" />
</message>
<message>
<source>a, in ratio = a exp(b x cells)</source>
<translation type="unfinished" />
</message>
<message>
<source>b, in ratio = a exp(b x cells)</source>
<translation type="unfinished" />
</message>
<message>
<source>R² of that fit, in logarithms</source>
<translation type="unfinished" />
</message>
<message>
<source>Quadrat test across scales</source>
<translation type="unfinished" />
</message>
<message>
<source>Repeats the quadrat test on finer and finer grids, to show at what scale points are clustered.</source>
<translation type="unfinished" />
</message>
<message>
<source>You do not know what size of cell to use, or you suspect that the pattern differs with scale: clustered by neighbourhood, say, but regular within a street.</source>
<translation type="unfinished" />
</message>
<message>
<source>The report plots the variance-to-mean ratio against the size of the cells. Where it rises above the band of chance the points are clustered at that scale, and where it falls below they are regular. One grid in twenty leaves the band by chance, so the overall verdict allows for the number of grids.</source>
<translation type="unfinished" />
</message>
<message>
<source>quadrat, scale, grid, cell size, cluster, variance, mean, VMR, envelope, MAUP, point pattern</source>
<translation type="unfinished" />
</message>
<message>
<source>The points in the cell.</source>
<translation type="unfinished" />
</message>
<message>
<source>Its share of the points, by area or by baseline population.</source>
<translation type="unfinished" />
</message>
<message>
<source>(count - expected) / √expected.</source>
<translation type="unfinished" />
</message>
<message>
<source>Coverage</source>
<translation type="unfinished" />
</message>
<message>
<source>The share of the cell that is in the study area; 1 if it is whole.</source>
<translation type="unfinished" />
</message>
<message>
<source>Quadrats</source>
<translation type="unfinished" />
</message>
<message>
<source>The cells, clipped to the study area and coloured by residual.</source>
<translation type="unfinished" />
</message>
<message>
<source>Variance-to-mean ratio (chi-square over its degrees of freedom)</source>
<translation type="unfinished" />
</message>
<message>
<source>Z of the ratio</source>
<translation type="unfinished" />
</message>
<message>
<source>One-sided p-value for clustering, by chi-square</source>
<translation type="unfinished" />
</message>
<message>
<source>One-sided p-value for regularity, by chi-square</source>
<translation type="unfinished" />
</message>
<message>
<source>Two-sided p-value, by chi-square</source>
<translation type="unfinished" />
</message>
<message>
<source>Quadrat test</source>
<translation type="unfinished" />
</message>
<message>
<source>Counts points in a grid, and tests whether they are clustered, random or regular.</source>
<translation type="unfinished" />
</message>
<message>
<source>You have incidents as points and want to know whether some parts of the area have more than their share. Give the study area and, for incidents that involve people, a baseline population. The answer depends on the size of the cells: the quadrat test across scales tries many.</source>
<translation type="unfinished" />
</message>
<message>
<source>A variance-to-mean ratio above 1 means clustered, and below 1 regular; the simulated p-value says whether chance could do the same. Red cells have more points than expected and blue cells fewer. The test is of the whole pattern: to test where the hotspots are, use a spatial scan.</source>
<translation type="unfinished" />
</message>
<message>
<source>quadrat, grid, hexagon, cluster, random, CSR, chi-square, variance, mean, VMR, dispersion, point pattern</source>
<translation type="unfinished" />
</message>
<message>
<source>outside the study area or the baseline</source>
<translation type="unfinished" />
</message>
<message>
<source>Each part of a multi-point is given the whole count: {rows}. Check that this is what is meant.</source>
<translation type="unfinished" />
</message>
<message>
<source>Without {field}, every polygon of the baseline is taken to hold the same population.</source>
<translation type="unfinished" />
</message>
<message>
<source>The study area reaches the far side of the globe, and cannot be drawn flat. Check the CRS of each layer, analyse one region at a time, or reproject the layers to an equal-area CRS such as EPSG:6933.</source>
<translation type="unfinished" />
</message>
<message>
<source>The area reaches {reach} km from its middle, too far to be drawn flat without distortion. Areas and nearest distances are still true, but cells, hulls and simulated clusters are stretched towards its edge. Analyse one region at a time if their shape matters.</source>
<translation type="unfinished" />
</message>
<message>
<source>"{layer}" has no polygons. Choose a polygon layer for {setting}.</source>
<translation type="unfinished" />
</message>
<message>
<source>One point for each incident. A multi-point counts as its parts.</source>
<translation type="unfinished" />
</message>
<message>
<source>Incidents at each point</source>
<translation type="unfinished" />
</message>
<message>
<source>Where a point stands for several incidents, such as the deaths at an address. Without it, each point is one.</source>
<translation type="unfinished" />
</message>
<message>
<source>Second points (B)</source>
<translation type="unfinished" />
</message>
<message>
<source>The other pattern. Its CRS may differ from the first's.</source>
<translation type="unfinished" />
</message>
<message>
<source>Incidents at each point of B</source>
<translation type="unfinished" />
</message>
<message>
<source>Name or code in B</source>
<translation type="unfinished" />
</message>
<message>
<source>Names the second layer's points in the results and in messages. Without it, the feature id does.</source>
<translation type="unfinished" />
</message>
<message>
<source>Polygons that cover everywhere a point could have been recorded; they are dissolved, and holes stay out. Without this or an extent the convex hull of the points is used, with a warning.</source>
<translation type="unfinished" />
</message>
<message>
<source>Or a rectangular study area</source>
<translation type="unfinished" />
</message>
<message>
<source>A rectangle to use in place of a study area layer.</source>
<translation type="unfinished" />
</message>
<message>
<source>Baseline population</source>
<translation type="unfinished" />
</message>
<message>
<source>People are clustered, so incidents nearly always are. Give census areas, addresses or controls here to ask whether there is any pattern beyond that of the people. Without it, every place is taken to be equally likely.</source>
<translation type="unfinished" />
</message>
<message>
<source>Population in the baseline</source>
<translation type="unfinished" />
</message>
<message>
<source>The people in each of the baseline's polygons or points. Without it, each counts as one.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cell width in metres</source>
<translation type="unfinished" />
</message>
<message>
<source>A square's side, or the distance across a hexagon; in map units if the layer has no CRS. Without this, columns or rows, a cell holds about two points.</source>
<translation type="unfinished" />
</message>
<message>
<source>Columns</source>
<translation type="unfinished" />
</message>
<message>
<source>Cells from west to east across the study area, in place of a cell width.</source>
<translation type="unfinished" />
</message>
<message>
<source>Rows</source>
<translation type="unfinished" />
</message>
<message>
<source>Cells from south to north. With only one of columns and rows, the other keeps the cells in shape.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cell shape</source>
<translation type="unfinished" />
</message>
<message>
<source>The tests work alike with both. Hexagons do not line up with a street grid.</source>
<translation type="unfinished" />
</message>
<message>
<source>Rectangle</source>
<translation type="unfinished" />
</message>
<message>
<source>Hexagon</source>
<translation type="unfinished" />
</message>
<message>
<source>Row</source>
<translation type="unfinished" />
</message>
<message>
<source>The cell's row, from 1 in the south.</source>
<translation type="unfinished" />
</message>
<message>
<source>Column</source>
<translation type="unfinished" />
</message>
<message>
<source>The cell's column, from 1 in the west.</source>
<translation type="unfinished" />
</message>
<message>
<source>Points analysed</source>
<translation type="unfinished" />
</message>
<message>
<source>Pattern: clustered, random or regular</source>
<translation type="unfinished" />
</message>
<message>
<source>Relation: attraction, independent or repulsion</source>
<translation type="unfinished" />
</message>
<message>
<source>The polygons to fill; holes stay empty. The points take this layer's CRS.</source>
<translation type="unfinished" />
</message>
<message>
<source>Makes the points, or the centres of clusters, follow a population.</source>
<translation type="unfinished" />
</message>
<message>
<source>Random points ignore each other, regular ones keep their distance, and clustered ones gather around centres.</source>
<translation type="unfinished" />
</message>
<message>
<source>Random</source>
<translation type="unfinished" />
</message>
<message>
<source>Regular</source>
<translation type="unfinished" />
</message>
<message>
<source>Clustered</source>
<translation type="unfinished" />
</message>
<message>
<source>Number of points</source>
<translation type="unfinished" />
</message>
<message>
<source>Exactly this many are made.</source>
<translation type="unfinished" />
</message>
<message>
<source>Regular: least distance in metres</source>
<translation type="unfinished" />
</message>
<message>
<source>No two points are nearer than this. Without it, 0.65 times the square root of the area per point.</source>
<translation type="unfinished" />
</message>
<message>
<source>Clustered: number of clusters</source>
<translation type="unfinished" />
</message>
<message>
<source>Without it, half the square root of the number of points.</source>
<translation type="unfinished" />
</message>
<message>
<source>Clustered: spread in metres</source>
<translation type="unfinished" />
</message>
<message>
<source>The standard deviation around a centre. Without it, a tenth of the square root of the area per cluster.</source>
<translation type="unfinished" />
</message>
<message>
<source>From 1.</source>
<translation type="unfinished" />
</message>
<message>
<source>Simulated points</source>
<translation type="unfinished" />
</message>
<message>
<source>The points.</source>
<translation type="unfinished" />
</message>
<message>
<source>Points made</source>
<translation type="unfinished" />
</message>
<message>
<source>Simulate a point pattern</source>
<translation type="unfinished" />
</message>
<message>
<source>Makes random, regular or clustered points inside any polygon.</source>
<translation type="unfinished" />
</message>
<message>
<source>You want to see what chance looks like in your own study area, to teach, or to try whether a test would find a pattern of a given strength there.</source>
<translation type="unfinished" />
</message>
<message>
<source>Even random points show clumps and gaps. Change the seed for another pattern of the same kind, and give the points to the quadrat or nearest-neighbour test with the same study area.</source>
<translation type="unfinished" />
</message>
<message>
<source>simulate, random points, generate, CSR, Poisson, inhibition, Thomas, cluster, regular, point pattern</source>
<translation type="unfinished" />
</message>
<message>
<source>The points need an area to fill.</source>
<translation type="unfinished" />
</message>
<message>
<source>Predictors</source>
<translation type="unfinished" />
</message>
<message>
<source>Numeric fields that may explain why places differ, such as census shares. They must be known everywhere.</source>
<translation type="unfinished" />
</message>
<message>
<source>Categorical predictors</source>
<translation type="unfinished" />
</message>
<message>
<source>Fields such as region, or urban and rural. Each level is compared with the first in sort order.</source>
<translation type="unfinished" />
</message>
<message>
<source>A row for each term of the model, in the predictors' own units.</source>
<translation type="unfinished" />
</message>
<message>
<source>Explain counts (global regression)</source>
<translation type="unfinished" />
</message>
<message>
<source>Finds which factors go with one count, or two related ones, and whether a local model is called for.</source>
<translation type="unfinished" />
</message>
<message>
<source>You have a count for each district, such as cases, and factors that may explain it. Run this before a geographically weighted model. Give the population to explain rates. A table without geometry works too, but then there is no test for a spatial pattern.</source>
<translation type="unfinished" />
</message>
<message>
<source>A rate ratio of 1.05 means a count 5% higher for each unit of the predictor: an association, not proof of a cause. If the report warns of overdispersion, use the robust p-values or the negative binomial distribution. On the map, red places have more than the model expects and blue ones fewer.</source>
<translation type="unfinished" />
</message>
<message>
<source>regression, poisson, negative binomial, bivariate, glm, count, rate ratio, overdispersion, moran, vif</source>
<translation type="unfinished" />
</message>
<message>
<source>The negative binomial distribution takes one count. Choose Poisson, or clear {setting}.</source>
<translation type="unfinished" />
</message>
<message>
<source>There is no geometry or coordinate for {rows}, so Moran's I is not computed.</source>
<translation type="unfinished" />
</message>
<message>
<source>A regression needs something to explain the count.</source>
<translation type="unfinished" />
</message>
<message>
<source>"{field}" is given both as {first} and as {second}. Take it out of one of them.</source>
<translation type="unfinished" />
</message>
<message>
<source>"{field}" is zero</source>
<translation type="unfinished" />
</message>
<message>
<source>"{field}" is zero for {rows}, where the count is not.</source>
<translation type="unfinished" />
</message>
<message>
<source>Correct the values</source>
<translation type="unfinished" />
</message>
<message>
<source>"{field}" and the count are both zero for {rows}, which says nothing and is left out.</source>
<translation type="unfinished" />
</message>
<message>
<source>Each colour is a group of places with the same significant predictors; the layer's other styles map each coefficient. First read the report's test against the global model: if it is not significant, the differences on the map may be chance. Neighbouring places share most of their data, so the edges between groups are approximate.</source>
<translation type="unfinished" />
</message>
<message>
<source>Map what matters where, for one count (GWPR)</source>
<translation type="unfinished" />
</message>
<message>
<source>Fits a Poisson regression around every location, to show which factors go with a count where.</source>
<translation type="unfinished" />
</message>
<message>
<source>You have a count and some predictors for at least a few dozen districts, and suspect that the predictors matter more in some parts of the map than in others. Run the global regression first: its report says whether a local model is called for.</source>
<translation type="unfinished" />
</message>
<message>
<source>gwr, gwpr, geographically weighted, poisson, regression, local, count, nonstationarity, bandwidth</source>
<translation type="unfinished" />
</message>
<message>
<source>Map what matters where, for two counts (GWBPR)</source>
<translation type="unfinished" />
</message>
<message>
<source>Fits a bivariate Poisson regression around every location, for two counts that rise and fall together.</source>
<translation type="unfinished" />
</message>
<message>
<source>You have two positively related counts for each district, such as two forms of a disease, and want to know which factors go with each of them where. Neither count may be a part of the other. Run the global regression with both counts first: its report says whether a local model is called for.</source>
<translation type="unfinished" />
</message>
<message>
<source>gwr, gwbpr, geographically weighted, bivariate, poisson, regression, local, two counts, bandwidth</source>
<translation type="unfinished" />
</message>
<message>
<source>Fitted counts</source>
<translation type="unfinished" />
</message>
<message>
<source>The input, with the fitted counts and the residuals.</source>
<translation type="unfinished" />
</message>
<message>
<source>Global coefficients</source>
<translation type="unfinished" />
</message>
<message>
<source>One row for each term and response of the global model.</source>
<translation type="unfinished" />
</message>
<message>
<source>Bandwidths tried</source>
<translation type="unfinished" />
</message>
<message>
<source>The curve of the bandwidth search; empty if the bandwidth was given.</source>
<translation type="unfinished" />
</message>
<message>
<source>Local coefficients</source>
<translation type="unfinished" />
</message>
<message>
<source>The locations, each with its own model.</source>
<translation type="unfinished" />
</message>
<message>
<source>Deviance (for two responses, -2 log-likelihood)</source>
<translation type="unfinished" />
</message>
<message>
<source>Log-likelihood without predictors</source>
<translation type="unfinished" />
</message>
<message>
<source>Likelihood ratio against no predictors</source>
<translation type="unfinished" />
</message>
<message>
<source>p-value of the likelihood ratio</source>
<translation type="unfinished" />
</message>
<message>
<source>Negative binomial theta</source>
<translation type="unfinished" />
</message>
<message>
<source>Covariance λ0, per unit of exposure</source>
<translation type="unfinished" />
</message>
<message>
<source>Correlation of the responses</source>
<translation type="unfinished" />
</message>
<message>
<source>p-value of Moran's I of the counts</source>
<translation type="unfinished" />
</message>
<message>
<source>p-value of Moran's I of the residuals</source>
<translation type="unfinished" />
</message>
<message>
<source>Breusch-Pagan statistic</source>
<translation type="unfinished" />
</message>
<message>
<source>p-value of Breusch-Pagan</source>
<translation type="unfinished" />
</message>
<message>
<source>Effective number of parameters</source>
<translation type="unfinished" />
</message>
<message>
<source>AICc</source>
<translation type="unfinished" />
</message>
<message>
<source>Leave-one-out squared error</source>
<translation type="unfinished" />
</message>
<message>
<source>Log-likelihood of the global model</source>
<translation type="unfinished" />
</message>
<message>
<source>AICc of the global model</source>
<translation type="unfinished" />
</message>
<message>
<source>p-value of the local model against the global one</source>
<translation type="unfinished" />
</message>
<message>
<source>Local fits that failed</source>
<translation type="unfinished" />
</message>
<message>
<source>Significance level of the local tests</source>
<translation type="unfinished" />
</message>
<message>
<source>Count to explain</source>
<translation type="unfinished" />
</message>
<message>
<source>Whole numbers, such as cases: not rates or percentages.</source>
<translation type="unfinished" />
</message>
<message>
<source>Second count to explain</source>
<translation type="unfinished" />
</message>
<message>
<source>A related count that is no part of the first, such as another form of the disease. Both are fitted together.</source>
<translation type="unfinished" />
</message>
<message>
<source>Numbers that may explain the count. Each coefficient is for one unit of its predictor.</source>
<translation type="unfinished" />
</message>
<message>
<source>Categories</source>
<translation type="unfinished" />
</message>
<message>
<source>Predictors that are classes, such as urban or rural. Each level is compared with the first in sort order.</source>
<translation type="unfinished" />
</message>
<message>
<source>Population or expected count</source>
<translation type="unfinished" />
</message>
<message>
<source>With it the model explains rates. Give the number itself: its logarithm becomes the offset.</source>
<translation type="unfinished" />
</message>
<message>
<source>Distribution</source>
<translation type="unfinished" />
</message>
<message>
<source>Choose the negative binomial when one count varies more than a Poisson model allows (overdispersion).</source>
<translation type="unfinished" />
</message>
<message>
<source>With two counts, the predictors explain</source>
<translation type="unfinished" />
</message>
<message>
<source>Each count is a shared part plus its own. The coefficients describe either that own part or the whole mean.</source>
<translation type="unfinished" />
</message>
<message>
<source>Each count's own part (component link)</source>
<translation type="unfinished" />
</message>
<message>
<source>Each whole mean (marginal link)</source>
<translation type="unfinished" />
</message>
<message>
<source>Bandwidth counts neighbours (adaptive)</source>
<translation type="unfinished" />
</message>
<message>
<source>On: every fit uses as many locations, wherever they lie. Off: every fit reaches the same distance.</source>
<translation type="unfinished" />
</message>
<message>
<source>Neighbours, the location itself counted, or metres if not adaptive. Leave it empty to search for the best.</source>
<translation type="unfinished" />
</message>
<message>
<source>Kernel</source>
<translation type="unfinished" />
</message>
<message>
<source>How weights fall with distance. Bisquare and tricube end at the bandwidth; the others go on, and are slower.</source>
<translation type="unfinished" />
</message>
<message>
<source>Bisquare</source>
<translation type="unfinished" />
</message>
<message>
<source>Exponential</source>
<translation type="unfinished" />
</message>
<message>
<source>Tricube</source>
<translation type="unfinished" />
</message>
<message>
<source>Narrowest bandwidth to search</source>
<translation type="unfinished" />
</message>
<message>
<source>Without it, one that leaves each fit enough rows for its coefficients.</source>
<translation type="unfinished" />
</message>
<message>
<source>Widest bandwidth to search</source>
<translation type="unfinished" />
</message>
<message>
<source>Without it, the whole map. With many thousands of locations, a limit saves most of the time.</source>
<translation type="unfinished" />
</message>
<message>
<source>Choose the bandwidth by</source>
<translation type="unfinished" />
</message>
<message>
<source>With overdispersed counts AICc chooses too narrow a bandwidth; leaving each row out in turn is safer.</source>
<translation type="unfinished" />
</message>
<message>
<source>Leave-one-out log-likelihood</source>
<translation type="unfinished" />
</message>
<message>
<source>Standard errors</source>
<translation type="unfinished" />
</message>
<message>
<source>Model-based errors are too small when the counts are overdispersed, as most are. The bootstrap is slow.</source>
<translation type="unfinished" />
</message>
<message>
<source>Robust to overdispersion</source>
<translation type="unfinished" />
</message>
<message>
<source>Model-based</source>
<translation type="unfinished" />
</message>
<message>
<source>Bootstrap</source>
<translation type="unfinished" />
</message>
<message>
<source>Bootstrap samples</source>
<translation type="unfinished" />
</message>
<message>
<source>Used only for bootstrap standard errors.</source>
<translation type="unfinished" />
</message>
<message>
<source>Adjust for the many local tests</source>
<translation type="unfinished" />
</message>
<message>
<source>Lowers the significance level, so that testing at every location does not itself produce findings.</source>
<translation type="unfinished" />
</message>
<message>
<source>Permutations</source>
<translation type="unfinished" />
</message>
<message>
<source>For the test against the global model. Each repeats the whole search; 0 skips the test.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cases: {read} in the input, {used} used.</source>
<translation type="unfinished" />
</message>
<message>
<source>{places} of "{layer}" have a population but no row in "{table}", so they have no cases.</source>
<translation type="unfinished" />
</message>
<message>
<source>{places} of "{layer}" have neither cases nor a population, and are left out.</source>
<translation type="unfinished" />
</message>
<message>
<source>no population</source>
<translation type="unfinished" />
</message>
<message>
<source>"{field}" is more than 1 for {rows}, but without a population each row is one person.</source>
<translation type="unfinished" />
</message>
<message>
<source>Each row is one case, so "{field}" must be the same in all rows of a location, but it differs for {rows}. Correct it, or choose the field of cases.</source>
<translation type="unfinished" />
</message>
<message>
<source>"{layer}" has several rows for the locations of {rows}. Their populations are added up.</source>
<translation type="unfinished" />
</message>
<message>
<source>There are cases but no population at risk ("{field}" is 0 or absent) for {rows}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The categories concerned: {strata}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Correct the population, or merge those locations with their neighbours</source>
<translation type="unfinished" />
</message>
<message>
<source>cases but no population</source>
<translation type="unfinished" />
</message>
<message>
<source>The Poisson model needs a population or expected counts.</source>
<translation type="unfinished" />
</message>
<message>
<source>The Bernoulli model needs to tell the cases from the controls.</source>
<translation type="unfinished" />
</message>
<message>
<source>The Gamma and normal models need a value for each row.</source>
<translation type="unfinished" />
</message>
<message>
<source>{setting} is for the Poisson model only. Clear it, or choose that model.</source>
<translation type="unfinished" />
</message>
<message>
<source>To adjust for categories, the population must be given for each of them.</source>
<translation type="unfinished" />
</message>
<message>
<source>The table of population is matched to the locations by id.</source>
<translation type="unfinished" />
</message>
<message>
<source>{setting} is not used for this kind of data.</source>
<translation type="unfinished" />
</message>
<message>
<source>There are more cases than people for {places}. That is possible if one person can be several cases, or if the population is in another unit, such as thousands. Otherwise, correct the figures.</source>
<translation type="unfinished" />
</message>
<message>
<source>The Gamma model needs each cell's size, and points have no area.</source>
<translation type="unfinished" />
</message>
<message>
<source>The study period is {start} to {end}, in {count} periods.</source>
<translation type="unfinished" />
</message>
<message>
<source>outside the study period</source>
<translation type="unfinished" />
</message>
<message>
<source>Alerts</source>
<translation type="unfinished" />
</message>
<message>
<source>Only the significant clusters, so that it is empty when nothing stands out.</source>
<translation type="unfinished" />
</message>
<message>
<source>Periods</source>
<translation type="unfinished" />
</message>
<message>
<source>Cases outside the study period</source>
<translation type="unfinished" />
</message>
<message>
<source>Recurrence interval of the most likely cluster (days)</source>
<translation type="unfinished" />
</message>
<message>
<source>With it the analysis is in space and time, without it in space.</source>
<translation type="unfinished" />
</message>
<message>
<source>Gamma (not in SaTScan)</source>
<translation type="unfinished" />
</message>
<message>
<source>Folder for the files</source>
<translation type="unfinished" />
</message>
<message>
<source>Gets analysis.prm and its data files, replacing older ones.</source>
<translation type="unfinished" />
</message>
<message>
<source>SaTScan parameter file</source>
<translation type="unfinished" />
</message>
<message>
<source>Export a scan to SaTScan</source>
<translation type="unfinished" />
</message>
<message>
<source>Writes a scan's data and settings as the files that SaTScan runs.</source>
<translation type="unfinished" />
</message>
<message>
<source>A reviewer wants to check your clusters in SaTScan, or you need one of its other models. Give the same data and settings as for the spatial scan or, with a date, for the space-time scan.</source>
<translation type="unfinished" />
</message>
<message>
<source>Open analysis.prm in SaTScan and run it: the clusters are the same, and the p-values differ as between any two random seeds. The files hold every location's coordinates and counts, so share them as you would the data.</source>
<translation type="unfinished" />
</message>
<message>
<source>satscan, prm, export, parameter file, cas, pop, geo, kulldorff, review</source>
<translation type="unfinished" />
</message>
<message>
<source>SaTScan has no Gamma model. Change {setting}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Open {file} in SaTScan to run this analysis.</source>
<translation type="unfinished" />
</message>
<message>
<source>The files are in the format of SaTScan 10.3. Projected coordinates are in metres.</source>
<translation type="unfinished" />
</message>
<message>
<source>Files</source>
<translation type="unfinished" />
</message>
<message>
<source>File</source>
<translation type="unfinished" />
</message>
<message>
<source>Bytes</source>
<translation type="unfinished" />
</message>
<message>
<source>The .prm file. Data files that are not where it says are looked for beside it.</source>
<translation type="unfinished" />
</message>
<message>
<source>SaTScan parameter files (*.prm *.PRM);;All files (*)</source>
<translation type="unfinished" />
</message>
<message>
<source>CRS of the coordinates</source>
<translation type="unfinished" />
</message>
<message>
<source>Places Cartesian coordinates on the map; it changes no result. Latitudes and longitudes are WGS 84.</source>
<translation type="unfinished" />
</message>
<message>
<source>Without it, as the parameter file has it.</source>
<translation type="unfinished" />
</message>
<message>
<source>Location</source>
<translation type="unfinished" />
</message>
<message>
<source>The location's id in the coordinates file.</source>
<translation type="unfinished" />
</message>
<message>
<source>Run a SaTScan parameter file</source>
<translation type="unfinished" />
</message>
<message>
<source>Runs the analysis that a SaTScan parameter file describes, from its own data files.</source>
<translation type="unfinished" />
</message>
<message>
<source>You have a .prm file from any version of SaTScan, for a purely spatial or a space-time analysis under the Poisson, Bernoulli, permutation or normal model. SaTScan itself is not needed, and its files are not changed.</source>
<translation type="unfinished" />
</message>
<message>
<source>The clusters are SaTScan's hierarchical ones; their p-values differ a little, as between any two random seeds. A setting that is lacking here stops the run if it would change the clusters, and otherwise is named in a warning.</source>
<translation type="unfinished" />
</message>
<message>
<source>satscan, prm, import, parameter file, cas, pop, geo, kulldorff, cluster</source>
<translation type="unfinished" />
</message>
<message>
<source>Read from the files of {file}: {places} locations and {cases} cases.</source>
<translation type="unfinished" />
</message>
<message>
<source>The file has latitudes and longitudes, so {setting} is not used.</source>
<translation type="unfinished" />
</message>
<message>
<source>A cluster grows from neighbour to neighbour. Points have no boundaries, so they always use the last option.</source>
<translation type="unfinished" />
</message>
<message>
<source>Touch anywhere, even at a corner (queen)</source>
<translation type="unfinished" />
</message>
<message>
<source>Share a length of boundary (rook)</source>
<translation type="unfinished" />
</message>
<message>
<source>Have centres next to each other (Delaunay)</source>
<translation type="unfinished" />
</message>
<message>
<source>Largest gap between neighbours (metres)</source>
<translation type="unfinished" />
</message>
<message>
<source>Bridges slivers and rivers between polygons. In the layer's own units if it has no CRS.</source>
<translation type="unfinished" />
</message>
<message>
<source>Islands</source>
<translation type="unfinished" />
</message>
<message>
<source>What to do with a polygon that has no neighbour.</source>
<translation type="unfinished" />
</message>
<message>
<source>Leave them unconnected</source>
<translation type="unfinished" />
</message>
<message>
<source>Join each to its nearest neighbour</source>
<translation type="unfinished" />
</message>
<message>
<source>The locations are not polygons, so their neighbours come from a Delaunay triangulation.</source>
<translation type="unfinished" />
</message>
<message>
<source>{setting} is not used for Delaunay neighbours.</source>
<translation type="unfinished" />
</message>
<message>
<source>Neighbours were those of a Delaunay triangulation.</source>
<translation type="unfinished" />
</message>
<message>
<source>Neighbours were polygons that touch (queen rule).</source>
<translation type="unfinished" />
</message>
<message>
<source>Neighbours were polygons that share a length of boundary (rook rule).</source>
<translation type="unfinished" />
</message>
<message>
<source>Gaps of up to {width} were bridged.</source>
<translation type="unfinished" />
</message>
<message>
<source>Any island was joined to its nearest neighbour.</source>
<translation type="unfinished" />
</message>
<message>
<source>Hotspot map</source>
<translation type="unfinished" />
</message>
<message>
<source>The locations, each with its cluster.</source>
<translation type="unfinished" />
</message>
<message>
<source>One polygon for each reported cluster, the most likely first.</source>
<translation type="unfinished" />
</message>
<message>
<source>Log likelihood ratio of the most likely cluster</source>
<translation type="unfinished" />
</message>
<message>
<source>p-value of the most likely cluster</source>
<translation type="unfinished" />
</message>
<message>
<source>Significant clusters</source>
<translation type="unfinished" />
</message>
<message>
<source>Total of cases</source>
<translation type="unfinished" />
</message>
<message>
<source>Dispersion (1 under the Poisson model)</source>
<translation type="unfinished" />
</message>
<message>
<source>p-value of the dispersion</source>
<translation type="unfinished" />
</message>
<message>
<source>Dispersion apart from the significant clusters</source>
<translation type="unfinished" />
</message>
<message>
<source>Kind of data</source>
<translation type="unfinished" />
</message>
<message>
<source>The probability model. For cases with a population or with expected counts, keep Poisson.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cases in a population (Poisson)</source>
<translation type="unfinished" />
</message>
<message>
<source>Cases and controls (Bernoulli)</source>
<translation type="unfinished" />
</message>
<message>
<source>Positive totals, such as rainfall or cost (Gamma)</source>
<translation type="unfinished" />
</message>
<message>
<source>Measurements, such as weights or scores (normal)</source>
<translation type="unfinished" />
</message>
<message>
<source>The number of cases. Without it, each row is one case.</source>
<translation type="unfinished" />
</message>
<message>
<source>Poisson: the population at risk. Bernoulli: cases plus controls; without it each row is one person, and the cases are 0 or 1.</source>
<translation type="unfinished" />
</message>
<message>
<source>Expected cases</source>
<translation type="unfinished" />
</message>
<message>
<source>Poisson: expected counts in place of a population. They are rescaled to the total of cases.</source>
<translation type="unfinished" />
</message>
<message>
<source>Adjust for</source>
<translation type="unfinished" />
</message>
<message>
<source>Poisson: categories, such as age group and sex, to adjust for. Rows that share a code are one location.</source>
<translation type="unfinished" />
</message>
<message>
<source>Value (Gamma and normal)</source>
<translation type="unfinished" />
</message>
<message>
<source>Gamma: the positive total over the cell. Normal: the measurement.</source>
<translation type="unfinished" />
</message>
<message>
<source>Size or weight (Gamma and normal)</source>
<translation type="unfinished" />
</message>
<message>
<source>Gamma: the cell's size; without it, the polygon's area. Normal: the measurement's weight.</source>
<translation type="unfinished" />
</message>
<message>
<source>Population in the layer of locations</source>
<translation type="unfinished" />
</message>
<message>
<source>The population, if the layer of locations holds it. A location with no row then has no cases.</source>
<translation type="unfinished" />
</message>
<message>
<source>Separate table of population</source>
<translation type="unfinished" />
</message>
<message>
<source>The population by location and, if you adjust for them, by categories in fields named as the input's are.</source>
<translation type="unfinished" />
</message>
<message>
<source>Name or code in the table of population</source>
<translation type="unfinished" />
</message>
<message>
<source>Matched with the names or codes of the locations.</source>
<translation type="unfinished" />
</message>
<message>
<source>Population in the table of population</source>
<translation type="unfinished" />
</message>
<message>
<source>The number of people.</source>
<translation type="unfinished" />
</message>
<message>
<source>Date in the table of population</source>
<translation type="unfinished" />
</message>
<message>
<source>Poisson: the day or the year of each figure, where the population changes. It is interpolated between them; a purely spatial scan takes its mean from the first date to the last.</source>
<translation type="unfinished" />
</message>
<message>
<source>Date</source>
<translation type="unfinished" />
</message>
<message>
<source>The date of each row: a date field, text such as 2024-03-31, 31/03/2024 or 31 March 2024, or a year.</source>
<translation type="unfinished" />
</message>
<message>
<source>Overdispersion</source>
<translation type="unfinished" />
</message>
<message>
<source>Poisson: allow for it when counts, as those of crime do, vary everywhere by more than chance.</source>
<translation type="unfinished" />
</message>
<message>
<source>Simulations vary between locations as much as the data do</source>
<translation type="unfinished" />
</message>
<message>
<source>Districts or points with their cases; or a spreadsheet or a layer of incidents.</source>
<translation type="unfinished" />
</message>
<message>
<source>Look for</source>
<translation type="unfinished" />
</message>
<message>
<source>Whether clusters are places with more than expected, with less, or either.</source>
<translation type="unfinished" />
</message>
<message>
<source>High rates (hotspots)</source>
<translation type="unfinished" />
</message>
<message>
<source>Low rates (cold spots)</source>
<translation type="unfinished" />
</message>
<message>
<source>Largest cluster (% of the population)</source>
<translation type="unfinished" />
</message>
<message>
<source>Choose it before you see a result: trying several sizes makes the p-values too small.</source>
<translation type="unfinished" />
</message>
<message>
<source>Report only clusters up to (% of the population)</source>
<translation type="unfinished" />
</message>
<message>
<source>Shows smaller clusters, while the p-values still allow for all the larger ones that were tried.</source>
<translation type="unfinished" />
</message>
<message>
<source>Fewest cases in a hotspot</source>
<translation type="unfinished" />
</message>
<message>
<source>A high cluster has at least this many cases.</source>
<translation type="unfinished" />
</message>
<message>
<source>Most clusters reported</source>
<translation type="unfinished" />
</message>
<message>
<source>The likeliest ones are kept.</source>
<translation type="unfinished" />
</message>
<message>
<source>Largest radius (metres)</source>
<translation type="unfinished" />
</message>
<message>
<source>For an ellipse, its shorter half-axis. In the layer's own units if it has no CRS.</source>
<translation type="unfinished" />
</message>
<message>
<source>Shape of clusters</source>
<translation type="unfinished" />
</message>
<message>
<source>Ellipses also find long clusters, and take much longer.</source>
<translation type="unfinished" />
</message>
<message>
<source>Circles</source>
<translation type="unfinished" />
</message>
<message>
<source>Circles and ellipses</source>
<translation type="unfinished" />
</message>
<message>
<source>Penalty on long ellipses</source>
<translation type="unfinished" />
</message>
<message>
<source>0 is none, 0.5 is medium and 1 is strong. Without one, thin ellipses win by chance.</source>
<translation type="unfinished" />
</message>
<message>
<source>Secondary clusters</source>
<translation type="unfinished" />
</message>
<message>
<source>How far a reported cluster may overlap a likelier one.</source>
<translation type="unfinished" />
</message>
<message>
<source>Share no location with a likelier one</source>
<translation type="unfinished" />
</message>
<message>
<source>Have no centre in a likelier one</source>
<translation type="unfinished" />
</message>
<message>
<source>Find outbreaks (space-time scan)</source>
<translation type="unfinished" />
</message>
<message>
<source>Finds where and when cases were more, or fewer, than expected, and tests whether that is chance.</source>
<translation type="unfinished" />
</message>
<message>
<source>You have cases or incidents with dates, one a row or counted by place and date. With a population, keep the Poisson model. With cases only, choose the permutation model, which compares each place with its own past. To watch for outbreaks as they begin, make the scan prospective.</source>
<translation type="unfinished" />
</message>
<message>
<source>Each cluster is an area for a span of time; QGIS's temporal controller shows it for just that time. The p-value allows for having looked at every place and time. A recurrence of 1,000 days means that chance alone would raise such an alarm once in 1,000 days. The report plots each cluster's cases over time.</source>
<translation type="unfinished" />
</message>
<message>
<source>outbreak, space-time, surveillance, prospective, permutation, satscan, kulldorff, cluster, crime, date</source>
<translation type="unfinished" />
</message>
<message>
<source>Find hotspots (spatial scan)</source>
<translation type="unfinished" />
</message>
<message>
<source>Finds the circles or ellipses in which a rate stands out, and tests whether that could be chance.</source>
<translation type="unfinished" />
</message>
<message>
<source>You have districts or points with cases and a population, cases and controls, or a measurement, and want to know where the rate is unusually high or low. If the cases are in a spreadsheet or a layer of incidents, give the districts as the separate layer of locations, under the advanced parameters.</source>
<translation type="unfinished" />
</message>
<message>
<source>Orange places lie in a hotspot that is unlikely to be chance, and blue ones in a cold spot. A relative risk of 1.5 means a rate 50% higher inside than outside. The p-value already allows for having looked everywhere. A cluster's edge is approximate: not every place inside has a high rate.</source>
<translation type="unfinished" />
</message>
<message>
<source>hotspot, cluster, satscan, kulldorff, disease, crime, outbreak, poisson, bernoulli, circle, ellipse</source>
<translation type="unfinished" />
</message>
<message>
<source>Unit of time</source>
<translation type="unfinished" />
</message>
<message>
<source>Clusters last whole units. Weeks are counted back from the end of the study period.</source>
<translation type="unfinished" />
</message>
<message>
<source>Day</source>
<translation type="unfinished" />
</message>
<message>
<source>Week</source>
<translation type="unfinished" />
</message>
<message>
<source>Month</source>
<translation type="unfinished" />
</message>
<message>
<source>Year</source>
<translation type="unfinished" />
</message>
<message>
<source>Only clusters that are still going on (prospective)</source>
<translation type="unfinished" />
</message>
<message>
<source>For surveillance: looks only for clusters that last to the end of the study period.</source>
<translation type="unfinished" />
</message>
<message>
<source>First day of the study period</source>
<translation type="unfinished" />
</message>
<message>
<source>Such as 2024-01-01. Without it, the start of the unit that holds the first date.</source>
<translation type="unfinished" />
</message>
<message>
<source>Last day of the study period</source>
<translation type="unfinished" />
</message>
<message>
<source>Such as 2024-12-31. Without it, the end of the unit that holds the last date.</source>
<translation type="unfinished" />
</message>
<message>
<source>Longest study period (units of time)</source>
<translation type="unfinished" />
</message>
<message>
<source>Uses only the latest so many units, so that a scan that is run every day needs no first day.</source>
<translation type="unfinished" />
</message>
<message>
<source>Longest cluster (% of the study period)</source>
<translation type="unfinished" />
</message>
<message>
<source>Not used if the longest cluster is given in units of time.</source>
<translation type="unfinished" />
</message>
<message>
<source>Longest cluster (units of time)</source>
<translation type="unfinished" />
</message>
<message>
<source>The longest outbreak that you look for. Without it, half the study period, which can be slow for days.</source>
<translation type="unfinished" />
</message>
<message>
<source>Shortest cluster (units of time)</source>
<translation type="unfinished" />
</message>
<message>
<source>Briefer ones are not tried.</source>
<translation type="unfinished" />
</message>
<message>
<source>Adjust for time</source>
<translation type="unfinished" />
</message>
<message>
<source>Removes what is common to the whole map: a trend or a season, or the weekly rhythm of daily counts. The permutation model always allows for each period's total.</source>
<translation type="unfinished" />
</message>
<message>
<source>No</source>
<translation type="unfinished" />
</message>
<message>
<source>For each period's total</source>
<translation type="unfinished" />
</message>
<message>
<source>For the day of the week</source>
<translation type="unfinished" />
</message>
<message>
<source>The probability model. With cases but no population, choose the permutation model.</source>
<translation type="unfinished" />
</message>
<message>
<source>Gamma (not in space and time)</source>
<translation type="unfinished" />
</message>
<message>
<source>Normal (not in space and time)</source>
<translation type="unfinished" />
</message>
<message>
<source>Cases only (space-time permutation)</source>
<translation type="unfinished" />
</message>
<message>
<source>How far a reported cluster may overlap a likelier one. The last two can show a second outbreak.</source>
<translation type="unfinished" />
</message>
<message>
<source>Share no location with a likelier one at the same time</source>
<translation type="unfinished" />
</message>
<message>
<source>As in SaTScan 10.3 (no overlap, unless apart in time)</source>
<translation type="unfinished" />
</message>
<message>
<source>A list of cases, or counts by location and date.</source>
<translation type="unfinished" />
</message>
<message>
<source>Poisson and permutation: categories, such as age group and sex, to adjust for.</source>
<translation type="unfinished" />
</message>
<message>
<source>In space and time, {setting} must be Poisson, Bernoulli or permutation.</source>
<translation type="unfinished" />
</message>
<message>
<source>A scan in space and time needs the date of each row.</source>
<translation type="unfinished" />
</message>
<message>
<source>In the Bernoulli model the controls have dates too, so they must be in the input's own rows. Clear {setting}, or choose the Poisson model.</source>
<translation type="unfinished" />
</message>
<message>
<source>If you have cases only, choose the permutation model under {setting}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Most locations in a cluster</source>
<translation type="unfinished" />
</message>
<message>
<source>A second limit on size, beside the share of the population.</source>
<translation type="unfinished" />
</message>
<message>
<source>Screening p-value</source>
<translation type="unfinished" />
</message>
<message>
<source>Only a location whose own p-value is below this may enter a cluster, so that ordinary ones cannot string chance highs together. Lower gives tighter clusters; 1 is the unrestricted scan, which has little power.</source>
<translation type="unfinished" />
</message>
<message>
<source>Bootstraps, to map each cluster's core and edge</source>
<translation type="unfinished" />
</message>
<message>
<source>Simulated data sets that show how surely each location belongs to a cluster. 200 is enough; 0 skips it.</source>
<translation type="unfinished" />
</message>
<message>
<source>Tree of zones</source>
<translation type="unfinished" />
</message>
<message>
<source>A table of every candidate zone, and the zone that it grows into.</source>
<translation type="unfinished" />
</message>
<message>
<source>Candidate zones</source>
<translation type="unfinished" />
</message>
<message>
<source>Find hotspots of any shape (upper level set scan)</source>
<translation type="unfinished" />
</message>
<message>
<source>Finds connected areas of any shape in which a rate stands out, and tests whether that could be chance.</source>
<translation type="unfinished" />
</message>
<message>
<source>You expect hotspots to follow a river, a road or a coast, and each location has enough data to show a rate of its own: several cases, or a measurement. For compact hotspots, or with only a case or two in each location, the spatial scan finds more.</source>
<translation type="unfinished" />
</message>
<message>
<source>Orange places lie in a hotspot that is unlikely to be chance, and blue ones in a cold spot. The p-value already allows for having tried every shape. An outline follows chance as well as risk: ask for bootstraps, and the map shows each hotspot's core dark and its doubtful edge pale.</source>
<translation type="unfinished" />
</message>
<message>
<source>hotspot, cluster, irregular, shape, uls, upper level set, patil, river, road, adjacency, gamma, rainfall</source>
<translation type="unfinished" />
</message>
<message>
<source> or </source>
<translation type="unfinished" />
</message>
<message>
<source>{because} Set {parameters}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Set only one of {parameters}.</source>
<translation type="unfinished" />
</message>
<message>
<source>not set</source>
<translation type="unfinished" />
</message>
<message>
<source>The name or code of the area that the respondent lives in.</source>
<translation type="unfinished" />
</message>
<message>
<source>What to estimate: income or consumption, or 1 for poor and 0 for not poor.</source>
<translation type="unfinished" />
</message>
<message>
<source>Poverty line</source>
<translation type="unfinished" />
</message>
<message>
<source>The estimate becomes the share of values below this line. Without a line, it is the mean.</source>
<translation type="unfinished" />
</message>
<message>
<source>Poverty line of each respondent</source>
<translation type="unfinished" />
</message>
<message>
<source>In place of one line for all, where it differs by region or by household.</source>
<translation type="unfinished" />
</message>
<message>
<source>Survey weight</source>
<translation type="unfinished" />
</message>
<message>
<source>How many the respondent stands for. For a rate among people, use the household's weight times its size.</source>
<translation type="unfinished" />
</message>
<message>
<source>Stratum</source>
<translation type="unfinished" />
</message>
<message>
<source>The strata within which the sample was drawn.</source>
<translation type="unfinished" />
</message>
<message>
<source>Sampling unit</source>
<translation type="unfinished" />
</message>
<message>
<source>The village or block that was drawn first (the PSU). If the survey has them, errors are too small without it.</source>
<translation type="unfinished" />
</message>
<message>
<source>Effective sample size from</source>
<translation type="unfinished" />
</message>
<message>
<source>The source of n_eff. Before a model, choose the pooled design effect if areas have only a few sampling units.</source>
<translation type="unfinished" />
</message>
<message>
<source>Each area's own variance</source>
<translation type="unfinished" />
</message>
<message>
<source>The pooled design effect</source>
<translation type="unfinished" />
</message>
<message>
<source>Areas</source>
<translation type="unfinished" />
</message>
<message>
<source>The map of the areas. The result then has all its features and fields, the unsampled areas too.</source>
<translation type="unfinished" />
</message>
<message>
<source>Name or code in the areas</source>
<translation type="unfinished" />
</message>
<message>
<source>Direct estimates</source>
<translation type="unfinished" />
</message>
<message>
<source>A row for each area.</source>
<translation type="unfinished" />
</message>
<message>
<source>Estimate of the whole survey</source>
<translation type="unfinished" />
</message>
<message>
<source>Pooled design effect</source>
<translation type="unfinished" />
</message>
<message>
<source>Direct estimates from a survey</source>
<translation type="unfinished" />
</message>
<message>
<source>Estimates each area's rate or mean from its own respondents, with errors that follow the survey's design.</source>
<translation type="unfinished" />
</message>
<message>
<source>You have a survey with one row for each household or person, and want a poverty rate or a mean for each district. Give the map of the areas too, with its census fields, and the result is ready for small-area estimation.</source>
<translation type="unfinished" />
</message>
<message>
<source>The estimate is a proportion, from 0 to 1, if you gave a poverty line. The CV is its error as a share of it: above 0.3 it is too uncertain to publish. The layer's second style, Reliability, maps that. With a few dozen households in an area most estimates are unreliable, and small-area estimation is the next step.</source>
<translation type="unfinished" />
</message>
<message>
<source>survey, household, poverty, weights, strata, psu, domain, design effect, standard error, headcount</source>
<translation type="unfinished" />
</message>
<message>
<source>Survey</source>
<translation type="unfinished" />
</message>
<message>
<source>One row for each respondent: a layer, a spreadsheet or a CSV file.</source>
<translation type="unfinished" />
</message>
<message>
<source>The survey's own estimate: a proportion from 0 to 1, or a mean. Empty where an area was not sampled.</source>
<translation type="unfinished" />
</message>
<message>
<source>Its sample size</source>
<translation type="unfinished" />
</message>
<message>
<source>For proportions: the n_eff of Direct estimates, or the respondents. Give this, a standard error or a variance.</source>
<translation type="unfinished" />
</message>
<message>
<source>Or its standard error</source>
<translation type="unfinished" />
</message>
<message>
<source>In the same units as the estimate.</source>
<translation type="unfinished" />
</message>
<message>
<source>Or its variance</source>
<translation type="unfinished" />
</message>
<message>
<source>The square of the standard error.</source>
<translation type="unfinished" />
</message>
<message>
<source>Design effect</source>
<translation type="unfinished" />
</message>
<message>
<source>The sample size is divided by it. Keep 1 if that is already an effective size, such as n_eff.</source>
<translation type="unfinished" />
</message>
<message>
<source>Transformation</source>
<translation type="unfinished" />
</message>
<message>
<source>Choose the arcsine for rates: it keeps estimates and intervals between 0 and 1, and weighs the areas fairly.</source>
<translation type="unfinished" />
</message>
<message>
<source>None (for means)</source>
<translation type="unfinished" />
</message>
<message>
<source>Arcsine square root (for proportions)</source>
<translation type="unfinished" />
</message>
<message>
<source>Fitting method</source>
<translation type="unfinished" />
</message>
<message>
<source>How the variance between areas is estimated. REML is the usual choice.</source>
<translation type="unfinished" />
</message>
<message>
<source>REML</source>
<translation type="unfinished" />
</message>
<message>
<source>Fay-Herriot moments</source>
<translation type="unfinished" />
</message>
<message>
<source>Errors by</source>
<translation type="unfinished" />
</message>
<message>
<source>How each estimate's mean squared error is found. The three usually agree, and the first is the quickest.</source>
<translation type="unfinished" />
</message>
<message>
<source>Analytic formula</source>
<translation type="unfinished" />
</message>
<message>
<source>Jackknife</source>
<translation type="unfinished" />
</message>
<message>
<source>Parametric bootstrap</source>
<translation type="unfinished" />
</message>
<message>
<source>Official overall rate</source>
<translation type="unfinished" />
</message>
<message>
<source>The estimates are scaled so that their mean, weighted by the population, meets it. For 12%, give 0.12.</source>
<translation type="unfinished" />
</message>
<message>
<source>The people, or the households, that each area's rate is of.</source>
<translation type="unfinished" />
</message>
<message>
<source>One row for each area, sampled or not, with its predictors: such as the result of Direct estimates.</source>
<translation type="unfinished" />
</message>
<message>
<source>Variance between areas, on the model's scale</source>
<translation type="unfinished" />
</message>
<message>
<source>Median of the direct variance over the model's MSE</source>
<translation type="unfinished" />
</message>
<message>
<source>Unsampled areas</source>
<translation type="unfinished" />
</message>
<message>
<source>Factor that meets the official rate</source>
<translation type="unfinished" />
</message>
<message>
<source>The model needs to know how precise each direct estimate is.</source>
<translation type="unfinished" />
</message>
<message>
<source>Small-area estimates</source>
<translation type="unfinished" />
</message>
<message>
<source>The areas, each with its estimate.</source>
<translation type="unfinished" />
</message>
<message>
<source>Small-area estimation (Fay-Herriot)</source>
<translation type="unfinished" />
</message>
<message>
<source>Makes a survey's estimates for small areas more reliable, by drawing on predictors known for all of them.</source>
<translation type="unfinished" />
</message>
<message>
<source>A survey has too few respondents in most areas and none in some, and you have census or register figures for them all. Start from the result of Direct estimates: choose estimate and n_eff and, for a rate, the arcsine. For a mean, choose its standard error.</source>
<translation type="unfinished" />
</message>
<message>
<source>The field sae blends the area's own estimate with what its predictors suggest; the smaller the sample, the more the predictors count. Quote it with its 95% interval, sae_lo to sae_hi. Areas with a dashed outline had no sample, so their estimates are synthetic. The layer's second style, Reliability, shows which are fit to publish.</source>
<translation type="unfinished" />
</message>
<message>
<source>small area, sae, fay-herriot, eblup, empirical bayes, poverty map, survey, shrinkage, benchmarking</source>
<translation type="unfinished" />
</message>
<message>
<source>The areas' weights in the official overall rate.</source>
<translation type="unfinished" />
</message>
<message>
<source>Bootstrap replicates</source>
<translation type="unfinished" />
</message>
<message>
<source>Used only for errors by the bootstrap.</source>
<translation type="unfinished" />
</message>
<message>
<source>The second is customary, but takes a survey for a census and so finds hotspots on nearly any map.</source>
<translation type="unfinished" />
</message>
<message>
<source>Allow for the survey's error</source>
<translation type="unfinished" />
</message>
<message>
<source>Treat the estimates as counted cases (Bernoulli)</source>
<translation type="unfinished" />
</message>
<message>
<source>The areas, each with its estimate and its cluster.</source>
<translation type="unfinished" />
</message>
<message>
<source>Find hotspots in survey estimates</source>
<translation type="unfinished" />
</message>
<message>
<source>Estimates each area's rate, and finds where high rates lie together, allowing for the survey's error.</source>
<translation type="unfinished" />
</message>
<message>
<source>Your rates come from a survey, not from a count of everyone, and you want to know where poverty or the like is concentrated. Start from the result of Direct estimates: choose estimate, n_eff, the arcsine, the population and some predictors. The ready-made model From survey to hotspots does both steps in one run.</source>
<translation type="unfinished" />
</message>
<message>
<source>Orange areas lie in a hotspot that is unlikely to be chance. Each cluster has its people (population), its estimated poor (observed) and its relative risk: 1.5 means a rate 50% higher inside than outside. The layer's other styles map the estimates and their reliability. A hotspot's edge is approximate.</source>
<translation type="unfinished" />
</message>
<message>
<source>poverty, hotspot, cluster, survey, small area, sae, fay-herriot, scan, satscan, normal, bernoulli</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} must hold numbers only.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} must hold one number for each row, but its shape is {shape}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} is missing or infinite for {rows}. Fill in the values, or leave those rows out.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} is negative ({values}) for {rows}. Correct the values or, if they are a code for "unknown", empty those cells.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} holds fractions ({values}) for {rows}. This method needs counts, not rates or percentages: choose a field of whole numbers.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} is too large to be a count for {rows}. Check that it is the right field.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} must have one row for each point and two columns, but its shape is {shape}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Coordinates are missing for {rows}. Fill them in, or leave those rows out.</source>
<translation type="unfinished" />
</message>
<message>
<source>{setting} is {value}. Make it more than {low}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{setting} is {value}. Make it at least {low}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{setting} is {value:,}. Reduce it to {high:,} or less.</source>
<translation type="unfinished" />
</message>
<message>
<source>{setting} is {value!r}. Choose one of: {choices}.</source>
<translation type="unfinished" />
</message>
<message>
<source>No Dask scheduler answers at "{address}". Start one with `dask scheduler`, correct the address, or leave it empty to use this computer.</source>
<translation type="unfinished" />
</message>
<message>
<source>The Dask cluster failed during the run ({reason}). Check its scheduler and its workers' memory, and run again.</source>
<translation type="unfinished" />
</message>
<message>
<source>The Dask scheduler at {address} has no workers. Start some with `dask worker {address}`.</source>
<translation type="unfinished" />
</message>
<message>
<source>The Dask workers {workers} lack this version of Hotspot Statistics. Install it there with pip, and restart them.</source>
<translation type="unfinished" />
</message>
<message>
<source>Some predictors are nearly collinear, so their separate effects are poorly determined. The variance inflation factor (VIF) is above {limit:g} for {terms}. Consider leaving one of them out.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give the predictors and the categories by name: a dictionary with a column for each name.</source>
<translation type="unfinished" />
</message>
<message>
<source>The category "{name}" must hold one value for each row, but its shape is {shape}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The category "{name}" is missing for {rows}. Fill in the values, or leave those rows out.</source>
<translation type="unfinished" />
</message>
<message>
<source>The model has {count:,} terms ({terms}), and the limit is {limit:,}. Each level of a category is a term: merge levels, or use fewer predictors.</source>
<translation type="unfinished" />
</message>
<message>
<source>There are too few rows to fit: {count} for {size} terms ({terms}), which need at least {needed}. Add rows, or use fewer predictors and categories.</source>
<translation type="unfinished" />
</message>
<message>
<source>Two terms would both be called {terms}. Rename one of the fields.</source>
<translation type="unfinished" />
</message>
<message>
<source>The predictor "{name}" is constant ({value:g} in every fitted row), so it can explain nothing. Leave it out.</source>
<translation type="unfinished" />
</message>
<message>
<source>The category "{name}" is constant ("{level}" in every row), so it can explain nothing. Leave it out.</source>
<translation type="unfinished" />
</message>
<message>
<source>No row with data has the level {levels} of the category "{name}", so nothing can be predicted for {rows}. Merge that level with another.</source>
<translation type="unfinished" />
</message>
<message>
<source>The predictors {terms} are collinear: one of them follows from the others, as with one measure in two units or shares that add up to 100. Leave one of them out.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} must have two columns of row positions, from 0 to {last}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Islands joined to their nearest neighbour: {rows}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} must be a list of shapely polygons.</source>
<translation type="unfinished" />
</message>
<message>
<source>There is no polygon for {rows}. Neighbours by the queen or rook rule need boundaries: draw them, leave those rows out, or choose Delaunay neighbours.</source>
<translation type="unfinished" />
</message>
<message>
<source>The coordinates of {rows} are not longitudes and latitudes. Check their order and their CRS.</source>
<translation type="unfinished" />
</message>
<message>
<source>One cell covers the whole study area, so there is nothing to compare. Use smaller cells.</source>
<translation type="unfinished" />
</message>
<message>
<source>The grid is set twice. Give either {size}, or {columns} and {rows}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The grid would have {columns:,.0f} by {rows:,.0f} cells, and the limit is {limit:,} in all. Use larger cells; a cell size is in metres, whatever the layer's CRS.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} has no area. Give polygons, or an extent with both width and height.</source>
<translation type="unfinished" />
</message>
<message>
<source>The points lie on one line or at one place, so they enclose no area. Give a study area or an extent.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} must hold shapely polygons.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} has coordinates that are not numbers. Check its CRS.</source>
<translation type="unfinished" />
</message>
<message>
<source>"{layer}" has {count:,} rows, and the limit is {limit:,}. Reduce them: filter the layer, or sum its rows by location first.</source>
<translation type="unfinished" />
</message>
<message>
<source>There are {count:,} locations, and the limit is {limit:,}. Reduce them: count the rows into areas, or analyse one region at a time.</source>
<translation type="unfinished" />
</message>
<message>
<source>There are more than {limit:,} pairs of neighbours, which is the limit. Reduce the tolerance, or merge the features that lie on top of each other.</source>
<translation type="unfinished" />
</message>
<message>
<source>There are {strata:,} categories at each of {locations:,} locations, and the limit is {limit:,} in all. Reduce them: adjust for fewer fields, or for groups of ages instead of ages.</source>
<translation type="unfinished" />
</message>
<message>
<source>There are {places:,} places by {periods:,} dates or periods, and the limit is {limit:,} in all. Count the rows into areas, use longer periods, or shorten the study period.</source>
<translation type="unfinished" />
</message>
<message>
<source>This needs the Python package {package}, version {version} or later. Install it with `python -m pip install "{package}&gt;={version}"` (on Windows, in the OSGeo4W Shell), then restart QGIS.</source>
<translation type="unfinished" />
</message>
<message>
<source>There are too few sites: {count}, where this test needs at least 3.</source>
<translation type="unfinished" />
</message>
<message>
<source>{small:,} of {cells:,} cells are less than half the size of the largest. Small cells tend to lack everything, which the chi-square test mistakes for association. Use smaller cells, or a rectangle.</source>
<translation type="unfinished" />
</message>
<message>
<source>The first kind</source>
<translation type="unfinished" />
</message>
<message>
<source>The second kind</source>
<translation type="unfinished" />
</message>
<message>
<source>{kind} is present in every cell or in none, so presence cannot be tested and there is no verdict. Use smaller cells, or read the correlation of the counts.</source>
<translation type="unfinished" />
</message>
<message>
<source>An expected count in the table of presence is below 5, which spoils the chi-square p-value. The verdict does not rest on it.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} has no population inside the study area. Check that it covers the same region, and its CRS.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} has people but no area for {rows}. Repair those polygons, or leave them out.</source>
<translation type="unfinished" />
</message>
<message>
<source>All the baseline's population is in one cell, so there is nothing to compare. Use smaller cells.</source>
<translation type="unfinished" />
</message>
<message>
<source>The grid has {cells:,} cells for {points:,} points, so nearly all are empty and the test can find little. Use larger cells.</source>
<translation type="unfinished" />
</message>
<message>
<source>The baseline's {count:,} points are taken as the whole population. If they are a sample, such as controls, their own chance variation makes the incidents look more clustered than they are: use the nearest-neighbour test, which allows for it.</source>
<translation type="unfinished" />
</message>
<message>
<source>Each baseline point puts all its population in one cell. If the points are the centres of areas that are not much smaller than the cells, that alone makes the incidents look clustered: give the areas as polygons.</source>
<translation type="unfinished" />
</message>
<message>
<source>Points of the second layer lie outside the study area: {rows}. They were kept, since one of them may be the nearest. If they should be inside, check the CRS of each layer.</source>
<translation type="unfinished" />
</message>
<message>
<source>Random labelling and the toroidal shift reuse the observed points, so they have no use for a baseline. Clear {baseline}, or choose randomness in {setting}.</source>
<translation type="unfinished" />
</message>
<message>
<source>A toroidal shift needs a study area that is a rectangle along the map's axes, and this one fills only {share:.0%} of its bounding box. Give a rectangular extent that lies inside the observed area, or choose another null model.</source>
<translation type="unfinished" />
</message>
<message>
<source>Some points are at the same location as a point of the second layer: {rows}. They were kept, at distance 0. Check that the two layers do not hold the same records.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} is above the limit of {limit:,} for {rows}. Check the field, or use smaller cells.</source>
<translation type="unfinished" />
</message>
<message>
<source>There are too few counts: {count}, where a fit needs at least 3.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} is 0 everywhere, so there is nothing to fit.</source>
<translation type="unfinished" />
</message>
<message>
<source>The fitted distribution cannot give some of the counts.</source>
<translation type="unfinished" />
</message>
<message>
<source>Too few classes are left for a chi-square test.</source>
<translation type="unfinished" />
</message>
<message>
<source>At its best it is the negative binomial: k tends to 0.</source>
<translation type="unfinished" />
</message>
<message>
<source>At its best it is the Neyman type A: k has no upper bound.</source>
<translation type="unfinished" />
</message>
<message>
<source>The counts fall into too few classes to test whether the best family fits them; the ranking still holds. Use more cells or larger ones, or lower {setting}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Even the best family fits poorly, so do not read a process into its parameters.</source>
<translation type="unfinished" />
</message>
<message>
<source>These cells do not all expect the same count, because they were clipped or follow a baseline. Every family assumes that they do, so the counts look more clustered than they are. Select the whole cells (coverage 1) of a test without a baseline, and fit those.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} must hold one value for each point.</source>
<translation type="unfinished" />
</message>
<message>
<source>Association needs at least two species or types, and there are {count}.</source>
<translation type="unfinished" />
</message>
<message>
<source>There are too few sites: {count}, where this method needs at least 2.</source>
<translation type="unfinished" />
</message>
<message>
<source>There are {species:,} species or types at {sites:,} sites. The limits are {most:,} species, and {records:,} species times sites. Check that the type is not an id, merge rare types or use larger cells.</source>
<translation type="unfinished" />
</message>
<message>
<source>Present at every site or at none, and so of no use: {names}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Among {pairs:,} pairs of species some pass the test by chance, and none here is strong enough to rule that out. The groups may mean nothing. Turn on {setting} to allow for the number of pairs.</source>
<translation type="unfinished" />
</message>
<message>
<source>Splits made among fewer than 20 sites, where the chi-square test is rough: {count}. Read them as a description, or raise {setting}.</source>
<translation type="unfinished" />
</message>
<message>
<source>A count of {largest:,.0f} is more than the number of trials.</source>
<translation type="unfinished" />
</message>
<message>
<source>It needs a variance below the mean.</source>
<translation type="unfinished" />
</message>
<message>
<source>It needs a variance above the mean.</source>
<translation type="unfinished" />
</message>
<message>
<source>The variance is too large for clusters so small. Use more trials.</source>
<translation type="unfinished" />
</message>
<message>
<source>With one trial it is the Poisson distribution.</source>
<translation type="unfinished" />
</message>
<message>
<source>It needs a skewness between the Neyman type A's and the negative binomial's.</source>
<translation type="unfinished" />
</message>
<message>
<source>No formula gives the distances to expect in a baseline population. Set {setting} to 999.</source>
<translation type="unfinished" />
</message>
<message>
<source>Donnelly's correction was made for compact areas with a simple outline, and this one is long or ragged. Rely on the simulated p-value, not on the ratio and Z.</source>
<translation type="unfinished" />
</message>
<message>
<source>Without simulations or an edge correction the test leans towards a verdict of regular, because points near the boundary have fewer neighbours. Set {setting} to 999.</source>
<translation type="unfinished" />
</message>
<message>
<source>The baseline's {count:,} points are not where the incidents were recorded, and are too few to stand for where people live. Simulated incidents pile up on them, so the distances cannot be compared and the verdict is unreliable. Give the baseline as polygons.</source>
<translation type="unfinished" />
</message>
<message>
<source>The baseline has no population where {share:.0%} of the points are: {rows}. Give a baseline that covers the study area. If it is a layer of points, use larger cells, or polygons in its place.</source>
<translation type="unfinished" />
</message>
<message>
<source>Points where the baseline has no population were left out: {left_out}. Check that it covers the area.</source>
<translation type="unfinished" />
</message>
<message>
<source>There are {count:,} points, and the limit is {limit:,}. Analyse one region or period at a time.</source>
<translation type="unfinished" />
</message>
<message>
<source>the second layer</source>
<translation type="unfinished" />
</message>
<message>
<source>the input</source>
<translation type="unfinished" />
</message>
<message>
<source>There are too few points: {count} of {layer} to analyse, where this test needs at least {fewest}. Check the selection, the study area and the CRS of each layer.</source>
<translation type="unfinished" />
</message>
<message>
<source>No study area was given, so the convex hull of the points stands in for it. The hull takes in places where no point could be, such as water, and leaves out empty land around the edge; either can change the verdict. Give the boundary of the area that was observed.</source>
<translation type="unfinished" />
</message>
<message>
<source>With as few points as {count}, only a very strong pattern can be told from chance. A verdict of no pattern says little.</source>
<translation type="unfinished" />
</message>
<message>
<source>Every point of {layer} is outside the study area: {rows}. Check the area, and the CRS of each layer.</source>
<translation type="unfinished" />
</message>
<message>
<source>Points of {layer} outside the study area were left out: {left_out}. Widen the area if they belong in it.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count:,} of the {total:,} points of {layer} are at the same location as another: {rows}. They were kept, and make the pattern look more clustered. If they are duplicates, or were placed at the centre of a street or postcode, remove or correct them. If they are real, give the addresses as the baseline.</source>
<translation type="unfinished" />
</message>
<message>
<source>Points of {layer} are at the same location as another: {rows}. They were kept. Check that they are not one record entered twice.</source>
<translation type="unfinished" />
</message>
<message>
<source>The expected count is below 5 in {small:,} of {cells:,} cells, which spoils the chi-square and Z tests. Quote the simulated p-value, on which the verdict rests.</source>
<translation type="unfinished" />
</message>
<message>
<source>The expected count is below 5 in {small:,} of {cells:,} cells, which spoils the chi-square test on which the verdict rests. Use larger cells, or set {setting} to 999.</source>
<translation type="unfinished" />
</message>
<message>
<source>{share:.0%} of the chi-square comes from single points in slivers of cells that expect almost none. Check that the verdict holds with another size of cell.</source>
<translation type="unfinished" />
</message>
<message>
<source>On the grid of {side} by {side} cells: {reason}</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} simulations can test each grid, but not {grids} grids together, so the overall verdict cannot be significant. Use at least {needed:,} simulations, or fewer grids.</source>
<translation type="unfinished" />
</message>
<message>
<source>Only {placed:,} of {count:,} points found room at least {gap:,.4g} apart. Reduce {distance} or {setting}.</source>
<translation type="unfinished" />
</message>
<message>
<source>With a spread of {spread:,.4g} nearly every point falls outside the study area. Reduce {setting}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{setting} was not used: it belongs to another kind of pattern.</source>
<translation type="unfinished" />
</message>
<message>
<source>With {count} simulations nothing can be significant at {alpha:g}. Raise {setting} to {needed:,} or more.</source>
<translation type="unfinished" />
</message>
<message>
<source>{setting} is {value:,g}, but an adaptive bandwidth counts neighbours: give a whole number from 2 to {count:,}, the number of locations. To give a distance, turn off {adaptive}.</source>
<translation type="unfinished" />
</message>
<message>
<source>There are only {count} rows for {terms} terms. With so few rows the estimates are unstable and the p-values are rough. Use fewer predictors.</source>
<translation type="unfinished" />
</message>
<message>
<source>Overdispersion: {field} varies {dispersion:,.1f} times as much as a Poisson model allows. With such overdispersed counts the ordinary standard errors and p-values are too small, and call too much significant. Use the robust ones, or fit the negative binomial family to each response alone.</source>
<translation type="unfinished" />
</message>
<message>
<source>The counts vary no more than Poisson counts do, so the negative binomial model is the Poisson one, and theta has no finite value.</source>
<translation type="unfinished" />
</message>
<message>
<source>The covariance λ0 is 0: given the predictors, the two responses do not rise together, and a bivariate Poisson model cannot express a negative relation. The fit is that of two separate Poisson models.</source>
<translation type="unfinished" />
</message>
<message>
<source>The covariance λ0 is as large as the marginal link allows: it equals the whole mean of a response for {rows}. The standard errors are rough at such a limit. Compare with the component link.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} is zero for {rows}, where the global model expects about {expected:,.1f} zeros. Check whether those zeros stand for missing reports; if so, leave those rows out.</source>
<translation type="unfinished" />
</message>
<message>
<source>Overdispersion: {field} varies {dispersion:,.1f} times as much as the local Poisson model allows. With such overdispersed counts the model-based errors that you chose are too small, and call too much significant. Choose robust errors.</source>
<translation type="unfinished" />
</message>
<message>
<source>Overdispersion: {field} varies {dispersion:,.1f} times as much as the local Poisson model allows. The robust or bootstrap errors and the permutation test allow for overdispersed counts. AICc does not: it favours the local model, and too narrow a bandwidth.</source>
<translation type="unfinished" />
</message>
<message>
<source>The best bandwidth, {bandwidth:,.6g}, is the narrowest that was searched, so the local fits may be following noise. Compare with a search by cross-validation, or lower {setting}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The predictors are nearly collinear around {rows}, with a condition number above {limit:g}. Their separate effects are poorly determined there. Widen the bandwidth, or leave out a predictor.</source>
<translation type="unfinished" />
</message>
<message>
<source>Most bootstrap samples could not be fitted around {rows}, so nothing is tested there. Widen the bandwidth, or choose robust errors.</source>
<translation type="unfinished" />
</message>
<message>
<source>The cross-validation score is empty, because some location cannot be fitted without its own row. That is a sign of too narrow a bandwidth.</source>
<translation type="unfinished" />
</message>
<message>
<source>Some local fits failed, and their results are empty: {reason}. The statistics of the whole model need every fit, so they are empty too. Widen the bandwidth, or let it be searched for.</source>
<translation type="unfinished" />
</message>
<message>
<source>The search skipped the bandwidth {bandwidth:,.6g}, and narrower ones with the same fault: {reason}.</source>
<translation type="unfinished" />
</message>
<message>
<source>No local model can be fitted with the bandwidth {bandwidth:,.6g}: {reason}. Widen the bandwidth, or let it be searched for.</source>
<translation type="unfinished" />
</message>
<message>
<source>There are too few rows to judge any bandwidth up to {bandwidth:,.6g}: the local fits use them all up. Allow a wider bandwidth, use fewer predictors, or fit the global model.</source>
<translation type="unfinished" />
</message>
<message>
<source>No bandwidth up to {bandwidth:,.6g} gives a fit at every location: {reason}. Allow a wider one, try the Gaussian kernel, or use fewer predictors. Or set {setting}, to see the fits that succeed.</source>
<translation type="unfinished" />
</message>
<message>
<source>the likelihood has no finite maximum around {rows}, as happens where nearly all counts are zero, or where the count shared by two responses explains all of one</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} is zero all around {rows}</source>
<translation type="unfinished" />
</message>
<message>
<source>the model is singular around {rows}, where {terms} is constant or collinear, or neighbours are too few</source>
<translation type="unfinished" />
</message>
<message>
<source>The negative binomial family takes one response. Choose the Poisson family, or leave out {second} and fit each response in a run of its own.</source>
<translation type="unfinished" />
</message>
<message>
<source>This run will take about {time} and {megabytes:,.0f} MB of memory. A lower {permutations} or {widest} would shorten it.</source>
<translation type="unfinished" />
</message>
<message>
<source>The local fits are done. The permutation test repeats them {count:,} times, which will take about {time}. To skip it, set {setting} to 0.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count:,.0f} seconds</source>
<translation type="unfinished" />
</message>
<message>
<source>{count:,.0f} minutes</source>
<translation type="unfinished" />
</message>
<message>
<source>{count:,.1f} hours</source>
<translation type="unfinished" />
</message>
<message>
<source>This run would need about {needed:,.0f} GB of memory, and the limit is {limit:,.0f} GB. Use fewer predictors and categories, or a narrower bandwidth.</source>
<translation type="unfinished" />
</message>
<message>
<source>A model of {terms} terms on {rows:,} rows needs more than {limit:,.0f} GB of memory, which is the limit. Use fewer predictors, or merge the levels of a category.</source>
<translation type="unfinished" />
</message>
<message>
<source>The coefficient of {terms} has no finite estimate, because {field} is zero in the whole block of {rows} that it picks out. Merge that level with another, or leave out the predictor or those rows.</source>
<translation type="unfinished" />
</message>
<message>
<source>The model has no finite estimate for {terms}: the count that the two responses share could explain all of {field} in some rows. If one response is a part of the other, use the part and the rest. Otherwise try the other link, or fit each response alone.</source>
<translation type="unfinished" />
</message>
<message>
<source>The model for {field} did not converge, and the coefficient of {terms} is the least settled. Look for extreme values in it, or leave it out.</source>
<translation type="unfinished" />
</message>
<message>
<source>Moran's I compares every pair of locations, so it was computed on an even sample of at most {limit:,} of them. The model itself uses all the rows.</source>
<translation type="unfinished" />
</message>
<message>
<source>All the rows are at the same location, so nothing can vary locally. Check the coordinates.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} is zero for {rows}, so no count can be expected there. Correct it, or leave those rows out.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} is zero in every row, so there is nothing to explain. Check that it is the right field.</source>
<translation type="unfinished" />
</message>
<message>
<source>{first} and {second} hold the same counts. Choose two different responses.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} has {count:,} locations for {length:,} rows. Give one location for each row.</source>
<translation type="unfinished" />
</message>
<message>
<source>{file} asks for a space-time analysis of cases without dates. Correct PrecisionCaseTimes or AnalysisType.</source>
<translation type="unfinished" />
</message>
<message>
<source>Generic times are shown as dates: time 0 is {date}, and each unit is a day.</source>
<translation type="unfinished" />
</message>
<message>
<source>With AdjustForWeeklyTrends=y the expected cases differ a little from SaTScan's, and so may the clusters: it blends each day's rate with the next day's, whereas here each weekday has its own.</source>
<translation type="unfinished" />
</message>
<message>
<source>Here the simulations keep each period's total, so p-values are a little smaller than SaTScan's.</source>
<translation type="unfinished" />
</message>
<message>
<source>Here a cluster needs two measurements. SaTScan may also report a location that has only one.</source>
<translation type="unfinished" />
</message>
<message>
<source>The location on {where} has other coordinates on an earlier line. Keep one point for each location.</source>
<translation type="unfinished" />
</message>
<message>
<source>There are more than two coordinates on {where}. Hotspot Statistics has neither further dimensions nor time limits for grid points, and an id cannot hold a space. Remove them, or run this in SaTScan.</source>
<translation type="unfinished" />
</message>
<message>
<source>There is no latitude followed by a longitude on {where}. Correct the file or, for coordinates in a plane, set CoordinatesType=0.</source>
<translation type="unfinished" />
</message>
<message>
<source>The date is outside the study period on {where} (a total of {count:,}).</source>
<translation type="unfinished" />
</message>
<message>
<source>{file} counts nobody in the study period and area. Check StartDate, EndDate and the ids.</source>
<translation type="unfinished" />
</message>
<message>
<source>The Bernoulli model has no covariates, so those in {file} are not used.</source>
<translation type="unfinished" />
</message>
<message>
<source>The coordinates file lacks the location on {where}: {ids}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{problem} Correct the files, or set {setting}=1 to leave such lines out.</source>
<translation type="unfinished" />
</message>
<message>
<source>{problem} Such lines are left out.</source>
<translation type="unfinished" />
</message>
<message>
<source>The population has no covariates, so the further columns of {file} are not used.</source>
<translation type="unfinished" />
</message>
<message>
<source>The covariates on {where} are nowhere in {file}. Both files need the same ones, written alike, and the cases have a date before them unless PrecisionCaseTimes is 0.</source>
<translation type="unfinished" />
</message>
<message>
<source>{file} lacks {count:,} figures that other locations have, such as for {id} on {date}. As in SaTScan, the population is 0 then.</source>
<translation type="unfinished" />
</message>
<message>
<source>{file} has covariates, which the normal model here cannot adjust for. Run this analysis in SaTScan.</source>
<translation type="unfinished" />
</message>
<message>
<source>{file} has more than {limit:,} measurements.</source>
<translation type="unfinished" />
</message>
<message>
<source>line {line} of {file}</source>
<translation type="unfinished" />
</message>
<message>
<source>{count:,} lines of {file} ({lines})</source>
<translation type="unfinished" />
</message>
<message>
<source>Column {column} is missing on {where}. Fill it in, or check that ModelType and PrecisionCaseTimes fit the file.</source>
<translation type="unfinished" />
</message>
<message>
<source>a number</source>
<translation type="unfinished" />
</message>
<message>
<source>a number that is not negative</source>
<translation type="unfinished" />
</message>
<message>
<source>a whole number from 0 up</source>
<translation type="unfinished" />
</message>
<message>
<source>a whole number</source>
<translation type="unfinished" />
</message>
<message>
<source>a date such as 2024/3/31</source>
<translation type="unfinished" />
</message>
<message>
<source>Column {column} holds {values} on {where}, but must hold {wanted}. Correct the file.</source>
<translation type="unfinished" />
</message>
<message>
<source>{file} is empty. Check the setting {setting}.</source>
<translation type="unfinished" />
</message>
<message>
<source>SaTScan could not run this analysis. {reason}</source>
<translation type="unfinished" />
</message>
<message>
<source>It has no ellipses on longitudes and latitudes: reproject the layer, or use circles.</source>
<translation type="unfinished" />
</message>
<message>
<source>Set {setting} to 0, 0.5 or 1.</source>
<translation type="unfinished" />
</message>
<message>
<source>Set {setting} to 2 or more.</source>
<translation type="unfinished" />
</message>
<message>
<source>Under this model, let clusters last at most {limit}% of the study period.</source>
<translation type="unfinished" />
</message>
<message>
<source>SaTScan cannot allow for overdispersion. It will find the same clusters, with smaller p-values.</source>
<translation type="unfinished" />
</message>
<message>
<source>The population file holds our expected cases, already adjusted for the weekday, and not people.</source>
<translation type="unfinished" />
</message>
<message>
<source>SaTScan's simulations will not keep each period's total, so its p-values will be a little larger.</source>
<translation type="unfinished" />
</message>
<message>
<source>SaTScan has its own rule for secondary clusters in space and time, so after the most likely one its list may differ. To get the same list here, choose that rule under {setting}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{file} has {setting}="{value}", which is not a valid setting. Correct it, here or in SaTScan.</source>
<translation type="unfinished" />
</message>
<message>
<source>{file} has {setting}="{value}", but there is no such file. Put it in the folder {folder}, or correct the setting.</source>
<translation type="unfinished" />
</message>
<message>
<source>{file} is larger than the limit of {limit:,} MB. Add up its rows by location and date.</source>
<translation type="unfinished" />
</message>
<message>
<source>{file} cannot be read ({reason}). Check its name and that no other program has locked it.</source>
<translation type="unfinished" />
</message>
<message>
<source>{file} is not a SaTScan parameter file. Choose the .prm file that SaTScan saved for the analysis.</source>
<translation type="unfinished" />
</message>
<message>
<source>{file} asks for what Hotspot Statistics cannot do, and the result would differ without it: {settings}. Change these settings, or run this analysis in SaTScan.</source>
<translation type="unfinished" />
</message>
<message>
<source>These settings ask SaTScan for further output, which is not made here: {settings}. The hierarchical clusters are the same without them.</source>
<translation type="unfinished" />
</message>
<message>
<source>With {settings} SaTScan may stop its simulations early or give a Gumbel p-value. Here all simulations are run and the p-value is their rank; the field p_gumbel has the Gumbel one.</source>
<translation type="unfinished" />
</message>
<message>
<source>{settings} is not used: recurrence intervals are for one analysis in each period.</source>
<translation type="unfinished" />
</message>
<message>
<source>{settings} is not used, so every run gives the same p-values.</source>
<translation type="unfinished" />
</message>
<message>
<source>These settings are not among those of SaTScan 10.3 and were not used: {settings}. Check their spelling, and whether they matter to the analysis.</source>
<translation type="unfinished" />
</message>
<message>
<source>SaTScan needs ids that are unique and have no spaces, so "{old}" is "{new}" ({count:,} changed in all).</source>
<translation type="unfinished" />
</message>
<message>
<source>The files cannot be saved in {folder} ({reason}). Choose another folder.</source>
<translation type="unfinished" />
</message>
<message>
<source>There are {points:,} points for {locations:,} locations. Give one point for each location.</source>
<translation type="unfinished" />
</message>
<message>
<source>With {count:,} simulations no p-value can be below {least:.3g}, so no cluster can be significant at {alpha:g}. Raise {setting} to {needed:,} or more.</source>
<translation type="unfinished" />
</message>
<message>
<source>No cluster can include {rows}: each is by itself larger than {setting} allows. Raise that setting, or split those locations into smaller ones.</source>
<translation type="unfinished" />
</message>
<message>
<source>{cases} is larger than {population} for {rows}. The Bernoulli model's population is cases plus controls: correct the values or, if one person can be several cases, use the Poisson model.</source>
<translation type="unfinished" />
</message>
<message>
<source>Everyone is a case: {cases} equals {population} everywhere. The Bernoulli model needs controls too.</source>
<translation type="unfinished" />
</message>
<message>
<source>The counts are overdispersed: apart from any significant clusters, they vary between locations {ratio:,.1f} times as much as the Bernoulli model allows. Nearly any such map has a significant cluster. The Poisson model can allow for overdispersion.</source>
<translation type="unfinished" />
</message>
<message>
<source>The Gamma model needs three or more locations that differ in {values} per unit of {sizes}. Check both fields.</source>
<translation type="unfinished" />
</message>
<message>
<source>Even allowing for any significant clusters, {values} does not follow a Gamma distribution well. A cluster may have another shape than the one found, or the p-values may be wrong. Check that it is a total over {sizes}, not an average, and compare with the normal model, whose test needs no such fit.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} is zero or negative ({values}) for {rows}, and the Gamma model needs positive totals. Use the normal model for such measurements, or the Poisson model for counts.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} is zero or negative for {rows}. Give every cell its size, or leave those rows out.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} is 0 everywhere. Check that it is the right field.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} is missing for {rows}. Fill in the values, or leave those rows out.</source>
<translation type="unfinished" />
</message>
<message>
<source>The normal model needs three or more rows, of a weight above 0, that differ in {field}. Check the field.</source>
<translation type="unfinished" />
</message>
<message>
<source>The Poisson model needs {population} or {expected}. Give one of them.</source>
<translation type="unfinished" />
</message>
<message>
<source>The counts are overdispersed: apart from any significant clusters, they vary between locations {ratio:,.1f} times as much as the Poisson model allows. Nearly any such map has a significant cluster. Turn on {setting} to see which clusters stand out from that variation.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} holds no cases, so there is nothing to scan. Check the field, and any filter or selection.</source>
<translation type="unfinished" />
</message>
<message>
<source>There are cases where {field} is 0, in {rows}. Cases need a population at risk: correct the values, merge those locations with their neighbours, or leave them out.</source>
<translation type="unfinished" />
</message>
<message>
<source>{cases} and {population} must have the same locations and strata.</source>
<translation type="unfinished" />
</message>
<message>
<source>{rows} have cases in a stratum whose {field} is 0 everywhere. Check that the categories are written alike for cases and population, or merge the stratum with another.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} must have a row for each location and a column for each stratum.</source>
<translation type="unfinished" />
</message>
<message>
<source>Scanning about {windows:,.0f} million windows in the data and {simulations:,} simulations. Expect roughly {minutes:,.1f} minutes and {megabytes:,.0f} MB of memory.</source>
<translation type="unfinished" />
</message>
<message>
<source>{rows} have cases in the stratum "{stratum}", whose {field} is 0 or missing everywhere. Check that the categories are written alike for cases and population, or merge it with another.</source>
<translation type="unfinished" />
</message>
<message>
<source>{setting} allows clusters of {longest} of the {count:,} periods, and the shortest has {shortest}. Raise it, or choose a shorter {unit}.</source>
<translation type="unfinished" />
</message>
<message>
<source>There are {runs:,} time spans to try, and the limit is {limit:,}. Reduce {setting}, or choose a longer {unit}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The Poisson model needs {population} or {expected}. Give one of them or, with cases only, choose the space-time permutation model.</source>
<translation type="unfinished" />
</message>
<message>
<source>There are cases where and when {field} is 0, in {rows}, first in the period from {date}. Cases need a population at risk: correct the values, or leave those cases out.</source>
<translation type="unfinished" />
</message>
<message>
<source>The Bernoulli model has no {setting}: its controls already show how numbers change with time. To adjust for a change in the share of cases, use the Poisson model with the people as expected counts.</source>
<translation type="unfinished" />
</message>
<message>
<source>There are {count:,.0f} cases, and the permutation model's limit is {limit:,}. Shorten the study period, or use the Poisson model.</source>
<translation type="unfinished" />
</message>
<message>
<source>The study period, {start} to {end}, is a single period, so nothing can be found in time. Choose a shorter {unit}, or use the spatial scan.</source>
<translation type="unfinished" />
</message>
<message>
<source>Adjusting for the weekday needs periods of one day, and at least 14 of them. Change {unit} or {setting}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The study period would end on {end}, before it starts on {start}. Correct {first} or {last}.</source>
<translation type="unfinished" />
</message>
<message>
<source>From {start} to {end} there are {count:,} periods, and the limit is {limit:,}. Look for a mistyped date, shorten the study period, or choose a longer {unit}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} holds no dates. Check that it is the right field.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} must hold dates such as 2024-03-31, with none missing.</source>
<translation type="unfinished" />
</message>
<message>
<source>The last period, which ends on {end}, has no cases anywhere; the latest are from the period that ends on {latest}. If reports are still to come, set {setting} to the last day with complete data.</source>
<translation type="unfinished" />
</message>
<message>
<source>Outside the significant clusters too, the number of cases changes between periods {ratio:,.1f} times as much as chance allows: a trend, a season or a weekly rhythm. A cluster may only mark a time when cases were high everywhere. Set {setting} to each period's total to see what is local.</source>
<translation type="unfinished" />
</message>
<message>
<source>{dates} and {strata} must hold one value for each row.</source>
<translation type="unfinished" />
</message>
<message>
<source>A space-time scan needs the dates of the cases. Give {field}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} gives only the week, month or year for {rows}, which does not tell the period. Choose a {unit} that is as long, with a study period of whole ones, or give the full dates.</source>
<translation type="unfinished" />
</message>
<message>
<source>There are no cases from {start} to {end}; {count:,} lie outside that study period. Check {first}, {last} and the data.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cases outside the study period, {start} to {end}, are left out: {count:,}, in {rows}.</source>
<translation type="unfinished" />
</message>
<message>
<source>There is no case between {one} and {other}, which is most of the study period. Look for a mistyped year, or set {first} and {last}.</source>
<translation type="unfinished" />
</message>
<message>
<source>There is no neighbour for {rows}, so each can only be a cluster by itself. If thin gaps part the boundaries, raise {tolerance}; if these are real islands, {islands} can join them to the nearest location.</source>
<translation type="unfinished" />
</message>
<message>
<source>The map falls into {count:,} separate groups of neighbours, and no cluster can span two of them. Cut off from the largest: {rows}. To let clusters cross the gaps, raise {tolerance} or choose Delaunay neighbours.</source>
<translation type="unfinished" />
</message>
<message>
<source>None of the {count:,} locations stands out enough by itself to pass the screen, so there was no zone to test. Raise {setting}, merge the locations into larger ones, or use the circular scan.</source>
<translation type="unfinished" />
</message>
<message>
<source>The most likely cluster sprawls: its {count:,} locations make up {share:.0%} of the population, and {ordinary:,} of them are unremarkable by themselves. Without the screen, chance alone strings such zones together, so the outline says little and a real hotspot is easily missed. Set {setting} to {usual:g}.</source>
<translation type="unfinished" />
</message>
<message>
<source>No zone can pass through {rows}, for want of a population or data.</source>
<translation type="unfinished" />
</message>
<message>
<source>The neighbours must be an Adjacency of the same {count:,} locations as the points.</source>
<translation type="unfinished" />
</message>
<message>
<source>Growing {trees:,} trees of zones on {count:,} locations. Expect roughly {minutes:,.1f} minutes and {megabytes:,.0f} MB of memory.</source>
<translation type="unfinished" />
</message>
<message>
<source>{setting} must be a number.</source>
<translation type="unfinished" />
</message>
<message>
<source>{setting} is {value:g}, but the estimates are proportions, from 0 to 1. If it is a percentage, give {proportion:g} instead.</source>
<translation type="unfinished" />
</message>
<message>
<source>The estimates average {mean:.4g}, and no positive factor scales them to {value:g}. Check {setting}, or leave it empty.</source>
<translation type="unfinished" />
</message>
<message>
<source>Every area counted equally towards the official figure. If that is a rate among people, give {field}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Meeting the official figure multiplied the estimates by {factor:.3g}. So large a change suggests other units (a percentage for a proportion), another definition or another year: check {setting}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The direct estimate is far from what the predictors suggest for {rows}. Check those figures: if they are right, the model pulls them too far towards the other areas.</source>
<translation type="unfinished" />
</message>
<message>
<source>The residuals are not normally distributed (p &lt; {level:g}), so the intervals are only approximate. Another predictor or a transformation may help.</source>
<translation type="unfinished" />
</message>
<message>
<source>The residuals' spread changes with the estimate (p &lt; {level:g}), so some intervals are too wide and others too narrow. Another predictor or a transformation may help.</source>
<translation type="unfinished" />
</message>
<message>
<source>The area variance is estimated as 0: the direct estimates stray from the regression no more than their sampling error explains. Every estimate is then the regression's alone, and its error is probably understated. Check that the sampling variances are not too large, or use fewer predictors.</source>
<translation type="unfinished" />
</message>
<message>
<source>The model has {terms} terms for only {areas} sampled areas, which is too many predictors to estimate well. Allow at least {each} areas for each term: use fewer predictors, or merge categories.</source>
<translation type="unfinished" />
</message>
<message>
<source>Only {areas} areas were sampled. The area variance is poorly determined, so the errors are rough.</source>
<translation type="unfinished" />
</message>
<message>
<source>The predictors of {rows} without a sample lie far outside those of the sampled areas, so their synthetic estimates are extrapolations. Check those predictors.</source>
<translation type="unfinished" />
</message>
<message>
<source>The estimates look like proportions, but the interval leaves the range 0 to 1 for {rows}. Set {setting} to the arcsine, which keeps within it.</source>
<translation type="unfinished" />
</message>
<message>
<source>No respondent has both a value of {field} and a weight above 0. Check that these are the right fields.</source>
<translation type="unfinished" />
</message>
<message>
<source>Every respondent is on the same side of the poverty line, so there is nothing to estimate. Check that the line and {field} are in the same units.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} is {value:g} for every respondent, so there is nothing to estimate. Check that it is the right field.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} lists an area twice. Give each area once.</source>
<translation type="unfinished" />
</message>
<message>
<source>The survey has areas that are not among {field}: {areas}, in {rows}. Correct their names, or add them.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} is 0 for {rows}. Such respondents enter no estimate.</source>
<translation type="unfinished" />
</message>
<message>
<source>These strata have only one sampling unit: {strata}. Each lone unit was compared with the grand mean, which tends to overstate the variance. To avoid that, merge each with a similar stratum.</source>
<translation type="unfinished" />
</message>
<message>
<source>No area has two sampling units that differ, so the design effect cannot be measured and was taken as 1. The errors are probably too small. Check the fields of the areas and the units, or use larger areas.</source>
<translation type="unfinished" />
</message>
<message>
<source>The variance is 0 or undefined in {count:,} of the areas ({areas}): they have one sampling unit, or their units all agree, as when nobody is poor. They were given the survey's pooled variance and design effect ({effect:.2f}), so that they are not taken as exact.</source>
<translation type="unfinished" />
</message>
<message>
<source>The standard error is implausibly small in {count:,} of the areas ({areas}), whose few sampling units happen to agree. Do not quote it, and do not give it to a model, which would trust those areas too much.</source>
<translation type="unfinished" />
</message>
<message>
<source>These areas' effective sample sizes are too large as well. Before fitting a model, set {setting} to the pooled design effect, and give the model n_eff as the sample size.</source>
<translation type="unfinished" />
</message>
<message>
<source>There are {count:,} sampled areas, and the jackknife's limit is {limit:,}. Set {setting} to analytic, which is as good with so many.</source>
<translation type="unfinished" />
</message>
<message>
<source>The jackknife cannot leave out {rows}: each alone decides a coefficient, as the only sampled area of a category does. Merge that category with another, or set {setting} to analytic or bootstrap.</source>
<translation type="unfinished" />
</message>
<message>
<source>The bootstrap needs replicates. Raise {setting} to a few hundred.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} is above 1 ({values}) for {rows}, but these settings need proportions, from 0 to 1. If it holds percentages, divide them and their standard errors by 100.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} is not a proportion ({values}) for {rows}, but these settings need values from 0 to 1. For a poverty rate, give the direct estimates a poverty line. To model a mean, give its variance or standard error and use no transformation.</source>
<translation type="unfinished" />
</message>
<message>
<source>The model needs to know how precise each estimate is. Give exactly one of {variance}, {std_error} and {sample_size}.</source>
<translation type="unfinished" />
</message>
<message>
<source>No area has a direct estimate in {field}. Check that it is the right field.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} is {value:g} in every sampled area, so there is nothing to model. Check that it is the right one.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} is missing for {rows} with an estimate. Fill it in or, where there was no sample, empty the estimate.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} is 0 for {rows} with an estimate. They were treated as not sampled.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} is 0 or missing for every sampled area. Check that it is the right field.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} is 0 or missing for {rows} with an estimate. No survey estimate is exact, so they were given the pooled variance: the mean of the other areas'. If their samples are smaller than most, give variances that allow for it, as Direct estimates does.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} is larger than a proportion's can be for {rows}. If it is in percentage points, divide a standard error by 100, or a variance by 10,000.</source>
<translation type="unfinished" />
</message>
<message>
<source>The estimates look like proportions, but {field} is larger than a proportion's can be for {rows}. Check that it is not in percentage points.</source>
<translation type="unfinished" />
</message>
<message>
<source>{setting} was not used: it applies to sample sizes, and {field} already allows for the design.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} must hold one value for each row, but its shape is {shape}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} is the same in every sampled area, so there is no hotspot to find. Check the field.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} is too small for anyone to be counted as poor. Give it in people, not in thousands or shares.</source>
<translation type="unfinished" />
</message>
<message>
<source>This scan ignores the survey's error: it treats the estimates as a count of everyone, and so finds significant clusters on nearly any map. Do not quote its p-values. For a test, set {setting} to allow for the survey's error.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} does not hold proportions, from 0 to 1, so the poor cannot be counted and the clusters are described by their means. If it holds percentages, divide them and their standard errors by 100.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} is 0 for {rows} that the survey sampled, so nobody there is counted. Check the population.</source>
<translation type="unfinished" />
</message>
<message>
<source>The significant clusters include {rows} that the survey did not visit. Such an area belongs only because of where it lies: the survey has no evidence of its own rate.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field}: "{value}" was read as {date}, and the others likewise.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} holds {values} for {rows}, which cannot be read as dates like the others. Correct them: the form 2024-03-31 always works.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} is ambiguous: "{value}" could be {one} or {other}, and no other date in the column settles it. Set {setting} to say whether the day, the month or the year comes first, or write the dates like 2024-03-31.</source>
<translation type="unfinished" />
</message>
<message>
<source>The file "{name}" cannot be read near line {line}. Look there for an unclosed quotation mark.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} is ambiguous: "{text}" could be {small:.12g} or {large:.12g}. Store the column as numbers instead of text, or write it without thousands separators and with a number of decimals other than three.</source>
<translation type="unfinished" />
</message>
<message>
<source>groups of three digits are read as thousands</source>
<translation type="unfinished" />
</message>
<message>
<source>the comma is read as the decimal mark</source>
<translation type="unfinished" />
</message>
<message>
<source>percentages are read as fractions</source>
<translation type="unfinished" />
</message>
<message>
<source>In {field} {how}: "{text}" is {value:.12g}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} holds {values} for {rows}. The analysis needs exact figures: get the unsuppressed ones, or merge these areas with their neighbours.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} holds {values}, which is not a number, for {rows}. Correct or empty those cells, or choose another field.</source>
<translation type="unfinished" />
</message>
<message>
<source>{field} mixes decimal points and decimal commas: {values}, for {rows}, does not fit the other rows. Write all its numbers in one way.</source>
<translation type="unfinished" />
</message>
<message>
<source>&lt;p&gt;From a list of cases to today's alerts: the areas in which cases have lately risen by more than chance.&lt;/p&gt;&lt;p&gt;&lt;b&gt;When to use it.&lt;/b&gt; You get new cases or incidents every day, each with a date and a point or an area's code, and have at least some weeks of them. No population is needed: each place is compared with its own past, allowing for the day of the week and for rises on the whole map.&lt;/p&gt;&lt;p&gt;&lt;b&gt;How to read the result.&lt;/b&gt; The layer of alerts is empty on a quiet day. A recurrence of 365 days means that chance alone would give such a cluster about once a year. An alert is a reason to look, not proof of an outbreak: a new clinic or a batch of late reports raises one too.&lt;/p&gt;</source>
<translation type="unfinished" />
</message>
<message>
<source>From a list of cases to today's alerts: the areas in which cases have lately risen by more than chance.</source>
<translation type="unfinished" />
</message>
<message>
<source>outbreak, surveillance, alert, prospective, daily, permutation</source>
<translation type="unfinished" />
</message>
<message>
<source>Daily surveillance</source>
<translation type="unfinished" />
</message>
<message>
<source>Number of cases</source>
<translation type="unfinished" />
</message>
<message>
<source>Day to report on</source>
<translation type="unfinished" />
</message>
<message>
<source>The last day with complete data, such as 2024-12-31. Without it, the date of the latest case.</source>
<translation type="unfinished" />
</message>
<message>
<source>The case's own id or, with a layer of locations, the code of its location.</source>
<translation type="unfinished" />
</message>
<message>
<source>One row for each case or incident: a layer, a spreadsheet or a CSV file.</source>
<translation type="unfinished" />
</message>
<message>
<source>Longest outbreak (days)</source>
<translation type="unfinished" />
</message>
<message>
<source>Outbreaks that began up to so many days ago are looked for.</source>
<translation type="unfinished" />
</message>
<message>
<source>The largest area of an outbreak. In the layer's own units if it has no CRS.</source>
<translation type="unfinished" />
</message>
<message>
<source>Alert at a recurrence of (days)</source>
<translation type="unfinished" />
</message>
<message>
<source>A cluster is an alert if chance alone would give one so strong at most once in so many days. It cannot exceed the simulations plus 1.</source>
<translation type="unfinished" />
</message>
<message>
<source>History used (days)</source>
<translation type="unfinished" />
</message>
<message>
<source>Each place is compared with its own cases in so many days. At least 14.</source>
<translation type="unfinished" />
</message>
<message>
<source>&lt;p&gt;From a survey's households and a map of the areas to poverty rates and hotspots, in one run.&lt;/p&gt;&lt;p&gt;&lt;b&gt;When to use it.&lt;/b&gt; You have one row for each household, and a map of the areas with their population and census predictors. The model makes direct estimates, improves them with the Fay-Herriot model, and scans for hotspots, allowing for the survey's error.&lt;/p&gt;&lt;p&gt;&lt;b&gt;How to read the result.&lt;/b&gt; Orange areas lie in a hotspot that is unlikely to be chance. The field sae is each area's poverty rate, and the layer's other styles map it and its reliability. The survey report has the warnings about the sample; the report has those about the model and the scan.&lt;/p&gt;</source>
<translation type="unfinished" />
</message>
<message>
<source>From a survey's households and a map of the areas to poverty rates and hotspots, in one run.</source>
<translation type="unfinished" />
</message>
<message>
<source>poverty, survey, household, hotspot, small area</source>
<translation type="unfinished" />
</message>
<message>
<source>From survey to hotspots</source>
<translation type="unfinished" />
</message>
<message>
<source>The map of all the areas, sampled or not, with their population and predictors.</source>
<translation type="unfinished" />
</message>
<message>
<source>A household is poor if its value is below this line. Leave it empty only if the value is already 1 or 0.</source>
<translation type="unfinished" />
</message>
<message>
<source>Income or consumption, with a poverty line; or, without one, 1 for poor and 0 for not poor.</source>
<translation type="unfinished" />
</message>
<message>
<source>Survey report</source>
<translation type="unfinished" />
</message>
</context>
</TS>
