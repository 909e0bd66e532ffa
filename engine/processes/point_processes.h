#pragma once

#include "engine/geometry/point.h"

#include <stop_token>
#include <vector>

namespace sympatry {

class Random;

// Point processes in the unit square. Each is simulated on a margin wide enough that the edge leaves no
// trace. They throw InputError rather than make more than `mostGenerated` points.

constexpr double mostGenerated = 2'000'000;
constexpr Box unitBox{{0, 0}, {1, 1}};

using Points = std::vector<Point>;

Points binomialPoints(Random& random, double count, const Box& box = unitBox);
Points poissonPoints(Random& random, double intensity, const Box& box = unitBox);
/// The logarithm of the intensity rises by `slope`; `mean` points are expected in all.
Points trendPoints(Random& random, double mean, Point slope);

/// Type I deletes both points of a close pair, and type II only the later.
enum class MaternType { I, II };
Points maternPoints(Random& random, MaternType type, double intensity, double distance,
                    const std::stop_token& stop);

/// Simple sequential inhibition, on a torus. It ends early when no room is found in many tries.
Points sequentialPoints(Random& random, double count, double distance, const std::stop_token& stop);

/// Where an offspring lands, from its parent.
enum class Scatter { Disc, Gaussian, Ring, EvenRadius, NormalRadius };
/// `scale` is the radius, or the standard deviation of x and y for Gaussian, or of the distance for
/// NormalRadius; a ring starts at half its radius.
Point offsetOf(Random& random, Scatter scatter, double scale);
/// Beyond it, hardly one offspring in a million lands.
double reachOf(Scatter scatter, double scale);

/// A Poisson number around each parent. Those outside the unit square are dropped.
Points offspringOf(Random& random, const Points& parents, double mean, Scatter scatter, double scale);
/// Each around a parent picked at random, wherever it lands.
Points followersOf(Random& random, const Points& parents, double count, Scatter scatter, double scale);

} // namespace sympatry
