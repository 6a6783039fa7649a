"""The descriptions that the global and the local regression share."""

from ..docstrings import shared_entries

documented = shared_entries(
    """
    response : array_like of int, shape (n,)
        The count to explain in each row, such as cases. Rates and percentages are refused.
    predictors : dict of str to array_like, or None
        A column of n numbers for each predictor, by name. Coefficients are for one unit of it.
    response2 : array_like of int, shape (n,), optional
        A second count that rises and falls with the first, and is no part of it. The two are fitted together.
    categories : dict of str to array_like, optional
        A column of n labels for each categorical predictor. Each level is compared with the first in sort order.
    exposure : array_like, shape (n,), optional
        The population or the expected count, above 0. Its logarithm is the offset, so that the model explains rates.
    family : {"poisson", "negbin"}, default "poisson"
        The distribution of the counts. The negative binomial lets them vary more than Poisson counts do. With two
        responses it gives both the same random factor in each row.
    link : {"component", "marginal"}, default "component"
        For two Poisson counts, each a shared part plus its own: whether the predictors explain the own part
        ("component") or the whole mean ("marginal").
    terms : tuple of str
        The names of the coefficients: "intercept", the predictors, and "<category>_<level>" for each further level.
    fitted : ndarray, shape (responses, n)
        The count that the model expects in each row.
    residual : ndarray, shape (responses, n)
        Pearson's residuals: observed minus fitted, divided by the standard deviation that the model gives.
    """
)
