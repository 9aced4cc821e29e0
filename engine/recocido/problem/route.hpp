#pragma once

#include "recocido/problem/instance.hpp"

/// An open route is solved as a closed tour through one extra city, the dummy, so that the methods need only handle
/// closed tours. These functions translate between the two forms. A route's `stops` are the user's cities in order, and
/// its `ring` is the closed tour that is annealed. Given `oneWay`, none of them turns a list round.
namespace recocido {

/// Refuses an end that does not exist, one city at both ends, and a last stop on a closed route.
void checkRoute(const Route& route, City count);

/// The instance to anneal for this route: `instance` itself if the route is closed, and otherwise one with the dummy
/// city added. Throws InputError.
SharedInstance ringsOf(SharedInstance instance, const Route& route);

/// Reorders the stops as little as possible to put the fixed ends in place. It reverses or rotates the list, and moves
/// the last stop alone only if that is not enough.
Tour arrange(Tour stops, const Route& route, bool oneWay = false);

/// Converts stops to a tour of the instance that `ringsOf` returns. The tour starts at city 0.
Tour toRing(Tour stops, const Route& route, bool oneWay = false);

/// Converts a ring to stops, which begin at `first` and end at `last` where those are fixed. With neither, a closed
/// route starts at city 0, and an open one at its lower-numbered end.
Tour toStops(Tour ring, const Route& route, bool oneWay = false);

/// Takes a value for the edge that leaves each position of `ring`, and gives one for each leg of the route.
std::vector<double> byLeg(const std::vector<double>& values, const Tour& ring, const Route& route, bool oneWay = false);

/// The length of the route through the stops in the order given. It does not check fixed ends.
Length routeLength(const Instance& instance, const Tour& stops, bool open);

} // namespace recocido
