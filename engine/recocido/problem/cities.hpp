#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "recocido/problem/metric.hpp"

namespace recocido {

/// A problem as its source states it, in the user's units.
struct Cities {
  std::string name;
  Metric metric = Metric::Plane;
  City count = 0;
  /// One for each city. A matrix uses them only for drawing, and may have none.
  std::vector<Point> points;
  /// For a matrix: the entries below the diagonal, row by row. With `oneWay`, every entry, row by row.
  std::vector<double> weights;
  /// Whether this is a matrix of one-way costs, from the row's city to the column's. Its diagonal is ignored.
  bool oneWay = false;
};

/// The number of pairs among this many cities.
inline std::size_t triangleSize(City count) {
  return static_cast<std::size_t>(count) * static_cast<std::size_t>(count - 1) / 2;
}

/// Where two different cities' distance sits in the weights of a symmetric matrix.
inline std::size_t triangleIndex(City a, City b) {
  return a > b ? triangleSize(a) + static_cast<std::size_t>(b) : triangleSize(b) + static_cast<std::size_t>(a);
}

/// Where the cost from one city to a different one sits in Cities::weights, whether or not the costs are one-way.
inline std::size_t weightIndex(const Cities& cities, City from, City to) {
  return cities.oneWay ? static_cast<std::size_t>(from) * static_cast<std::size_t>(cities.count) + to
                       : triangleIndex(from, to);
}

/// Refuses a number of cities that is not supported. Call it before taking memory for them.
void checkCount(Metric metric, std::int64_t count);

/// Refuses coordinates that are not finite, too large, or off the globe.
void checkPoint(Metric metric, City city, const Point& point);

/// Refuses a distance that is negative, not finite or too large to add up.
void checkWeight(City from, City to, double weight);

/// Refuses anything that would not make an Instance, naming the city or pair.
void checkCities(const Cities& cities);

/// A hash of the metric and the coordinates or weights. It ignores the name, and the points that a matrix is drawn
/// with.
std::string checksum(const Cities& cities);

} // namespace recocido
