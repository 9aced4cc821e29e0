#pragma once

#include "recocido/moves/block.hpp"
#include "recocido/moves/move.hpp"

namespace recocido {

/// The paper's standard perturbation: reverse a random block.
class ReversalMove : public MoveBase {
public:
  using MoveBase::MoveBase;
  using Proposal = Block;

  Block propose(Random& random) const { return drawBlock(cities(), random); }
  [[nodiscard]] Rewiring rewiring(Block block) const { return rewiringOf(tour_, block); }
  void apply(Block block) { reverseBlock(tour_, block); }
  void describe(Block block, Step& step) const { describeReversal(*instance_, tour_, block, step); }
};

} // namespace recocido
