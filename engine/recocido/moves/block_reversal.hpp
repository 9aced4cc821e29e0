#pragma once

#include "recocido/moves/block.hpp"
#include "recocido/moves/move.hpp"
#include "recocido/moves/turning_costs.hpp"

namespace recocido {

/// Block reversal (a 2-opt move), the paper's standard perturbation: it reverses a random block of the tour.
class ReversalMove : public MoveBase {
public:
  using MoveBase::MoveBase;
  using Proposal = Block;

  Block propose(Random& random) const { return drawBlock(cities(), random); }
  [[nodiscard]] Rewiring rewiring(Block block) const { return rewiringOf(tour_, block); }
  void apply(Block block) { reverseBlock(tour_, block); }
  void describe(Block block, Step& step) const { describeReversal(*instance_, tour_, block, step); }

  [[nodiscard]] static Length turning(Block block, const TurningCosts& costs) { return costs.of(block); }
  void afterTurning(Block block, TurningCosts& costs) const { costs.follow(tour_, block); }

  /// The first cut is uniform, and the second uniform over what follows it, so the end of the tour is cut most.
  [[nodiscard]] std::vector<double> cutChances() const {
    const double eachStart = 1.0 / (cities() - 2);
    std::vector<double> chances(tour_.size());
    double asSecond = 0;
    for (City start = 1; start <= cities() - 2; ++start) {
      asSecond += eachStart / (cities() - start - 1);
      chances[start - 1] += eachStart;
      chances[start + 1] += asSecond;
    }
    // The longest block only changes the tour's direction, so it cuts no edge.
    chances.front() -= eachStart * eachStart;
    chances.back() -= eachStart * eachStart;
    return chances;
  }

  [[nodiscard]] double repertoire() const { return 0.5 * cities() * cities(); }
};

} // namespace recocido
