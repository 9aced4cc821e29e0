#pragma once

#include <vector>

#include "recocido/anneal/search.hpp"
#include "recocido/run/event.hpp"

namespace recocido {

/// Ends a run that waits to freeze under a schedule too slow ever to cool it. It looks once in a long while, and only
/// stops a run that climbs so often that its patience could not have run out.
class Watchdog {
public:
  Watchdog() = default;

  /// Takes its scale from the starting tour.
  explicit Watchdog(const Search& start);

  /// Arms it if the run's script calls for that.
  void review(const Search& search, const Settings& settings, const std::vector<Event>& events);

  [[nodiscard]] bool armed() const { return armed_; }

  [[nodiscard]] static Iteration untilNextLook(Iteration iteration) { return interval - iteration % interval; }

  /// Call it at least at every look.
  bool findsHot(const Search& search, const Settings& settings, MethodKind method);

private:
  static constexpr Iteration interval = 100'000'000;

  double cold_ = 0; ///< A temperature at which little moves.
  bool armed_ = false;
  Iteration climbsAtLastLook_ = 0;
};

} // namespace recocido
