# Times smerc's upper level set test. Arguments: a CSV of the tracts, a CSV of neighbouring rows, the replicates.
# Prints the CPU seconds, the largest statistic, and the rows of its zone counted from 0.
arguments <- commandArgs(trailingOnly = TRUE)
tracts <- read.csv(arguments[1])
pairs <- as.matrix(read.csv(arguments[2], header = FALSE)) + 1
neighbours <- matrix(0, nrow(tracts), nrow(tracts))
neighbours[rbind(pairs, pairs[, 2:1])] <- 1
pbapply::pboptions(type = "none")
invisible(loadNamespace("smerc"))
set.seed(1)
time <- system.time(
  test <- smerc::uls.test(
    tracts[c("x", "y")], tracts$cases, tracts$pop, neighbours,
    nsim = as.integer(arguments[3]), alpha = 0.999, ubpop = 0.5
  )
)
best <- test$clusters[[1]]
cat(time[["user.self"]] + time[["sys.self"]], sprintf("%.10f", best$test_statistic), best$locids - 1, "\n")
