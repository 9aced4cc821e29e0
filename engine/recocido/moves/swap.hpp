#pragma once

#include <algorithm>

#include "recocido/moves/block.hpp"
#include "recocido/moves/move.hpp"

namespace recocido {

/// Two different positions, drawn uniformly, exchange their cities.
class SwapMove : public MoveBase {
public:
  using MoveBase::MoveBase;

  /// From one of the two positions to the other, the shorter way round.
  using Proposal = Block;

  Block propose(Random& random) const {
    const City start = random.below(cities());
    const City apart = random.between(1, cities() - 1);
    return 2 * apart <= cities() ? Block{start, apart + 1} : Block{wrap(start + apart), cities() - apart + 1};
  }

  [[nodiscard]] Rewiring rewiring(Block span) const {
    if (span.size == 2) {
      return rewiringOf(tour_, span);
    }
    const auto [beforeA, a, b, afterB] = blockEnds(tour_, span);
    const City afterA = cityAt(tour_, span.start + 1);
    const City beforeB = cityAt(tour_, span.start + span.size - 2);
    return {4,
            {{{beforeA, a}, {a, afterA}, {beforeB, b}, {b, afterB}}},
            {{{beforeA, b}, {b, afterA}, {beforeB, a}, {a, afterB}}}};
  }

  void apply(Block span) { std::swap(tour_[span.start], tour_[wrap(span.start + span.size - 1)]); }

  void describe(Block span, Step& step) const {
    const auto [before, a, b, after] = blockEnds(tour_, span);
    describeRewiring(*instance_, StepKind::Swap, rewiring(span), {a, b}, step);
  }

  /// One of an edge's cities must change places with any but the other and that one's neighbour.
  [[nodiscard]] std::vector<double> cutChances() const {
    return std::vector<double>(tour_.size(), 2 * (cities() - 3) / repertoire());
  }

  [[nodiscard]] double repertoire() const { return 0.5 * cities() * (cities() - 1); }
};

} // namespace recocido
