#pragma once

#include "recocido/problem/instance.hpp"

/// An open route is solved as a closed tour through one more city, the dummy, so that no method need know of it. These
/// translate between the two. A route's `stops` are the user's cities in order; its `ring` is the tour that is
/// annealed.
namespace recocido {

/// Refuses an end that does not exist, one city at both ends, and a last stop on a closed route.
void checkRoute(const Route& route, City count);

/// The instance whose tours are the rings of this route: `instance` itself if it is closed. Throws InputError.
SharedInstance ringsOf(SharedInstance instance, const Route& route);

/// The nearest order that the route allows. It is turned round or rotated to suit the ends, and only then is an end
/// moved.
Tour arrange(Tour stops, const Route& route);

/// Starts at city 0 of `ringsOf`.
Tour toRing(Tour stops, const Route& route);

/// From `first`, or towards `last`. With neither, a closed route starts at city 0 and an open one at its lower end.
Tour toStops(Tour ring, const Route& route);

/// Takes a value for the edge that leaves each position of `ring`, and gives one for each leg of the route.
std::vector<double> byLeg(const std::vector<double>& values, const Tour& ring, const Route& route);

/// Of stops in this order, whatever the ends.
Length routeLength(const Instance& instance, const Tour& stops, bool open);

} // namespace recocido
