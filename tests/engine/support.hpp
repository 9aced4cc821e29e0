#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "recocido/core/input_error.hpp"
#include "recocido/problem/generators.hpp"
#include "recocido/problem/tour.hpp"
#include "recocido/run/run.hpp"

namespace recocido::test {

inline SharedInstance fromPoints(std::vector<Point> points, Metric metric = Metric::Plane) {
  const auto count = static_cast<City>(points.size());
  return makeInstance({"", metric, count, std::move(points), {}});
}

inline SharedInstance scattered(City count, std::uint32_t layout = 1) {
  return makeInstance(generate(Pattern::Random, count, layout));
}

/// Whole distances from 0 to `largest`, with no triangle inequality.
inline SharedInstance randomMatrix(City count, std::uint32_t seed, std::int32_t largest = 100) {
  Random random(seed);
  Cities cities{"", Metric::Matrix, count, {}, std::vector<double>(triangleSize(count))};
  std::generate(cities.weights.begin(), cities.weights.end(), [&] { return random.between(0, largest); });
  return makeInstance(std::move(cities));
}

inline Settings settingsFor(MethodKind method, std::uint32_t seed = 1) {
  Settings settings;
  settings.method = method;
  settings.seed = seed;
  return settings;
}

inline double temperatureOf(const Run& run) { return run.search().thermostat.temperature(); }

inline Length bruteForceOptimum(const Instance& instance) {
  Tour tour = fileOrder(instance.size());
  Length best = tourLength(instance, tour);
  while (std::next_permutation(tour.begin() + 1, tour.end())) {
    best = std::min(best, tourLength(instance, tour));
  }
  return best;
}

/// The message of the InputError that `work` throws, or "" if it throws none.
template <typename Work> std::string refusalOf(Work work) {
  try {
    work();
  } catch (const InputError& error) {
    return error.what();
  }
  return "";
}

/// Whether two runs stand at the same point, random stream included.
inline bool sameState(const Run& a, const Run& b) {
  Search left = a.search();
  Search right = b.search();
  return left.iteration == right.iteration && left.length == right.length && left.bestLength == right.bestLength &&
         left.thermostat.temperature() == right.thermostat.temperature() && left.stop == right.stop &&
         left.random.bits() == right.random.bits() && a.tour() == b.tour() && a.bestTour() == b.bestTour();
}

} // namespace recocido::test
