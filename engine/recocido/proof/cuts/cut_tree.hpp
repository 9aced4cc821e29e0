#pragma once

#include <vector>

#include "recocido/proof/cuts/support.hpp"

namespace recocido::proof {

/// One side of each cut of a Gomory-Hu tree whose capacity is below `limit`. The tree holds a minimum cut between every
/// two nodes. An edge's value is its capacity. Each connected part of more than one node has its own tree, and is also
/// returned whole.
std::vector<NodeSet> smallCuts(City size, const std::vector<EdgeValue>& edges, double limit);

} // namespace recocido::proof
