#pragma once

#include <cstdint>
#include <vector>

#include "recocido/proof/certificate.hpp"
#include "recocido/proof/simplex/simplex.hpp"

namespace recocido::proof {

inline double toUnits(Fixed number) { return static_cast<double>(number) / static_cast<double>(fixedOne); }

/// The least whole length that a bound leaves possible. Bounds beyond 0 and `most` count as those.
inline Length roundUp(Fixed bound, Length most) {
  return bound <= 0 ? 0 : bound >= most * fixedOne ? most : static_cast<Length>((bound + fixedOne - 1) >> fractionBits);
}

/// An edge that has a variable in the relaxation. All other edges are taken to be 0.
struct Column {
  Edge edge;
  double reducedCost = 0;
  Standing standing;
  std::int8_t lower = 0;
  std::int8_t upper = 1;
  std::int16_t idleRounds = 0; ///< For how many rounds in a row it has been at 0.
};

/// A node's degree constraint, or a cut.
struct Row {
  Fixed dual = 0;
  Standing standing{.basic = true};
  int cut = -1;       ///< Its index in the pool, if it is a cut.
  int idleRounds = 0; ///< For how many rounds in a row its slack has been basic.
};

/// The linear program of one node of the tree, with the basis and the duals at which it was left.
struct Subproblem {
  std::vector<Column> columns;
  std::vector<Row> rows;  ///< The degree constraints come first.
  Fixed columnsBound = 0; ///< The bound that the duals would give if no edge but the columns existed.
};

} // namespace recocido::proof
