#pragma once

#include "recocido/core/random.hpp"
#include "recocido/problem/instance.hpp"

namespace recocido {

Length tourLength(const Instance& instance, const Tour& tour);

/// 0, 1, …, count-1.
Tour fileOrder(City count);

/// Uniform over the tours that have city 0 at position 0.
Tour randomTour(City count, Random& random);

/// The same cycle, starting at city 0.
Tour fromFirstCity(Tour tour);

/// Refuses a tour that repeats, misses or invents a city.
void checkTour(const Tour& tour, City count);

} // namespace recocido
