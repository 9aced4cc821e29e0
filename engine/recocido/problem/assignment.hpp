#pragma once

#include <vector>

#include "recocido/problem/doubling.hpp"

namespace recocido {

/// A pairing of each exit with another city's entrance. It gives every city a successor, but may form several subtours.
struct Assignment {
  std::vector<City> partners; ///< For each node.
  std::vector<Length> duals;  ///< For each node. No leg costs less than the duals of its two ends together.
};

/// Solves the assignment problem by shortest augmenting paths, using only the doubling's `size` and `cost`. The rare
/// matrix that would take O(n^3) time gets a costlier pairing, and duals that still give a lower bound.
Assignment cheapestAssignment(const Doubling& doubling);

} // namespace recocido
