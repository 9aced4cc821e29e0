#pragma once

#include <string>
#include <utility>
#include <vector>

#include "support.hpp"

namespace recocido::test {

/// `count` points with whole coordinates below `side` times `scale`. A small side gives duplicates and ties.
inline std::vector<Point> latticePoints(City count, int side, double scale, std::uint32_t seed) {
  Random random(seed);
  std::vector<Point> points(static_cast<std::size_t>(count));
  for (Point& point : points) {
    point = {scale * random.below(side), scale * random.below(side), scale * random.below(side)};
  }
  return points;
}

inline SharedInstance onALine(City count, Metric metric) {
  std::vector<Point> points;
  Random random(5);
  for (const City slot : randomTour(count, random)) {
    points.push_back({3.0 * slot * slot, 4.0 * slot * slot});
  }
  return fromPoints(std::move(points), metric);
}

/// One instance of every metric, and those that tend to break a solver: duplicates, ties, a line and the longest
/// distances.
inline std::vector<std::pair<std::string, SharedInstance>> awkwardInstances(City count, std::uint32_t seed) {
  Cities huge = randomMatrix(count, seed)->cities();
  for (double& weight : huge.weights) {
    weight *= 1e12;
  }
  std::vector<std::pair<std::string, SharedInstance>> instances{
      {"matrix", randomMatrix(count, seed)},
      {"matrix of zeros and ones", randomMatrix(count, seed, 1)},
      {"matrix of zeros", randomMatrix(count, seed, 0)},
      {"huge matrix", makeInstance(std::move(huge))},
      {"one place", fromPoints(latticePoints(count, 1, 1, seed))},
      {"four places", fromPoints(latticePoints(count, 2, 1, seed))},
      {"all rounded to zero", fromPoints(latticePoints(count, 100, 1e-3, seed), Metric::Euc2d)},
      {"huge coordinates", fromPoints(latticePoints(count, 1'000, 1e9, seed), Metric::Man3d)},
      {"X-ray beyond a turn", fromPoints(latticePoints(count, 1'000, 1, seed), Metric::Xray2)},
      {"line", onALine(count, Metric::Plane)}};
  for (int index = static_cast<int>(Metric::Plane); index <= static_cast<int>(Metric::Xray2); ++index) {
    const auto metric = static_cast<Metric>(index);
    instances.emplace_back(metricName(metric), fromPoints(latticePoints(count, 80, 1, seed), metric));
  }
  return instances;
}

} // namespace recocido::test
