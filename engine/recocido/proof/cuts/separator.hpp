#pragma once

#include <vector>

#include "recocido/core/random.hpp"
#include "recocido/proof/cuts/pool.hpp"

namespace recocido::proof {

/// Looks for the cuts that a relaxed solution breaks, the simplest kinds first.
class Separator {
public:
  /// With `oneKindAtATime`, blossoms and combs wait until no subtour is left, which is easier to follow.
  Separator(CutPool& pool, bool oneKindAtATime) : pool_(pool), oneKindAtATime_(oneKindAtATime) {}

  /// Returns the most broken cuts found, as indices into the pool. `present` are those of the relaxation.
  std::vector<int> separate(const Support& support, const std::vector<int>& present);

private:
  std::vector<int> keepMostBroken(const Support& support, std::vector<Cut>& cuts);

  CutPool& pool_;
  bool oneKindAtATime_;
  Random random_{1};
};

} // namespace recocido::proof
