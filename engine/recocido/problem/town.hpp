#pragma once

#include <vector>

#include "recocido/core/random.hpp"
#include "recocido/problem/cities.hpp"

/// A town on a 1000 by 1000 plane: a square grid of one-way streets, each running against the next. It has more streets
/// for more stops. Links name these towns: they must never change.
namespace recocido {

/// The part of a street between two crossings, in the direction of its traffic.
struct Street {
  Point from;
  Point to;
};

std::vector<Street> townStreets(City stops);

/// Stops at random places along the streets. The cost from one to another is the shortest drive, a whole number.
Cities townStops(City stops, Random& random);

} // namespace recocido
