#pragma once

#include <vector>

#include "recocido/core/random.hpp"
#include "recocido/proof/cuts/support.hpp"

namespace recocido::proof {

/// Blossoms and combs that the solution breaks. A set whose leaving edges add up to 2 behaves as one node does, so a
/// blossom of the graph with such sets shrunk is a comb. Which sets to shrink is partly left to chance, so another call
/// may find others.
std::vector<Cut> findCombs(const Support& support, Random& random);

} // namespace recocido::proof
