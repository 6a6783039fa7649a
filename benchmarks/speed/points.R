# Rscript points.R points.csv window.csv task simulations: prints CPU seconds, the statistic and its simulated mean.
suppressMessages(library(spatstat))
arguments <- commandArgs(trailingOnly = TRUE)
xy <- read.csv(arguments[1])
outline <- read.csv(arguments[2])
task <- arguments[3]
simulations <- as.integer(arguments[4])

window <- rescue.rectangle(owin(poly = outline))
X <- ppp(xy$x, xy$y, window = window, marks = factor(xy$kind), check = FALSE)
A <- unmark(X[xy$kind == 0])
B <- unmark(X[xy$kind == 1])
plain <- unmark(X)

one_way <- function(a, b) mean(nncross(a, b, what = "dist"))
two_way <- function(a, b) mean(c(nncross(a, b, what = "dist"), nncross(b, a, what = "dist")))
simulated <- function(observed, draw) c(observed, mean(replicate(simulations, draw())))
quadrats <- function(side) quadrat.test(plain, side, method = "MonteCarlo", nsim = simulations)$statistic

tasks <- list(
  quadrats = function() c(quadrats(round(sqrt(npoints(X) / 2))), NaN),
  coarse = function() c(quadrats(10), NaN),
  scales = function() c(sum(sapply(2:20, quadrats)), NaN),
  nearest = function() c(clarkevans.test(plain, correction = "none", nsim = simulations)$statistic, NaN),
  randomness = function() simulated(two_way(A, B), function() two_way(runifpoint(A$n, window), runifpoint(B$n, window))),
  one_way = function() simulated(one_way(A, B), function() one_way(runifpoint(A$n, window), B)),
  labelling = function() simulated(two_way(A, B), function() {
    relabelled <- rlabel(X)
    first <- marks(relabelled) == 0
    two_way(plain[first], plain[!first])
  }),
  toroidal = function() simulated(two_way(A, B), function() two_way(rshift(A, edge = "torus"), B))
)

set.seed(1)
invisible(suppressWarnings(quadrat.test(runifpoint(20), 2)))  # so that loading the packages is not timed
invisible(two_way(runifpoint(20), runifpoint(20)))
seconds <- system.time(answer <- suppressWarnings(tasks[[task]]()))
cat(sprintf("%.12g", c(seconds[["user.self"]] + seconds[["sys.self"]], answer)))
