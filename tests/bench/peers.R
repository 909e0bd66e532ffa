# Prints the seconds that R takes for one simulation of each piece of work, one "name seconds" to a line.
suppressMessages({library(spatstat); library(vegan); library(sf)})
setwd(commandArgs(TRUE)[1])
set.seed(1)
report <- function(name, count, work) cat(name, system.time(work)[["elapsed"]] / count, "\n")
distances <- function(window) seq(0, min(sidelengths(as.rectangle(window))) / 4, length.out = 101)
points_in <- function(file, window) {
  rows <- read.csv(file)
  suppressWarnings(ppp(rows$x, rows$y, window = window, marks = factor(rows[[3]])))
}

trees <- points_in("lansing.csv", square(924))
curves <- function(points, count, ...) {
  envelope(points, ..., r = distances(Window(points)), correction = "isotropic", nsim = count, verbose = FALSE)
}
cross <- function(simulate) curves(trees, 99, Lcross, i = "hickory", j = "maple", simulate = simulate)
report("labelling", 99, cross(expression(rlabel(trees))))
report("toroidal", 99, cross(expression(rshift(trees, which = "maple"))))
report("csr", 99, curves(unmark(trees), 99, Lest, fix.n = TRUE))

outline <- as.owin(st_set_crs(st_geometry(st_read("urkiola-window.gpkg", quiet = TRUE)), NA))
report("polygon", 9, curves(unmark(points_in("urkiola.csv", outline)), 9, Lest, fix.n = TRUE))

rows <- read.csv("fires.csv")
fires <- points_in("fires.csv", owin(range(rows$x), range(rows$y)))
classes <- nlevels(marks(fires))
count_pairs <- function(labels, neighbours) tabulate((labels - 1L) * classes + labels[neighbours], classes^2)
labels <- as.integer(marks(fires))
neighbours <- as.vector(as.matrix(nnwhich(fires, k = 1:25)))
report("table", 499, for (i in 1:499) count_pairs(sample(labels), neighbours))
report("shifted-table", 19, for (i in 1:19) {
  moved <- rshift(fires)
  count_pairs(as.integer(marks(moved)), as.vector(as.matrix(nnwhich(moved, k = 1:25))))
})

birds <- read.csv("birds.csv")
radians <- cbind(birds$lon, birds$lat) * pi / 180
chords <- dist(cbind(cos(radians[, 2]) * cos(radians[, 1]), cos(radians[, 2]) * sin(radians[, 1]), sin(radians[, 2])))
arcs <- 2 * 6371.0088 * asin(chords / 2)
report("smrpp", 39, mrpp(arcs, birds$species, permutations = 39))

# A hundred discs stand for the 7,680 of one simulation.
counties <- st_read("counties.gpkg", quiet = TRUE)
shapes <- st_geometry(counties)
centres <- st_centroid(shapes[sample(which(counties$unemployment > 0.107), 100)])
radii <- rep(seq(1080, 1153031, length.out = 10), 10)
report("papf", 100 / 7680, for (i in 1:100) sum(st_area(st_intersection(shapes, st_buffer(centres[i], radii[i])))))
