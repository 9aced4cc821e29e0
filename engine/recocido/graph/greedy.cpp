#include "recocido/graph/greedy.hpp"

#include <array>

#include "recocido/graph/legs.hpp"
#include "recocido/graph/near_edges.hpp"
#include "recocido/problem/tour.hpp"

namespace recocido {
namespace {

constexpr City none = -1;
constexpr Neighbourhood amongEnds{5, 0};

/// Paths that cover the cities, starting from one city each.
class Paths {
public:
  explicit Paths(City cities) : links_(static_cast<std::size_t>(cities), {none, none}), farEnd_(fileOrder(cities)) {}

  void joinShortestFirst(const Instance& instance, const std::vector<Edge>& edges) {
    std::vector<WeightedEdge> sorted;
    sorted.reserve(edges.size());
    for (const auto [from, to] : edges) {
      sorted.push_back({instance.distance(from, to), from, to});
    }
    sortByWeight(sorted);
    for (const WeightedEdge& edge : sorted) {
      // The dummy city's edges to cities other than a fixed end are held back until the last join, so that the route's
      // ends are the two that the greedy rule would have joined last.
      const bool waits = edge.weight >= instance.prohibitiveLength() && joins_ + 2 < links_.size();
      if (!waits && isEnd(edge.from) && isEnd(edge.to) && farEnd_[edge.from] != edge.to) {
        join(edge.from, edge.to);
      }
    }
  }

  [[nodiscard]] bool isOnePath() const { return joins_ + 1 == links_.size(); }

  [[nodiscard]] std::vector<City> ends() const {
    std::vector<City> ends = fileOrder(static_cast<City>(links_.size()));
    std::erase_if(ends, [this](City city) { return !isEnd(city); });
    return ends;
  }

  [[nodiscard]] Tour pathFrom(City end) const {
    Tour path;
    for (City previous = none, city = end; city != none;) {
      path.push_back(city);
      const City next = links_[city][links_[city][0] == previous ? 1 : 0];
      previous = city;
      city = next;
    }
    return path;
  }

private:
  [[nodiscard]] bool isEnd(City city) const { return links_[city][1] == none; }

  void join(City a, City b) {
    links_[a][links_[a][0] == none ? 0 : 1] = b;
    links_[b][links_[b][0] == none ? 0 : 1] = a;
    const City beyondA = farEnd_[a];
    const City beyondB = farEnd_[b];
    farEnd_[beyondA] = beyondB;
    farEnd_[beyondB] = beyondA;
    ++joins_;
  }

  std::vector<std::array<City, 2>> links_;
  std::vector<City> farEnd_;
  std::size_t joins_ = 0;
};

} // namespace

Tour greedyTour(const Instance& instance, const Graph& graph) {
  if (instance.doubling() != nullptr) {
    return patchedTour(*instance.doubling());
  }
  Paths paths(instance.size());
  paths.joinShortestFirst(instance, graph.edges());
  while (!paths.isOnePath()) {
    paths.joinShortestFirst(instance, nearEdges(instance, paths.ends(), amongEnds));
  }
  return paths.pathFrom(paths.ends().front());
}

Graph withTour(const Instance& instance, const Graph& graph, const Tour& tour) {
  std::vector<Edge> edges = edgesOf(tour);
  const std::vector<Edge> others = graph.edges();
  edges.insert(edges.end(), others.begin(), others.end());
  return {instance, edges};
}

} // namespace recocido
