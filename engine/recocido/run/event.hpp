#pragma once

#include "recocido/anneal/settings.hpp"

namespace recocido {

enum class EventKind {
  Switch,  ///< Another method carries on with the same tour, temperature and random stream.
  Hold,    ///< The temperature stays at `temperature`.
  Release, ///< The schedule carries on from the held temperature.
  Quench,  ///< T = 0.
  Reheat,  ///< T = T0.
  Add,     ///< A new last city at `place`.
  Move,    ///< `city` goes to `place`.
  Remove,  ///< `city` goes, and those after it move down by one.
};

/// Something that the user did to a run once it had made `iteration` iterations.
struct Event {
  Iteration iteration = 0;
  EventKind kind = EventKind::Release;
  MethodKind method = MethodKind::Reversal;
  double temperature = 0;
  City city = 0;
  Point place{}; ///< As on the drawing; see toDrawing.

  [[nodiscard]] bool editsCities() const {
    return kind == EventKind::Add || kind == EventKind::Move || kind == EventKind::Remove;
  }
};

} // namespace recocido
