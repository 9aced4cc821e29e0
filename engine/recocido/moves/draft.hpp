#pragma once

#include "recocido/moves/indexed_tour.hpp"
#include "recocido/moves/shift.hpp"
#include "recocido/moves/swap.hpp"
#include "recocido/moves/turning_costs.hpp"

namespace recocido {

/// One rearrangement of the cities in a span of positions.
struct Action {
  /// Block reverses the span, and Swap exchanges its ends. Insertion exchanges its first `head` cities with the rest.
  StepKind kind = StepKind::Idle;
  Block span;
  City head = 0;
};

/// The edges that the action would exchange, on an IndexedTour or a Draft.
Rewiring rewiringOf(const auto& tour, const Action& action) {
  const auto [kind, span, head] = action;
  if (kind == StepKind::Block) {
    return span.size == tour.size() ? Rewiring{} : rewiringOf(tour, span);
  }
  return kind == StepKind::Swap ? rewiringOfSwap(tour, span)
                                : rewiringOf(tour, Shift{{span.start, head}, span.size - head});
}

/// A tour as it would be after some actions. The tour itself is never changed: each position is traced back through
/// the actions, so a proposal costs the same however many cities it moves.
class Draft {
public:
  Draft(const IndexedTour& tour, const Action* actions, int count) : tour_(tour), actions_(actions), count_(count) {}

  [[nodiscard]] City size() const { return tour_.size(); }

  [[nodiscard]] City operator[](City position) const {
    for (int i = count_; i-- > 0;) {
      position = carry(position, actions_[i], actions_[i].head);
    }
    return tour_[position];
  }

  [[nodiscard]] City positionOf(City city) const {
    City position = tour_.positionOf(city);
    for (int i = 0; i < count_; ++i) {
      position = carry(position, actions_[i], actions_[i].span.size - actions_[i].head);
    }
    return position;
  }

  /// What the action would add, on one-way costs, by reversing edges that its rewiring does not list. `costs` are those
  /// of the tour itself.
  [[nodiscard]] Length turningOf(const Action& action, const TurningCosts& costs) const;

private:
  /// As TurningCosts::of, for a block of the draft.
  [[nodiscard]] Length turningOf(Block block, const TurningCosts& costs) const;

  /// Where the action takes a position from, or to. A reversal and a swap undo themselves, and an insertion rotates its
  /// span by `turn`.
  [[nodiscard]] City carry(City position, const Action& action, City turn) const {
    const auto [start, length] = action.span;
    City offset = position < start ? position - start + size() : position - start;
    if (offset >= length || (action.kind == StepKind::Swap && offset > 0 && offset < length - 1)) {
      return position;
    }
    offset = action.kind == StepKind::Insertion ? (offset + turn) % length : length - 1 - offset;
    return start + offset >= size() ? start + offset - size() : start + offset;
  }

  const IndexedTour& tour_;
  const Action* actions_;
  int count_;
};

} // namespace recocido
