#pragma once

#include <vector>

#include "recocido/proof/cuts/support.hpp"

namespace recocido::proof {

/// A subtour cut for each connected part of the solution, if it has more than one.
std::vector<Cut> findIslands(const Support& support);

/// Subtour cuts that a connected solution breaks. If there is any, at least one is found.
std::vector<Cut> findSubtours(Support support);

} // namespace recocido::proof
