#pragma once

#include <vector>

#include "recocido/proof/problem.hpp"
#include "recocido/proof/record.hpp"

namespace recocido::proof {

/// An order of the nodes that follows a relaxed solution. The heaviest edges make paths, and each path leads on to the
/// nearest of the others. A solution that is a tour gives that tour. Any other may give one that the problem forbids.
Tour roundToTour(const Problem& problem, const std::vector<EdgeValue>& solution);

} // namespace recocido::proof
