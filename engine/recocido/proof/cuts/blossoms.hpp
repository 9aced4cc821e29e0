#pragma once

#include <vector>

#include "recocido/proof/cuts/support.hpp"

namespace recocido::proof {

/// The handles among which Letchford, Reinelt and Theis showed that the most broken blossom's is found. They are the
/// small cuts of the graph in which an edge's capacity is its distance from a whole value.
std::vector<NodeSet> blossomHandles(const Support& support);

/// Adds the best blossom with this handle to `cuts`, if the solution breaks it. Its sets are the problem's nodes, so on
/// a shrunk graph it is a comb.
void addBlossom(const Support& support, const NodeSet& handle, std::vector<Cut>& cuts);

} // namespace recocido::proof
