#pragma once

#include <algorithm>

#include "recocido/moves/block.hpp"
#include "recocido/moves/move.hpp"
#include "recocido/moves/turning_costs.hpp"

namespace recocido {

/// The edges that change when the first and last cities of the span are exchanged.
Rewiring rewiringOfSwap(const auto& tour, Block span) {
  if (span.size == 2) {
    return rewiringOf(tour, span);
  }
  const auto [beforeA, a, b, afterB] = blockEnds(tour, span);
  const City afterA = cityAt(tour, span.start + 1);
  const City beforeB = cityAt(tour, span.start + span.size - 2);
  return {4,
          {{{beforeA, a}, {a, afterA}, {beforeB, b}, {b, afterB}}},
          {{{beforeA, b}, {b, afterA}, {beforeB, a}, {a, afterB}}}};
}

/// Two different positions, drawn uniformly, exchange their cities.
class SwapMove : public MoveBase {
public:
  using MoveBase::MoveBase;

  /// The block whose first and last cities are exchanged, taken the shorter way round the tour.
  using Proposal = Block;

  Block propose(Random& random) const {
    const City start = random.below(cities());
    const City apart = random.between(1, cities() - 1);
    return 2 * apart <= cities() ? Block{start, apart + 1} : Block{wrap(start + apart), cities() - apart + 1};
  }

  [[nodiscard]] Rewiring rewiring(Block span) const { return rewiringOfSwap(tour_, span); }

  void apply(Block span) { std::swap(tour_[span.start], tour_[wrap(span.start + span.size - 1)]); }

  void describe(Block span, Step& step) const {
    const auto [before, a, b, after] = blockEnds(tour_, span);
    describeRewiring(*instance_, StepKind::Swap, rewiring(span), {a, b}, step);
  }

  /// Only the edge between two neighbours is ever reversed, so the running sums are not needed.
  [[nodiscard]] Length turning(Block span, const TurningCosts& costs) const {
    return span.size == 2 ? costs.ofEdge(tour_[span.start], tour_[wrap(span.start + 1)]) : 0;
  }
  static void afterTurning(Block /*span*/, TurningCosts& /*costs*/) {}

  /// An edge a-b is cut when a is swapped with any city but b and b's other neighbour, or the same with a and b
  /// exchanged.
  [[nodiscard]] std::vector<double> cutChances() const {
    return std::vector<double>(tour_.size(), 2 * (cities() - 3) / repertoire());
  }

  [[nodiscard]] double repertoire() const { return 0.5 * cities() * (cities() - 1); }
};

} // namespace recocido
