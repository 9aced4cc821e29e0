#include "recocido/methods/chained/tuning.hpp"

#include <array>

#include "recocido/core/input_error.hpp"

namespace recocido {

namespace {

/// Tuning 2. It stays warmer and remembers tours more often, because breeding gains more from diverse tours than from
/// well-optimised ones.
constexpr Tuning withBreeding() {
  Tuning tuning;
  tuning.neighbourhood.rowsApart = true;
  tuning.ascentWork = 17'000'000;
  tuning.kickSampleSize() = 4;
  tuning.doublings = 4;
  tuning.heat = 5;
  tuning.fall = 2.5;
  tuning.cyclePerCity = 0.1;
  tuning.mergePerCity = 0.1;
  tuning.mostByDefault = 360'000;
  tuning.generations = 16;
  return tuning;
}

constexpr Tuning forOneWayCosts() {
  Tuning tuning = withBreeding();
  return tuning;
}

} // namespace

const Tuning& oneWayTuning() {
  static constexpr Tuning tuning = forOneWayCosts();
  return tuning;
}

const Tuning& tuningOf(int edition) {
  static constexpr std::array editions{Tuning{}, withBreeding()};
  if (edition < 1 || edition > static_cast<int>(editions.size())) {
    refuse("{0} is out of range: {1}", "tuning", edition);
  }
  return editions[edition - 1];
}

} // namespace recocido
