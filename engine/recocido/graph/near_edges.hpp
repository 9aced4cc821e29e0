#pragma once

#include <vector>

#include "recocido/problem/instance.hpp"

namespace recocido {

struct Neighbourhood {
  int nearest = 0;      ///< At least 3.
  int perDirection = 0; ///< These reach across the gaps between clusters, where the nearest never do.
  /// Also the next city each way in its row and its column, which then count in no quadrant. On a circuit board they
  /// would fill the quadrants, and hide the next row.
  bool rowsApart = false;
};

/// Edges from each of `cities` to its neighbours among them, some more than once. A direction is a quadrant, or an
/// octant in space. Cities at one place are chained together, and only the two ends of the chain have other edges.
/// The dummy, if it is the first of them, is joined to all.
/// O(n log n) for coordinates, and O(n^2) for a matrix.
std::vector<Edge> nearEdges(const Instance& instance, const std::vector<City>& cities, Neighbourhood neighbourhood,
                            const Progress& progress = {});

} // namespace recocido
