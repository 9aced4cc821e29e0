#include "recocido/moves/rewiring.hpp"

#include <utility>

#include "recocido/problem/tour.hpp"

namespace recocido {

Rewiring Rewiring::net() const {
  Rewiring rest = *this;
  for (int out = rest.count - 1; out >= 0; --out) {
    const Edge edge = rest.removed[out];
    for (int in = 0; in < rest.count; ++in) {
      if (rest.added[in] == edge || rest.added[in] == Edge{edge.to, edge.from}) {
        --rest.count;
        rest.removed[out] = rest.removed[rest.count];
        rest.added[in] = rest.added[rest.count];
        break;
      }
    }
  }
  return rest;
}

void describeRewiring(const Instance& instance, StepKind kind, const Rewiring& rewiring, Tour moved, Step& step) {
  const Rewiring net = rewiring.net();
  step.kind = net.count > 0 ? kind : StepKind::Idle;
  step.move = net.asExchange(instance);
  step.block = std::move(moved);
  // On one-way costs, an edge that is removed and added again backwards changes the length.
  step.move.turning = rewiring.price(instance) - step.move.delta;
  step.move.delta += step.move.turning;
}

void describeTurning(Length turning, const Tour& tour, Step& step) {
  step.move.turning += turning;
  step.move.delta += turning;
  if (step.kind == StepKind::Idle && step.move.turning != 0) {
    // No edge changes, so the whole tour is turned round.
    step.kind = StepKind::Block;
    step.block = fromFirstCity(tour);
    step.block.erase(step.block.begin());
  }
}

} // namespace recocido
