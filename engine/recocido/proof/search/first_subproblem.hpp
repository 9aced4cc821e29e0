#pragma once

#include "recocido/proof/problem.hpp"
#include "recocido/proof/search/subproblem.hpp"

namespace recocido::proof {

/// The degree constraints, over the required edges, those of the starting tour and a few of each node's cheapest.
Subproblem firstSubproblem(const Problem& problem, const Tour& start);

} // namespace recocido::proof
