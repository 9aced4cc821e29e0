#include "recocido/graph/near_edges.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "recocido/graph/graph.hpp"
#include "recocido/graph/kd_tree.hpp"
#include "recocido/graph/legs.hpp"

namespace recocido {
namespace {

constexpr std::size_t citiesPerReport = 4'096;

/// Adds edges that chain together the cities that share a place. Returns every city except those inside a chain.
std::vector<KdTree::Entry> chainDuplicates(const Instance& instance, const std::vector<City>& cities,
                                           std::vector<Edge>& edges) {
  std::vector<KdTree::Entry> all;
  all.reserve(cities.size());
  for (const City city : cities) {
    const Point& point = instance.embedding()[city];
    all.push_back({{point.x, point.y, point.z}, city});
  }
  std::sort(all.begin(), all.end(), [](const KdTree::Entry& a, const KdTree::Entry& b) {
    return std::tie(a.place[0], a.place[1], a.place[2], a.city) < std::tie(b.place[0], b.place[1], b.place[2], b.city);
  });
  std::vector<KdTree::Entry> ends;
  for (std::size_t i = 0; i < all.size(); ++i) {
    const bool followsDuplicate = i > 0 && all[i - 1].place == all[i].place;
    if (followsDuplicate) {
      edges.push_back({all[i - 1].city, all[i].city});
    }
    if (!followsDuplicate || i + 1 == all.size() || all[i + 1].place != all[i].place) {
      ends.push_back(all[i]);
    }
  }
  return ends;
}

struct Direction {
  KdTree::Sides sides;
  int count;
};

std::vector<Direction> directionsOf(Metric metric, Neighbourhood neighbourhood) {
  using enum KdTree::Side;
  const bool inSpace = dimensions(metric) == 3 || isGeographic(metric);
  const bool rowsApart = neighbourhood.rowsApart && !inSpace;
  // There are twice as many octants as quadrants, so each gets half as many edges.
  const int count = inSpace ? (neighbourhood.perDirection + 1) / 2 : neighbourhood.perDirection;
  const KdTree::Side upper = rowsApart ? Above : NotBelow;
  std::vector<Direction> directions{{KdTree::everywhere, neighbourhood.nearest}};
  for (const KdTree::Side first : {Below, upper}) {
    for (const KdTree::Side second : {Below, upper}) {
      directions.push_back({{first, second, NotBelow}, count});
      directions.push_back({{first, second, Below}, inSpace ? count : 0});
    }
    directions.push_back({{first, Level, Any}, rowsApart ? 1 : 0});
    directions.push_back({{Level, first, Any}, rowsApart ? 1 : 0});
  }
  std::erase_if(directions, [](const Direction& direction) { return direction.count == 0; });
  return directions;
}

std::vector<Edge> fromPlaces(const Instance& instance, const std::vector<City>& cities, Neighbourhood neighbourhood,
                             const Progress& progress) {
  std::vector<Edge> edges;
  const KdTree tree(chainDuplicates(instance, cities, edges));
  const std::vector<Direction> directions = directionsOf(instance.metric(), neighbourhood);
  std::vector<KdTree::Found> found;
  std::size_t done = 0;
  for (const KdTree::Entry& entry : tree.entries()) {
    for (const auto& [sides, count] : directions) {
      tree.nearest(entry.place, sides, count, found);
      for (const KdTree::Found& neighbour : found) {
        edges.push_back({entry.city, neighbour.city});
      }
    }
    if (++done % citiesPerReport == 0 && progress) {
      progress(static_cast<double>(done) / static_cast<double>(tree.entries().size()));
    }
  }
  return edges;
}

/// A matrix has no quadrants. In their place it repeatedly takes the nearest city that is at least as near to `from` as
/// to every city taken in this way before.
std::vector<Edge> fromDistances(const Instance& instance, const std::vector<City>& cities,
                                Neighbourhood neighbourhood) {
  std::vector<Edge> edges;
  std::vector<Arc> others;
  for (std::size_t index = 0; index < cities.size(); ++index) {
    const City from = cities[index];
    // The list starts just after `from`, or every city would break ties in favour of the same few low-numbered cities.
    others.resize(cities.size() - 1);
    std::size_t next = index;
    for (Arc& other : others) {
      next = next + 1 == cities.size() ? 0 : next + 1;
      other = {instance.distance(from, cities[next]), cities[next]};
    }
    for (const Arc& near : cheapestOf(others, neighbourhood.nearest)) {
      edges.push_back({from, near.to});
    }
    for (int i = 0; i < 4 * neighbourhood.perDirection && !others.empty(); ++i) {
      const City chosen = cheapestOf(others, 1).front().to;
      edges.push_back({from, chosen});
      std::erase_if(others,
                    [&](const Arc& arc) { return arc.to == chosen || instance.distance(chosen, arc.to) < arc.cost; });
    }
  }
  return edges;
}

} // namespace

std::vector<Edge> nearEdges(const Instance& instance, const std::vector<City>& cities, Neighbourhood neighbourhood,
                            const Progress& progress) {
  if (instance.doubling() != nullptr) {
    return nearLegs(*instance.doubling(), neighbourhood);
  }
  // The dummy city has no coordinates. It is joined to every city, since any may be an end of the route.
  const bool hasDummy = instance.withoutDummy() && cities.front() == dummy;
  const std::vector<City> placed(cities.begin() + (hasDummy ? 1 : 0), cities.end());
  std::vector<Edge> edges = instance.metric() == Metric::Matrix ? fromDistances(instance, placed, neighbourhood)
                                                                : fromPlaces(instance, placed, neighbourhood, progress);
  for (std::size_t i = 0; hasDummy && i < placed.size(); ++i) {
    edges.push_back({dummy, placed[i]});
  }
  return edges;
}

} // namespace recocido
