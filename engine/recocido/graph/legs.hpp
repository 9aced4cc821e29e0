#pragma once

#include <vector>

#include "recocido/graph/near_edges.hpp"
#include "recocido/problem/doubling.hpp"

/// What `nearEdges`, `greedyTour` and `meanSpacing` are to a symmetric instance, for one-way costs that have been
/// doubled. Each takes O(n^2) time or a little more.
namespace recocido {

/// Every bond, and for each node its nearest legs by reduced cost and some that lead in other directions. A free end of
/// an open route gets all of its legs.
std::vector<Edge> nearLegs(const Doubling& doubling, Neighbourhood neighbourhood);

/// Karp's patching: joins the assignment's subtours, smallest first, each by the cheapest exchange of two legs.
Tour patchedTour(const Doubling& doubling);

/// The mean reduced cost of a city's few cheapest legs, in units of length. It leaves out legs that cost nothing, and
/// the huge costs that stand for forbidden roads.
double legSpacing(const Doubling& doubling);

} // namespace recocido
