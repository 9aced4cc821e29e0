#include "recocido/problem/route.hpp"

#include <algorithm>
#include <utility>

#include "recocido/core/input_error.hpp"
#include "recocido/problem/tour.hpp"

namespace recocido {
namespace {

City positionOf(City city, const Tour& tour) {
  return static_cast<City>(std::find(tour.begin(), tour.end(), city) - tour.begin());
}

bool runsBackwards(City front, City back, const Route& route) {
  if (route.first || route.last) {
    return route.first == back || route.last == front;
  }
  return back < front;
}

/// Where a closed route's list begins in its ring. Until an edit adds the first stop, city 0 stands in for it.
City startOfList(const Tour& ring, const Route& route) {
  const City first = route.first.value_or(0);
  return positionOf(first < static_cast<City>(ring.size()) ? first : 0, ring);
}

/// Whether an open route's stops come in the opposite order to its ring.
bool opposes(const Tour& ring, const Route& route) {
  const std::size_t at = positionOf(dummy, ring);
  return runsBackwards(ring[(at + 1) % ring.size()] - 1, ring[(at + ring.size() - 1) % ring.size()] - 1, route);
}

} // namespace

void checkRoute(const Route& route, City count) {
  if (route.last && !route.open) {
    refuse("a closed route has no last stop: it ends where it starts; make the route open");
  }
  if (route.first && (*route.first < 0 || *route.first >= count)) {
    refuse("the first stop is city {0}, but the cities run from 1 to {1}", std::int64_t{*route.first} + 1, count);
  }
  if (route.last && (*route.last < 0 || *route.last >= count)) {
    refuse("the last stop is city {0}, but the cities run from 1 to {1}", std::int64_t{*route.last} + 1, count);
  }
  if (route.first && route.first == route.last) {
    refuse("city {0} is both the first stop and the last; to come back to it, make the route closed", *route.first + 1);
  }
}

SharedInstance ringsOf(SharedInstance instance, const Route& route) {
  checkRoute(route, instance->size());
  return route.open ? std::make_shared<const Instance>(std::move(instance), route) : std::move(instance);
}

Tour arrange(Tour stops, const Route& route, bool oneWay) {
  if (!oneWay && route.open && (route.first || route.last) && runsBackwards(stops.front(), stops.back(), route)) {
    std::reverse(stops.begin(), stops.end());
  }
  if (route.first) {
    std::rotate(stops.begin(), stops.begin() + positionOf(*route.first, stops), stops.end());
  }
  if (route.last) {
    const auto last = stops.begin() + positionOf(*route.last, stops);
    std::rotate(route.first ? last : stops.begin(), last + 1, stops.end());
  }
  return stops;
}

Tour toRing(Tour stops, const Route& route, bool oneWay) {
  if (!route.open) {
    return fromFirstCity(std::move(stops));
  }
  Tour ring{dummy};
  for (const City stop : arrange(std::move(stops), route, oneWay)) {
    ring.push_back(stop + 1);
  }
  return ring;
}

Tour toStops(Tour ring, const Route& route, bool oneWay) {
  if (!route.open) {
    std::rotate(ring.begin(), ring.begin() + startOfList(ring, route), ring.end());
    return ring;
  }
  const bool isOpposed = !oneWay && opposes(ring, route);
  Tour stops = fromFirstCity(std::move(ring));
  stops.erase(stops.begin());
  for (City& stop : stops) {
    --stop;
  }
  if (isOpposed) {
    std::reverse(stops.begin(), stops.end());
  }
  return stops;
}

std::vector<double> byLeg(const std::vector<double>& values, const Tour& ring, const Route& route, bool oneWay) {
  std::vector<double> legs = values;
  std::rotate(legs.begin(), legs.begin() + (route.open ? positionOf(dummy, ring) : startOfList(ring, route)),
              legs.end());
  if (route.open) {
    legs.pop_back();
    legs.erase(legs.begin());
    if (!oneWay && opposes(ring, route)) {
      std::reverse(legs.begin(), legs.end());
    }
  }
  return legs;
}

Length routeLength(const Instance& instance, const Tour& stops, bool open) {
  return tourLength(instance, stops) - (open && stops.size() > 1 ? instance.distance(stops.back(), stops.front()) : 0);
}

} // namespace recocido
