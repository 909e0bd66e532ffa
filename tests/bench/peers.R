# peers.R NAME FIELD_FOLDER prints the seconds that R takes for one simulation of the work of that name.
suppressMessages(library(spatstat))
field <- commandArgs(TRUE)[2]
set.seed(1)
each <- function(count, work) system.time(work)[["elapsed"]] / count
points_of <- function(x, y, window, marks = NULL) suppressWarnings(ppp(x, y, window = window, marks = marks))
points_in <- function(file, window) {
  rows <- read.csv(file)
  points_of(rows$x, rows$y, window, factor(rows[[3]]))
}
curves <- function(points, count, ...) {
  r <- seq(0, min(sidelengths(as.rectangle(Window(points)))) / 4, length.out = 101)
  each(count, envelope(points, ..., r = r, correction = "isotropic", nsim = count, verbose = FALSE))
}
trees <- points_in("lansing.csv", square(924))
cross <- function(simulate) curves(trees, 99, Lcross, i = "hickory", j = "maple", simulate = simulate)
fires <- with(read.csv("fires.csv"), points_of(x, y, owin(range(x), range(y)), factor(cause)))
count_pairs <- function(labels, neighbours) tabulate((labels - 1L) * 4L + labels[neighbours], 16)
neighbours_in <- function(points) as.vector(as.matrix(nnwhich(points, k = 1:25)))

work <- list(
  labelling = function() cross(expression(rlabel(trees))),
  toroidal = function() cross(expression(rshift(trees, which = "maple"))),
  csr = function() curves(unmark(trees), 99, Lest, fix.n = TRUE),
  polygon = function() {
    outline <- as.owin(sf::st_set_crs(sf::st_geometry(sf::st_read("urkiola-window.gpkg", quiet = TRUE)), NA))
    curves(unmark(points_in("urkiola.csv", outline)), 9, Lest, fix.n = TRUE)
  },
  table = function() {
    labels <- as.integer(marks(fires))
    neighbours <- neighbours_in(fires)
    each(499, for (i in 1:499) count_pairs(sample(labels), neighbours))
  },
  `shifted-table` = function() {
    each(19, for (i in 1:19) {
      moved <- rshift(fires)
      count_pairs(as.integer(marks(moved)), neighbours_in(moved))
    })
  },
  smrpp = function() {
    mrpp <- vegan::mrpp
    birds <- read.csv("birds.csv")
    east <- birds$lon * pi / 180
    north <- birds$lat * pi / 180
    arcs <- 2 * 6371.0088 * asin(dist(cbind(cos(north) * cos(east), cos(north) * sin(east), sin(north))) / 2)
    each(39, mrpp(arcs, birds$species, permutations = 39))
  },
  # A hundred discs stand for the 7,680 of one simulation.
  papf = function() {
    suppressMessages(library(sf))
    counties <- st_read("counties.gpkg", quiet = TRUE)
    shapes <- st_geometry(counties)
    centres <- st_centroid(shapes[sample(which(counties$unemployment > 0.107), 100)])
    radii <- rep(seq(1080, 1153031, length.out = 10), 10)
    each(100 / 7680, for (i in 1:100) sum(st_area(st_intersection(shapes, st_buffer(centres[i], radii[i])))))
  },
  marks = function() {
    pines <- with(read.csv("longleaf.csv"), points_of(x, y, square(200), dbh))
    each(9, for (i in 1:9) markcorr(rlabel(pines), r = seq(0, 50, 0.5), correction = "isotropic"))
  },
  weighted = function() {
    stems <- with(read.csv("bei.csv"), points_of(x, y, owin(c(0, 1000), c(0, 500))))
    drawn <- rpoint(npoints(stems), density(stems, sigma = 50, positive = TRUE), nsim = 19)
    drawn <- lapply(drawn, function(one) points_of(one$x, one$y, Window(stems)))
    each(19, for (one in drawn) Linhom(one, sigma = 50, r = seq(0, 50, 0.5), correction = "isotropic"))
  },
  forest = function() {
    rows <- read.csv(file.path(field, "bigwoods.csv"))
    stems <- with(rows, points_of(x, y, owin(range(x), range(y)), factor(species)))
    each(1, Lcross(rlabel(stems), "Witch Hazel", "Black Cherry", r = 0:100, correction = "isotropic"))
  },
  `all-pairs` = function() {
    rows <- subset(read.csv(file.path(field, "scbi-2013.csv.gz"), na.strings = "NULL"), status == "A")
    rows <- subset(rows, sp %in% names(which(table(sp) >= 100)))
    species <- split(with(rows, points_of(gx, gy, owin(c(0, 400), c(0, 640)), factor(sp))))
    each(1, {
      moved <- lapply(species, rshift)
      for (from in names(species)) for (to in setdiff(names(species), from)) {
        pair <- superimpose(a = species[[from]], b = moved[[to]], check = FALSE)
        Kcross(pair, "a", "b", r = seq(0, 25, 0.25), correction = "isotropic")
      }
    })
  }
)
cat(work[[commandArgs(TRUE)[1]]]())
