#pragma once

#include <algorithm>
#include <memory>
#include <optional>
#include <vector>

#include "recocido/moves/block.hpp"
#include "recocido/moves/edge_merit.hpp"
#include "recocido/moves/move.hpp"
#include "recocido/moves/turning_costs.hpp"

namespace recocido {

/// A block reversal between two cuts, each the worst of `focus` edges drawn uniformly. An edge's badness is its length
/// over s(x) + s(y), where s is the distance from a city to its second nearest. Under a formula, it is minus the merit.
class LocalMeritMove : public MoveBase {
public:
  LocalMeritMove(SharedInstance instance, Tour tour, const Settings& settings);

  void useFormula(const Settings& settings, const FormulaConstants& constants);

  /// Whether the formula has given some edge a merit that is not a number.
  [[nodiscard]] bool failed() const { return failed_; }
  [[nodiscard]] InputError failureAt(Iteration step) const { return merit_->formula().notANumberAt(step); }

  /// The block between the cuts, which is empty if both fall on one edge. It never wraps round.
  using Proposal = Block;

  Block propose(Random& random) const {
    const City one = drawCut(random);
    const City other = drawCut(random);
    return {std::min(one, other) + 1, std::abs(one - other)};
  }

  [[nodiscard]] Rewiring rewiring(Block block) const { return block.size == 0 ? Rewiring{} : rewiringOf(tour_, block); }
  void apply(Block block);
  void describe(Block block, Step& step) const;
  [[nodiscard]] std::vector<double> cutChances() const;

  [[nodiscard]] static Length turning(Block block, const TurningCosts& costs) { return costs.of(block); }
  void afterTurning(Block block, TurningCosts& costs);

  /// The count is divided by the focus, since a focused draw finds the useful pairs of cuts sooner.
  [[nodiscard]] double repertoire() const { return 0.5 * cities() * cities() / focus_; }

private:
  City drawCut(Random& random) const {
    City worst = random.below(cities());
    for (int drawn = 1; drawn < focus_; ++drawn) {
      const City edge = random.below(cities());
      worst = badness_[edge] > badness_[worst] ? edge : worst;
    }
    return worst;
  }

  void measure(City edge);

  int focus_;
  std::shared_ptr<const std::vector<double>> scales_; ///< s, by city.
  std::vector<double> badness_;                       ///< Of the edge that leaves each position.
  std::optional<EdgeMerit> merit_;
  bool failed_ = false;
};

} // namespace recocido
