#include "recocido/graph/one_tree.hpp"

#include <limits>
#include <utility>

#include "recocido/problem/doubling.hpp"

namespace recocido {
namespace {

constexpr Length unreached = std::numeric_limits<Length>::max();
constexpr Length inTree = std::numeric_limits<Length>::min();

/// A binary heap of the cities next to the tree, by the cost of reaching them.
class Frontier {
public:
  explicit Frontier(City cities) : slots_(static_cast<std::size_t>(cities), absent) { heap_.reserve(slots_.size()); }

  [[nodiscard]] bool empty() const { return heap_.empty(); }

  /// Adds a city, or lowers its cost.
  void offer(Arc arc) {
    if (slots_[arc.to] == absent) {
      slots_[arc.to] = static_cast<int>(heap_.size());
      heap_.emplace_back();
    }
    raise(slots_[arc.to], arc);
  }

  Arc takeCheapest() {
    const Arc cheapest = heap_.front();
    const int last = static_cast<int>(heap_.size()) - 1;
    // Bottom-up deletion: sink the hole to a leaf, then raise the last entry from there. It avoids an unpredictable
    // branch.
    int hole = 0;
    for (int child = 1; child < last; child = 2 * hole + 1) {
      child += heap_[child + 1].cost < heap_[child].cost ? 1 : 0;
      put(hole, heap_[child]);
      hole = child;
    }
    if (hole != last) {
      raise(hole, heap_[last]);
    }
    heap_.pop_back();
    return cheapest;
  }

private:
  static constexpr int absent = -1;

  void put(int slot, Arc arc) {
    heap_[slot] = arc;
    slots_[arc.to] = slot;
  }

  void raise(int slot, Arc arc) {
    for (; slot > 0 && heap_[(slot - 1) / 2].cost > arc.cost; slot = (slot - 1) / 2) {
      put(slot, heap_[(slot - 1) / 2]);
    }
    put(slot, arc);
  }

  std::vector<Arc> heap_;
  std::vector<int> slots_;
};

void attachFirstCity(const Graph& graph, const Costs& costs, OneTree& tree) {
  WeightedEdge cheapest{unreached};
  WeightedEdge second{unreached};
  for (const Arc& arc : graph.arcs(0)) {
    const WeightedEdge edge{costs.of(0, arc.to, arc.cost), 0, arc.to};
    if (edge.weight < second.weight) {
      second = edge.weight < cheapest.weight ? std::exchange(cheapest, edge) : edge;
    }
  }
  tree.push_back(cheapest);
  tree.push_back(second);
}

} // namespace

OneTree cheapestOneTree(const Graph& graph, const Costs& costs) {
  OneTree tree;
  tree.reserve(static_cast<std::size_t>(graph.size()));
  std::vector<Arc> wayIn(static_cast<std::size_t>(graph.size()), {unreached});
  wayIn[0].cost = inTree;
  Frontier frontier(graph.size());
  for (City city = 1;;) {
    wayIn[city].cost = inTree;
    for (const Arc& arc : graph.arcs(city)) {
      const Length cost = costs.of(city, arc.to, arc.cost);
      if (cost < wayIn[arc.to].cost) {
        wayIn[arc.to] = {cost, city};
        frontier.offer({cost, arc.to});
      }
    }
    if (frontier.empty()) {
      break;
    }
    city = frontier.takeCheapest().to;
    tree.push_back({wayIn[city].cost, wayIn[city].to, city});
  }
  attachFirstCity(graph, costs, tree);
  return tree;
}

Length valueOf(const OneTree& tree, const Costs& costs) {
  const bool isDoubled = costs.instance().doubling() != nullptr;
  Length value = 0;
  for (City i = 0; i < costs.instance().size(); ++i) {
    const auto [weight, from, to] = tree[i];
    value += (isDoubled && Doubling::isBond(from, to) ? costs.of(from, to, 0) : weight) - 2 * costs.penalty(i);
  }
  return value;
}

} // namespace recocido
