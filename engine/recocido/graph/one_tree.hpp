#pragma once

#include <vector>

#include "recocido/graph/costs.hpp"
#include "recocido/graph/graph.hpp"

namespace recocido {

/// A spanning tree of every city but the first, and two edges at the first. Every tour is a 1-tree, so none costs less
/// than the cheapest 1-tree of the complete graph.
using OneTree = std::vector<WeightedEdge>;

/// The cheapest 1-tree within a graph that holds a tour. The first city's two edges come last, the costlier one second.
OneTree cheapestOneTree(const Graph& graph, const Costs& costs);

/// The tree's cost less twice the sum of the penalties. For the complete graph's minimum 1-tree, this is a lower bound
/// on every tour's length, in units of cost. On a doubled instance, where every such tree has every bond, it leaves
/// their distances out, and bounds the sum of the reduced costs.
Length valueOf(const OneTree& tree, const Costs& costs);

} // namespace recocido
