#pragma once

#include <vector>

#include "recocido/proof/simplex/simplex.hpp"

namespace recocido::proof {

/// Strong branching, as a tournament. Each fractional column is tried at 0 and at 1 for a few pivots, and those that
/// raise both bounds most are tried again for longer, until one is left.
class Branching {
public:
  /// The candidates are among the first `columns` variables of a solved program.
  void begin(const Simplex& simplex, int columns, double cutoff);

  [[nodiscard]] bool hasCandidates() const { return !candidates_.empty(); }
  [[nodiscard]] bool isDecided() const { return candidates_.size() == 1; }
  [[nodiscard]] int choice() const { return candidates_.front(); }

  void tryNext(Simplex& simplex);

private:
  void keepBest(int count);

  std::vector<int> candidates_;
  std::vector<double> scores_; ///< One for each candidate that has been tried in this heat.
  int heat_ = 0;
  double cutoff_ = 0;
};

} // namespace recocido::proof
