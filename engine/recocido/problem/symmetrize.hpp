#pragma once

#include <cstdint>
#include <vector>

#include "recocido/core/types.hpp"

namespace recocido {

/// What to do where a matrix gives two distances for one pair. Keep leaves them as one-way costs.
enum class Symmetrize { Refuse, Mean, Min, Max, Keep };

/// A symmetric matrix, as its lower triangle, and how far the original was from symmetric.
struct Triangle {
  std::vector<double> weights; ///< As in Cities::weights.
  std::int64_t unequalPairs = 0;
  // NOLINTNEXTLINE(readability-redundant-member-init): it lets an initialiser list stop short with no warning.
  std::vector<double> unfolded{}; ///< From a TSPLIB file that has unequal pairs: the matrix as given, row by row.
};

/// Makes a full matrix, given row by row, symmetric by `rule`. The diagonal is ignored. With Keep, a matrix that has
/// unequal pairs is only checked, and the result has no weights.
Triangle foldMatrix(const std::vector<double>& full, City count, Symmetrize rule);

} // namespace recocido
