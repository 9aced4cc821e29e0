#include "recocido/problem/doubling.hpp"

#include <algorithm>
#include <utility>

#include "recocido/problem/assignment.hpp"

namespace recocido {

Doubling::Doubling(SharedInstance rings) : rings_(std::move(rings)) {
  const Route& route = rings_->route();
  cities_ = {route.last ? *route.last + 1 : 0, route.first ? *route.first + 1 : 0};
  for (City city = 1; city < rings_->size(); ++city) {
    if (city != cities_[0] && city != cities_[1]) {
      cities_.insert(cities_.end(), 2, city);
    }
  }
  Assignment assignment = cheapestAssignment(*this);
  duals_ = std::move(assignment.duals);
  partners_ = std::move(assignment.partners);
  offset_ = -rings_->toll();
  for (City exit = 1; exit < size(); exit += 2) {
    offset_ += duals_[exit] + duals_[twinOf(exit)];
    for (City entrance = 0; entrance < size(); entrance += 2) {
      diameter_ = std::max(diameter_, isBond(exit, entrance) ? 0 : reducedCost(exit, entrance) + 1);
    }
  }
  // A Lin-Kernighan chain removes some 50 edges at most, so it can never gain enough to pay for a bond.
  bond_ = 256 * std::min(diameter_, Length{1} << 53U);
}

Tour Doubling::toNodes(const Tour& ring) const {
  std::vector<City> entrances(ring.size(), -1);
  for (City node = 0; node < size(); node += 2) {
    entrances[cities_[node]] = node;
  }
  Tour nodes;
  for (const City city : ring) {
    if (entrances[city] >= 0) {
      nodes.push_back(entrances[city]);
      nodes.push_back(twinOf(entrances[city]));
    }
  }
  return nodes;
}

Tour Doubling::toRing(const Tour& nodes) const {
  const auto start = static_cast<City>(std::find(nodes.begin(), nodes.end(), 1) - nodes.begin());
  const City stride = nodes[(start + 1) % size()] == 0 ? size() - 2 : 2;
  Tour ring{0};
  if (cities_[1] != 0) {
    ring.push_back(cities_[1]);
  }
  for (City at = (start + stride) % size(); at != start; at = (at + stride) % size()) {
    ring.push_back(cities_[nodes[at]]);
  }
  if (cities_[0] != 0) {
    ring.push_back(cities_[0]);
  }
  return ring;
}

SharedInstance doubled(SharedInstance rings) {
  return std::make_shared<const Instance>(std::make_shared<const Doubling>(std::move(rings)));
}

} // namespace recocido
