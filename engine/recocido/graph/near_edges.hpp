#pragma once

#include <vector>

#include "recocido/problem/instance.hpp"

namespace recocido {

/// How many neighbours `nearEdges` joins each city to.
struct Neighbourhood {
  int nearest = 0;      ///< The nearest cities in any direction. At least 3.
  int perDirection = 0; ///< The nearest in each quadrant, which reach across the gaps between clusters.
  /// Whether to search a city's own row and column separately, for one neighbour each way, and leave them out of the
  /// quadrants. On a circuit board they would otherwise fill the quadrants and hide the next row.
  bool rowsApart = false;
};

/// Returns edges from each of `cities` to its neighbours among them; an edge may be listed twice. A direction is a
/// quadrant, or an octant in space. Cities that share a place are joined in a chain, and only its two ends get other
/// edges. If the list starts with the dummy city, that is joined to every other. It takes O(n log n) time for
/// coordinates, and O(n^2) for a matrix. A doubled instance gets `nearLegs`, for all of its nodes.
std::vector<Edge> nearEdges(const Instance& instance, const std::vector<City>& cities, Neighbourhood neighbourhood,
                            const Progress& progress = {});

} // namespace recocido
