#include "recocido/graph/legs.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "recocido/graph/graph.hpp"

namespace recocido {
namespace {

/// Lists every leg of a node with its reduced cost. The list starts just after the node, so that ties do not always
/// favour the low-numbered cities.
void listLegs(const Doubling& doubling, City node, std::vector<Arc>& legs) {
  legs.resize(static_cast<std::size_t>(doubling.size()) / 2 - 1);
  City other = Doubling::twinOf(node);
  for (Arc& leg : legs) {
    other += other + 2 < doubling.size() ? 2 : 2 - doubling.size();
    leg = {doubling.reducedCost(node, other), other};
  }
}

/// Calls `visit` with each exit of the subtour through `first`.
template <typename Visit> void walkExits(const std::vector<City>& partners, City first, Visit visit) {
  City exit = first;
  do {
    visit(exit);
    exit = Doubling::twinOf(partners[exit]);
  } while (exit != first);
}

} // namespace

std::vector<Edge> nearLegs(const Doubling& doubling, Neighbourhood neighbourhood) {
  std::vector<Edge> edges;
  std::vector<Arc> legs;
  for (City node = 0; node < doubling.size(); ++node) {
    edges.push_back({node, Doubling::twinOf(node)});
    listLegs(doubling, node, legs);
    const Edge anyLeg = doubling.legOf(node, legs.front().to);
    const bool isFreeEnd = node < 2 && doubling.rings().isDummyEdge(anyLeg.from, anyLeg.to);
    for (const Arc& leg : isFreeEnd ? legs : cheapestOf(legs, neighbourhood.nearest)) {
      edges.push_back({node, leg.to});
    }
    // Take the cheapest leg as given, drop the cities that are nearer to its far end than to this node, and repeat.
    for (Arc& leg : legs) {
      leg.cost = doubling.cost(node, leg.to);
    }
    for (int i = 0; i < 4 * neighbourhood.perDirection && !legs.empty(); ++i) {
      const City chosen = cheapestOf(legs, 1).front().to;
      edges.push_back({node, chosen});
      std::erase_if(legs, [&](const Arc& leg) {
        return leg.to == chosen || doubling.cost(Doubling::twinOf(chosen), leg.to) < leg.cost;
      });
    }
  }
  return edges;
}

Tour patchedTour(const Doubling& doubling) {
  std::vector<City> partners = doubling.partners();
  std::vector<Length> paid(partners.size());
  for (;;) {
    std::vector<City> subtourOf(partners.size());
    std::pair smallest{doubling.size(), 0};
    for (City first = 1; first < doubling.size(); first += 2) {
      if (subtourOf[first] == 0) {
        City cities = 0;
        walkExits(partners, first, [&](City exit) {
          subtourOf[exit] = first;
          paid[exit] = doubling.reducedCost(exit, partners[exit]);
          ++cities;
        });
        smallest = std::min(smallest, {cities, first});
      }
    }
    if (2 * smallest.first == doubling.size()) {
      break;
    }
    WeightedEdge patch{std::numeric_limits<Length>::max()};
    walkExits(partners, smallest.second, [&](City inside) {
      for (City outside = 1; outside < doubling.size(); outside += 2) {
        if (subtourOf[outside] != smallest.second) {
          Length cost = doubling.reducedCost(inside, partners[outside]) - paid[inside] - paid[outside];
          cost += cost < patch.weight ? doubling.reducedCost(outside, partners[inside]) : 0;
          patch = cost < patch.weight ? WeightedEdge{cost, inside, outside} : patch;
        }
      }
    });
    std::swap(partners[patch.from], partners[patch.to]);
  }
  Tour tour;
  walkExits(partners, 1, [&](City exit) { tour.insert(tour.end(), {exit, partners[exit]}); });
  return tour;
}

double legSpacing(const Doubling& doubling) {
  constexpr int legsPerCity = 5;
  std::vector<WeightedEdge> cheapest;
  std::vector<Arc> legs;
  for (City exit = 1; exit < doubling.size(); exit += 2) {
    listLegs(doubling, exit, legs);
    std::erase_if(legs, [](const Arc& leg) { return leg.cost == 0; });
    for (const Arc& leg : cheapestOf(legs, legsPerCity)) {
      cheapest.push_back({leg.cost});
    }
  }
  sortByWeight(cheapest);
  // Past the first few, a leg that costs more than all the cheaper ones together is taken for a forbidden road.
  double total = 0;
  int count = 0;
  for (const WeightedEdge& leg : cheapest) {
    if (count > 2 + doubling.size() / 8 && static_cast<double>(leg.weight) > total) {
      break;
    }
    total += static_cast<double>(leg.weight);
    ++count;
  }
  return count == 0 ? 1 : total / count;
}

} // namespace recocido
