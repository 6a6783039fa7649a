# Times mgcv's fit of a Markov random field and a random effect. Arguments: a CSV of the areas, a CSV of neighbouring
# rows counted from 0. Prints the CPU seconds, and then each area's relative risk.
arguments <- commandArgs(trailingOnly = TRUE)
areas <- read.csv(arguments[1])
pairs <- as.matrix(read.csv(arguments[2], header = FALSE)) + 1
size <- nrow(areas)
neighbours <- matrix(0, size, size, dimnames = list(1:size, 1:size))
neighbours[rbind(pairs, pairs[, 2:1])] <- 1
penalty <- diag(rowSums(neighbours)) - neighbours
areas$spatial <- areas$independent <- factor(1:size)
# mgcv refuses more coefficients than rows, so every area gets a second row that tells nothing.
padded <- rbind(areas, transform(areas, cases = 0, expected = 1e-12))
suppressMessages(library(mgcv))
time <- system.time({
  fit <- bam(
    cases ~ s(spatial, bs = "mrf", xt = list(penalty = penalty)) + s(independent, bs = "re") + offset(log(expected)),
    poisson, padded
  )
  risks <- predict(fit, transform(areas, expected = 1), se.fit = TRUE)
})
cat(time[["user.self"]] + time[["sys.self"]], sprintf("%.8f", exp(risks$fit)), "\n")
