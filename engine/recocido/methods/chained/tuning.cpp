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

/// No move can turn a stretch round, so a tour tends to keep the directions that it starts with, and its order of
/// clusters. Each cycle therefore starts hot enough to lose them, and a longer breeding sorts out the varied tours.
constexpr Tuning forOneWayCosts() {
  Tuning tuning = withBreeding();
  tuning.depth = 5;
  tuning.farShare = 0.1;
  tuning.heat = 150;
  tuning.fall = 50;
  tuning.mergePerCity = 0.04;
  tuning.defaultBase = 8'000;
  tuning.defaultPerCity = 8;
  tuning.effortPerKick = 1'000;
  tuning.generations = 32;
  tuning.firstBreeding = 4;
  tuning.citiesPerPause = maxCities;
  tuning.breedingHeat = 0.01;
  tuning.breedingFall = 50;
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
