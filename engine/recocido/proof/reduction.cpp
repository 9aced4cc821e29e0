#include "recocido/proof/reduction.hpp"

#include <algorithm>
#include <utility>

#include "recocido/core/input_error.hpp"
#include "recocido/problem/route.hpp"
#include "recocido/problem/tour.hpp"

namespace recocido::proof {

Reduction::Reduction(const Instance& instance, const Route& route, const std::vector<std::uint8_t>& missing)
    : route_(route), oneWay_(instance.oneWay()), cities_(instance.size()), places_(cities_ + (route.open ? 1 : 0)) {
  if (cities_ > maxProofCities) {
    refuse("a proof is offered for up to {0} cities, and there are {1}", maxProofCities, cities_);
  }
  checkRoute(route, cities_);
  const auto side = static_cast<std::size_t>(cities_);
  if (!missing.empty() && missing.size() != side * side) {
    refuse("expected {0} distances but found {1}", side * side, missing.size());
  }
  const City joint = cities_;
  const auto costOf = [&](City from, City to) -> Length {
    if (from == joint || to == joint) {
      return 0;
    }
    return !missing.empty() && missing[from * side + to] != 0 ? forbidden : instance.distance(from, to);
  };

  Problem problem;
  problem.size = exitOf(places_);
  problem.costs.assign(Problem::pairCount(problem.size), forbidden);
  for (City from = 0; from < places_; ++from) {
    for (City to = 0; to < (oneWay_ ? places_ : from); ++to) {
      problem.costs[Problem::pairIndex(exitOf(from), to)] = from == to ? 0 : costOf(from, to);
    }
    if (oneWay_) {
      problem.required.push_back({from, exitOf(from)});
    }
  }
  if (route.open && route.first) {
    problem.required.push_back({exitOf(joint), *route.first});
  }
  if (route.last) {
    problem.required.push_back({exitOf(*route.last), joint});
  }
  problem_ = std::make_shared<const Problem>(std::move(problem));
}

Tour Reduction::toNodes(const Tour& stops) const {
  Tour places = stops;
  std::sort(places.begin(), places.end());
  if (places != fileOrder(cities_)) {
    return {};
  }
  places = stops;
  if (route_.open) {
    places.push_back(cities_);
  }
  Tour nodes;
  for (const City place : places) {
    nodes.push_back(place);
    if (oneWay_) {
      nodes.push_back(exitOf(place));
    }
  }
  return nodes;
}

Tour Reduction::toStops(Tour nodes) const {
  if (nodes.empty()) {
    return {};
  }
  std::rotate(nodes.begin(), std::find(nodes.begin(), nodes.end(), route_.open ? cities_ : 0), nodes.end());
  if (oneWay_ && nodes[1] != exitOf(nodes[0])) {
    std::reverse(nodes.begin() + 1, nodes.end());
  }
  std::erase_if(nodes, [&](City node) { return node >= cities_; });
  return arrange(std::move(nodes), route_, oneWay_);
}

} // namespace recocido::proof
