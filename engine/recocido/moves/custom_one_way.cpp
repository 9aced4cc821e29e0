#include <utility>

#include "recocido/moves/custom.hpp"

// These are apart from the rest of CustomMove, whose heavy inlining would make them much larger.
namespace recocido {

Length CustomMove::turning(Proposal proposal, const TurningCosts& costs) const {
  Length total = 0;
  for (int i = 0; i < proposal.count; ++i) {
    total += draftAfter(i).turningOf(actions_[i], costs);
  }
  return total;
}

void CustomMove::directEdges(Proposal proposal, Exchange& exchange) const {
  const auto direct = [this](std::vector<Edge>& edges, const Draft& draft) {
    Length length = 0;
    for (Edge& edge : edges) {
      if (cityAt(draft, draft.positionOf(edge.from) + 1) != edge.to) {
        std::swap(edge.from, edge.to);
      }
      length += instance_->distance(edge.from, edge.to);
    }
    return length;
  };
  exchange.turning =
      exchange.delta + direct(exchange.removed, draftAfter(0)) - direct(exchange.added, draftAfter(proposal.count));
}

} // namespace recocido
