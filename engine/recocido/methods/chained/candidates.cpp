#include "recocido/methods/chained/candidates.hpp"

#include <algorithm>
#include <limits>
#include <tuple>
#include <utility>

#include "recocido/core/portable_math.hpp"
#include "recocido/graph/ascent.hpp"
#include "recocido/graph/legs.hpp"

namespace recocido {
namespace {

/// Finds the cost of the edge that a 1-tree would drop to take in a new one: the costliest on the path between the new
/// edge's ends. It joins the tree's edges, cheapest first, in a union-find forest, whose paths are short and have the
/// same costliest edges.
class Bottlenecks {
public:
  explicit Bottlenecks(OneTree tree) : atFirstCity_(tree.back().weight), parents_(tree.size(), {root, 0}) {
    tree.resize(tree.size() - 2);
    sortByWeight(tree);
    std::vector<City> sizes(parents_.size(), 1);
    for (const WeightedEdge& edge : tree) {
      City small = rootOf(edge.from);
      City large = rootOf(edge.to);
      if (sizes[small] > sizes[large]) {
        std::swap(small, large);
      }
      parents_[small] = {edge.weight, large};
      sizes[large] += sizes[small];
    }
  }

  [[nodiscard]] Length between(City a, City b) const {
    if (a == 0 || b == 0) {
      return atFirstCity_;
    }
    Length costliest = 0;
    while (a != b) {
      City& lower = parents_[a].cost < parents_[b].cost ? a : b;
      costliest = parents_[lower].cost;
      lower = parents_[lower].to;
    }
    return costliest;
  }

private:
  static constexpr Length root = std::numeric_limits<Length>::max();

  [[nodiscard]] City rootOf(City city) const {
    while (parents_[city].cost != root) {
      city = parents_[city].to;
    }
    return city;
  }

  Length atFirstCity_;
  std::vector<Arc> parents_;
};

Costs ascend(const SharedInstance& instance, const Graph& graph, Length tourLength, const Tuning& tuning,
             const Progress& progress) {
  const int steps = std::min(tuning.ascentSteps, tuning.ascentWork / graph.size());
  const double firstStepSize = tuning.stepSizePerStep * steps;
  const double shrink = portable::exp(portable::log(tuning.lastStepSize / firstStepSize) / steps);
  double stepSize = instance->doubling() != nullptr ? firstStepSize * legSpacing(*instance->doubling())
                                                    : firstStepSize * static_cast<double>(tourLength) / graph.size();
  Ascent ascent(instance, tuning.ascentMomentum);
  for (int step = 1; step <= steps && ascent.step(graph, stepSize); ++step) {
    stepSize *= shrink;
    if (progress) {
      progress(static_cast<double>(step) / steps);
    }
  }
  return ascent.best();
}

/// Whether `via` is `cover` times nearer to `target` than `city` is. One-way costs are compared as given.
bool covers(const Instance& instance, City city, City via, City target, double cover) {
  const Doubling* const doubling = instance.doubling();
  const auto apart = [&](City from) {
    return static_cast<double>(doubling != nullptr ? doubling->cost(from, target) : instance.distance(from, target));
  };
  return cover * apart(doubling != nullptr ? Doubling::twinOf(via) : via) < apart(city);
}

/// A city's candidates: its best few edges by alpha-nearness, and then some that lead in other directions. In a row of
/// drill holes or at the rim of a cluster, the best few all lead the same way.
std::vector<Arc> chooseArcs(City city, const Graph& graph, const Costs& costs, const Bottlenecks& bottlenecks,
                            const Tuning& tuning) {
  const bool isDoubled = costs.instance().doubling() != nullptr;
  std::vector<std::tuple<Length, Length, City, City>> ranked;
  for (const auto [distance, to] : graph.arcs(city)) {
    const Length cost = costs.of(city, to, distance);
    // Reduced costs often tie, and must not all favour the same few low-numbered cities.
    const City turn = isDoubled && to < city ? to + graph.size() : to;
    if (!isDoubled || !Doubling::isBond(city, to)) {
      ranked.emplace_back(std::max<Length>(0, cost - bottlenecks.between(city, to)), cost, turn, to);
    }
  }
  std::sort(ranked.begin(), ranked.end());
  std::vector<Arc> arcs;
  for (const auto& [alpha, cost, turn, to] : ranked) {
    const auto isCover = [&, target = to](const Arc& arc) {
      return covers(costs.instance(), city, arc.to, target, tuning.cover);
    };
    const int count = static_cast<int>(arcs.size());
    if (count < tuning.candidates ||
        (count < tuning.mostCandidates && std::none_of(arcs.begin(), arcs.end(), isCover))) {
      insertByCost(arcs, {cost, to});
    }
  }
  return arcs;
}

} // namespace

Candidates chooseCandidates(const SharedInstance& instance, const Graph& graph, Length tourLength, const Tuning& tuning,
                            const Progress& progress) {
  Candidates candidates{ascend(instance, graph, tourLength, tuning, progress), {}};
  const Bottlenecks bottlenecks(cheapestOneTree(graph, candidates.costs));
  for (City city = 0; city < graph.size(); ++city) {
    candidates.graph.append(chooseArcs(city, graph, candidates.costs, bottlenecks, tuning));
  }
  return candidates;
}

} // namespace recocido
