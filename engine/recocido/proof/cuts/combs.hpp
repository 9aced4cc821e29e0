#pragma once

#include <vector>

#include "recocido/core/random.hpp"
#include "recocido/proof/cuts/support.hpp"

// A set whose leaving edges add up to 2 behaves as one node does, so a blossom of the graph with such sets shrunk is a
// comb. Shrinking an edge of value 1 makes such a set.

namespace recocido::proof {

/// Adds to `cuts` the blossoms of a shrunk graph that the solution breaks. Where a handle has no such blossom, it tries
/// larger teeth, in the graph that was not shrunk.
void addCombs(const Support& support, const Support& shrunk, std::vector<Cut>& cuts);

/// Shrinks some of the edges of value 1. Which ones is partly left to chance, so another call leads to other combs.
Support shrinkFurther(const Support& graph, Random& random);

} // namespace recocido::proof
