#pragma once

#include <vector>

#include "recocido/problem/instance.hpp"

namespace recocido {

/// Each city's `count` nearest, nearest first, one city's after another. Requires count < n. O(n log n) for straight
/// lines and great circles, and O(n^2) for a matrix. Under the other metrics, above 5,000 cities, they are the nearest
/// in a straight line.
std::vector<City> nearestCities(const Instance& instance, int count);

/// The mean distance from a city to its neighbour of this rank, or the last that it has, in the user's units. Duplicate
/// cities do not count. It samples as many cities as `pairs` distances allow.
double meanSpacing(const Instance& instance, int rank, int pairs);

} // namespace recocido
