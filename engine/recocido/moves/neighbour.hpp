#pragma once

#include <algorithm>
#include <memory>
#include <vector>

#include "recocido/moves/indexed_tour.hpp"
#include "recocido/moves/move.hpp"
#include "recocido/moves/shift.hpp"
#include "recocido/moves/turning_costs.hpp"

namespace recocido {

/// Draws a city a, and b among its 8 nearest, and makes them adjacent: half the time by a reversal, and half by moving
/// one to three cities that start at a to one side of b.
class NeighbourMove : public MoveOn<IndexedTour> {
public:
  static constexpr bool staysNear = true;

  NeighbourMove(SharedInstance instance, Tour tour, const Settings& settings);

  /// A gap of 0 means that the block is reversed in place. An empty block means that the proposal cannot be made.
  using Proposal = Shift;

  Shift propose(Random& random) const {
    const City a = random.below(cities());
    const City choice = random.below(nearCount_ * ways);
    return join(a, (*nearest_)[a * nearCount_ + choice / ways], choice % ways);
  }

  [[nodiscard]] Rewiring rewiring(Shift shift) const {
    if (shift.block.size == 0) {
      return {};
    }
    return shift.gap == 0 ? rewiringOf(tour_, shift.block) : rewiringOf(tour_, shift);
  }

  [[nodiscard]] Tour tour() const { return tour_.tour(); }
  void apply(Shift shift);
  void describe(Shift shift, Step& step) const;
  [[nodiscard]] std::vector<double> cutChances() const;

  [[nodiscard]] static Length turning(Shift shift, const TurningCosts& costs) {
    return shift.gap == 0 || shift.reversed ? costs.of(shift.block) : 0;
  }
  void afterTurning(Shift /*shift*/, TurningCosts& costs) const { costs.follow(tour()); }

  /// There are 8 different proposals for each city and neighbour. From a few thousand cities up the count is
  /// deliberately too low, so that a fitted run still takes only seconds.
  [[nodiscard]] double repertoire() const { return std::min(8.0 * cities() * nearCount_, 130'000 + 8.0 * cities()); }

private:
  /// The equally likely ways to join a to b. Six move a block: 3 sizes, to either side of b. The other six are the two
  /// reversals, three times each, so that half of all proposals are reversals.
  static constexpr int ways = 12;

  [[nodiscard]] Shift join(City a, City b, int way) const {
    const City from = tour_.positionOf(a);
    const City apart = wrap(tour_.positionOf(b) + cities() - from);
    const bool afterB = way % 2 == 0;
    if (way < ways / 2) {
      if (apart == 1 || apart == cities() - 1) {
        return {};
      }
      // Reversing the rest of the tour gives the same edges, so the shorter part is reversed.
      const City start = afterB ? wrap(from + 1) : from;
      return {2 * apart <= cities() ? Block{start, apart} : Block{wrap(start + apart), cities() - apart}};
    }
    const City size = way / 2 - 2;
    const City gap = apart - size + (afterB ? 1 : 0);
    return gap < 1 || gap >= cities() - size ? Shift{} : Shift{{from, size}, gap, !afterB};
  }

  int nearCount_;
  std::shared_ptr<const std::vector<City>> nearest_;
};

} // namespace recocido
