#include "recocido/methods/chained/kick.hpp"

#include <algorithm>
#include <array>

#include "recocido/methods/chained/three_opt.hpp"
#include "recocido/problem/doubling.hpp"

namespace recocido {
namespace {

/// The least sample from which a far kick draws each of its cuts.
constexpr int farSampleSize = 8;

/// Samples a few cities, and returns the one whose costlier tour edge most exceeds its cheapest candidate edge.
City drawKickStart(const DraftTour& tour, const Graph& graph, int sampleSize, Random& random) {
  const auto excess = [&](City city) {
    return std::max(tour.node(city).costs[0], tour.node(city).costs[1]) - graph.arcs(city).front().cost;
  };
  City worst = random.below(tour.size());
  for (int i = 1; i < sampleSize; ++i) {
    const City city = random.below(tour.size());
    worst = excess(city) > excess(worst) ? city : worst;
  }
  return worst;
}

City walkFrom(City city, int steps, const Graph& graph, Random& random) {
  for (; steps > 0; --steps) {
    const std::span<const Arc> arcs = graph.arcs(city);
    city = arcs[random.below(static_cast<int>(arcs.size()))].to;
  }
  return city;
}

/// Four different positions to cut after, in ascending order: the costlier edges of cities met on a random walk, or
/// of cities drawn separately for a far kick.
std::array<City, 4> drawCuts(const DraftTour& tour, const Candidates& candidates, const Tuning& tuning,
                             Random& random) {
  const Graph& graph = candidates.graph;
  // In a doubled tour every second edge is a bond, which is never the costlier edge and must not be cut.
  const City stride = candidates.costs.instance().doubling() != nullptr ? 2 : 1;
  std::array<City, 4> cuts{-1, -1, -1, -1};
  const int doublings = tuning.doublings > 0 ? random.between(0, tuning.doublings) : 0;
  City city = drawKickStart(tour, graph, tuning.kickSampleSize() << doublings, random);
  const int steps = random.between(1, tuning.walk);
  const bool isFar = tuning.farShare > 0 && random.unit() < tuning.farShare;
  for (int i = 0; i < 4; ++i) {
    city = isFar ? drawKickStart(tour, graph, farSampleSize << random.between(0, tuning.doublings), random)
                 : walkFrom(city, i == 0 ? 0 : steps, graph, random);
    const DraftTour::Node& node = tour.node(city);
    City position = tour.node(node.costs[0] > node.costs[1] ? node.links[0] : city).position;
    while (std::find(cuts.begin(), cuts.end(), position) != cuts.end()) {
      position = (position + stride) % tour.size();
    }
    cuts[i] = position;
  }
  std::sort(cuts.begin(), cuts.end());
  return cuts;
}

/// Three doubled cities have too few legs for a double bridge. This gives their only other tour.
Length swapTwoOfThree(DraftTour& tour, const Instance& instance) {
  const Tour& nodes = tour.committed();
  const int first = Doubling::isBond(nodes[0], nodes[1]) ? 1 : 0;
  const auto at = [&](int i) { return nodes[(first + i) % 6]; };
  Length delta = 0;
  for (const int i : {0, 2, 4}) {
    delta += instance.distance(at(i), at(i + 3)) - instance.distance(at(i), at(i + 1));
  }
  ThreeOpt{ThreeOpt::Shape::Swap, at(0), at(1), at(4), at(5), at(2), at(3)}.apply(tour);
  return delta;
}

} // namespace

Length kick(DraftTour& tour, const Candidates& candidates, const Tuning& tuning, Random& random) {
  const Instance& instance = candidates.costs.instance();
  if (instance.doubling() != nullptr && tour.size() == 6) {
    return swapTwoOfThree(tour, instance);
  }
  const std::array<City, 4> cuts = drawCuts(tour, candidates, tuning, random);
  std::array<Edge, 4> edges;
  for (int i = 0; i < 4; ++i) {
    const City city = tour.committed()[cuts[i]];
    edges[i] = {city, tour.node(city).links[1]};
  }
  const auto [ab, bc, cd, da] = edges;
  tour.flip(ab.from, ab.to, da.from, da.to);
  tour.flip(ab.from, da.from, cd.to, cd.from);
  tour.flip(da.from, cd.from, bc.to, bc.from);
  tour.flip(cd.from, bc.from, ab.to, da.to);

  Length delta = 0;
  for (int i = 0; i < 4; ++i) {
    delta += instance.distance(edges[i].from, edges[(i + 2) % 4].to) - instance.distance(edges[i].from, edges[i].to);
  }
  return delta;
}

} // namespace recocido
