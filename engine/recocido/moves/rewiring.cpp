#include "recocido/moves/rewiring.hpp"

#include <utility>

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
}

} // namespace recocido
