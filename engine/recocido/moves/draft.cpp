#include "recocido/moves/draft.hpp"

namespace recocido {

// NOLINTNEXTLINE(misc-no-recursion): each call has a shorter block or one action fewer
Length Draft::turningOf(Block block, const TurningCosts& costs) const {
  if (count_ == 0 || block.size < 2) {
    return costs.of(block);
  }
  const Action& action = actions_[count_ - 1];
  const auto [start, length] = action.span;
  // Split the block at any edge that the last action may have made. They lead to these offsets in its span.
  for (const City seam : {0, 1, length - action.head, length - 1, length}) {
    const City head = (start + seam - block.start + size()) % size();
    if (head > 0 && head < block.size) {
      const City next = (block.start + head) % size();
      return turningOf({block.start, head}, costs) +
             costs.ofEdge(cityAt(*this, block.start + head - 1), (*this)[next]) +
             turningOf({next, block.size - head}, costs);
    }
  }
  // The action moved the block in one piece, if at all.
  const bool wasReversed = action.kind == StepKind::Block && (block.start - start + size()) % size() < length;
  const City end = wasReversed ? (block.start + block.size - 1) % size() : block.start;
  const Length earlier =
      Draft(tour_, actions_, count_ - 1).turningOf({carry(end, action, action.head), block.size}, costs);
  return wasReversed ? -earlier : earlier;
}

Length Draft::turningOf(const Action& action, const TurningCosts& costs) const {
  const auto [kind, span, head] = action;
  if (kind == StepKind::Insertion || (kind == StepKind::Swap && span.size > 2)) {
    return 0;
  }
  const Length closing = span.size == size() ? turningOf({(span.start + size() - 1) % size(), 2}, costs) : 0;
  return turningOf(span, costs) + closing;
}

} // namespace recocido
