#pragma once

#include "recocido/problem/instance.hpp"
#include "recocido/run/event.hpp"

namespace recocido {

/// Only cities that are defined by their place on the drawing can be edited.
inline bool isEditable(Metric metric) { return dimensions(metric) == 2; }

/// Applies an Add, Move or Remove to valid cities, or refuses it.
void editCities(Cities& cities, const Event& edit);

/// The same, and renumbers the route's ends. Refuses to remove one.
void editCities(Cities& cities, Route& route, const Event& edit);

/// Carries a tour over to the `edited` instance. A new city goes where it adds least. With the dummy, the tour is a
/// ring.
void editTour(Tour& tour, const Instance& edited, const Event& edit);

} // namespace recocido
