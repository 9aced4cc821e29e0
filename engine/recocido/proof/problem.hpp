#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "recocido/core/types.hpp"

namespace recocido::proof {

/// Enough for 2,000 cities that are each split into an entrance and an exit, and for the dummy city of an open route.
inline constexpr City maxNodes = 4'096;

/// The number of nodes times the greatest cost must not exceed this.
inline constexpr Length maxLength = Length{1} << 62U;

/// The cost of a pair that no tour may use.
inline constexpr Length forbidden = -1;

/// The plain symmetric problem to which every route is reduced: find the shortest cycle that visits each node once,
/// uses no forbidden pair and uses every required edge. The tour of one node has length 0, and the tour of two nodes
/// uses their edge twice.
struct Problem {
  City size = 0;              ///< From 1 to `maxNodes`.
  std::vector<Length> costs;  ///< One for each pair, at `pairIndex`: 0 or more, or `forbidden`.
  std::vector<Edge> required; ///< Distinct pairs, none of them forbidden.

  [[nodiscard]] static std::size_t pairCount(City size) { return static_cast<std::size_t>(size) * (size - 1) / 2; }

  /// Pairs are in the order (1,0), (2,0), (2,1), (3,0), … Requires two different nodes, in either order.
  [[nodiscard]] static std::size_t pairIndex(City a, City b) { return pairCount(std::max(a, b)) + std::min(a, b); }

  [[nodiscard]] Length cost(City a, City b) const { return costs[pairIndex(a, b)]; }
};

} // namespace recocido::proof
