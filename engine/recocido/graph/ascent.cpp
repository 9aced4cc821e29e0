#include "recocido/graph/ascent.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace recocido {

Ascent::Ascent(SharedInstance instance, double momentum)
    : latest_(std::move(instance)), best_(latest_), direction_(static_cast<std::size_t>(latest_.instance().size())),
      momentum_(momentum) {}

bool Ascent::step(const Graph& graph, double stepSize) {
  const OneTree tree = cheapestOneTree(graph, latest_);
  const Length value = valueOf(tree, latest_);
  if (value >= bestValue_) {
    bestValue_ = value;
    best_ = latest_;
  }
  std::vector<int> excess(direction_.size(), -2);
  for (const WeightedEdge& edge : tree) {
    ++excess[edge.from];
    ++excess[edge.to];
  }
  if (std::all_of(excess.begin(), excess.end(), [](int edges) { return edges == 0; })) {
    return false;
  }
  // Tiny components are flushed to 0, or they would decay into denormal numbers, which are slow.
  constexpr double negligible = 1e-20;
  const double size = stepSize * static_cast<double>(latest_.scale());
  // In a doubled instance, a free end of an open route can take thousands of edges at once, and would be thrown so far
  // that it never came back.
  for (City node = 0; node < 2 && latest_.instance().doubling() != nullptr; ++node) {
    excess[node] = std::min(excess[node], 4);
  }
  for (City city = 0; city < graph.size(); ++city) {
    const double direction = momentum_ * direction_[city] + (1 - momentum_) * excess[city];
    direction_[city] = std::abs(direction) < negligible ? 0 : direction;
    latest_.setPenalty(city, static_cast<double>(latest_.penalty(city)) + std::floor(size * direction + 0.5));
  }
  return true;
}

} // namespace recocido
