# Orders the rows of a 0/1 matrix with the methods of R's package seriation, for seriation.py.
# Prints a line for each: its name, its CPU seconds and the rows from 0, separated by tabs.
suppressMessages(library(seriation))
table <- as.matrix(read.table(commandArgs(trailingOnly = TRUE)[1]))

report <- function(name, find) {
  set.seed(1)
  start <- proc.time()
  order <- tryCatch(suppressMessages(suppressWarnings(find())), error = function(fault) {
    message(name, " failed: ", conditionMessage(fault))
    NULL
  })
  seconds <- sum((proc.time() - start)[1:2])
  if (!is.null(order)) cat(name, seconds, paste(order - 1, collapse = " "), sep = "\t", fill = 1e9)
}

for (method in c("CA", "PCA", "BEA", "BEA_TSP")) {
  report(method, function() get_order(seriate(table, method = method), 1))
}
for (distance in c("manhattan", "binary")) {
  for (method in c("ARSA", "GW", "MDS", "OLO", "QAP_2SUM", "R2E", "Spectral", "Spectral_norm", "TSP")) {
    report(paste0(method, ", ", distance), function() get_order(seriate(dist(table, distance), method = method)))
  }
}
