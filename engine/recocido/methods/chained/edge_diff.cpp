#include "recocido/methods/chained/edge_diff.hpp"

#include <algorithm>

#include "recocido/methods/chained/links.hpp"

namespace recocido {
namespace {

/// Notes the edges that `city` lost and gained. Each is noted at its lower end only.
void noteChange(const Instance& instance, City city, const Links& before, const Links& after, Exchange& exchange) {
  for (const int side : {0, 1}) {
    if (city < before[side] && !leadsTo(after, before[side])) {
      exchange.removed.push_back({city, before[side]});
      exchange.delta -= instance.distance(city, before[side]);
    }
    if (city < after[side] && !leadsTo(before, after[side])) {
      exchange.added.push_back({city, after[side]});
      exchange.delta += instance.distance(city, after[side]);
    }
  }
}

} // namespace

Exchange exchangeSince(const Instance& instance, const DraftTour& tour, std::size_t firstChange) {
  constexpr City unchanged = -1;
  std::vector<City> cities;
  std::vector<Links> before;
  for (const DraftTour::Change& change : tour.changes().subspan(firstChange)) {
    const auto index = static_cast<std::size_t>(std::find(cities.begin(), cities.end(), change.city) - cities.begin());
    if (index == cities.size()) {
      cities.push_back(change.city);
      before.push_back({unchanged, unchanged});
    }
    City& link = before[index][change.side];
    link = link == unchanged ? change.link : link;
  }
  Exchange exchange;
  for (std::size_t i = 0; i < cities.size(); ++i) {
    const Links& after = tour.node(cities[i]).links;
    for (const int side : {0, 1}) {
      before[i][side] = before[i][side] == unchanged ? after[side] : before[i][side];
    }
    noteChange(instance, cities[i], before[i], after, exchange);
  }
  return exchange;
}

Exchange exchangeBetween(const Instance& instance, const Tour& before, const Tour& after) {
  const std::vector<Links> linksBefore = linksOf(before);
  const std::vector<Links> linksAfter = linksOf(after);
  Exchange exchange;
  for (City city = 0; city < instance.size(); ++city) {
    noteChange(instance, city, linksBefore[city], linksAfter[city], exchange);
  }
  return exchange;
}

} // namespace recocido
