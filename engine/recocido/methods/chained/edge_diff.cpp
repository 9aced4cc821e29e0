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
  const std::span<const DraftTour::Change> changes = tour.changes().subspan(firstChange);
  Exchange exchange;
  std::vector<City> noted;
  for (const DraftTour::Change& change : changes) {
    if (std::find(noted.begin(), noted.end(), change.city) != noted.end()) {
      continue;
    }
    noted.push_back(change.city);
    const Links& after = tour.node(change.city).links;
    Links before = after;
    for (std::size_t left = changes.size(); left > 0; --left) {
      const DraftTour::Change& undone = changes[left - 1];
      if (undone.city == change.city) {
        before[undone.side] = undone.link;
      }
    }
    noteChange(instance, change.city, before, after, exchange);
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
