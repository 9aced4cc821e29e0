#include "recocido/problem/cities.hpp"

#include <cmath>
#include <cstring>

#include "recocido/core/input_error.hpp"

namespace recocido {
namespace {

// Both keep the longest possible tour well inside 63 bits.
constexpr double largestWeight = 1e14;
constexpr double largestRoundedCoordinate = 1e12;
constexpr double largestPlaneCoordinate = 1e100;

double coordinateLimit(Metric metric) {
  switch (metric) {
  case Metric::Plane:
  case Metric::Matrix:
    return largestPlaneCoordinate;
  case Metric::Geo:
    return 1e6;
  case Metric::Xray1:
  case Metric::Xray2:
    return largestRoundedCoordinate / 100;
  default:
    return largestRoundedCoordinate;
  }
}

/// FNV-1a over the numbers' bytes, lowest first.
class Hash {
public:
  void add(double number) {
    const double withoutNegativeZero = number + 0.0;
    std::uint64_t word = 0;
    std::memcpy(&word, &withoutNegativeZero, sizeof word);
    for (unsigned shift = 0; shift < 64; shift += 8) {
      value_ = (value_ ^ ((word >> shift) & 0xffU)) * 0x100000001b3U;
    }
  }

  [[nodiscard]] std::string hex() const {
    std::string text;
    for (unsigned shift = 64; shift > 0; shift -= 4) {
      text += "0123456789abcdef"[(value_ >> (shift - 4)) & 0xfU];
    }
    return text;
  }

private:
  std::uint64_t value_ = 0xcbf29ce484222325U;
};

} // namespace

void checkCount(Metric metric, std::int64_t count) {
  if (count < 1) {
    refuse("there must be at least one city");
  }
  if (metric == Metric::Matrix && count > maxMatrixCities) {
    refuse("a matrix of {0} cities is past the limit of {1}", count, maxMatrixCities);
  }
  if (count > maxCities) {
    refuse("{0} cities are past the limit of {1}", count, maxCities);
  }
}

void checkPoint(Metric metric, City city, const Point& point) {
  for (const double coordinate : {point.x, point.y, point.z}) {
    if (!std::isfinite(coordinate)) {
      refuse("city {0} has the coordinate {1}, which is not a finite number", city + 1, coordinate);
    }
    if (std::abs(coordinate) > coordinateLimit(metric)) {
      refuse("city {0} has the coordinate {1}, past the limit of {2}", city + 1, coordinate, coordinateLimit(metric));
    }
  }
  if (metric == Metric::Sphere && std::abs(point.y) > 90) {
    refuse("city {0} has the latitude {1}, which is past 90", city + 1, point.y);
  }
  if (metric == Metric::Sphere && std::abs(point.x) > 360) {
    refuse("city {0} has the longitude {1}, which is past 360", city + 1, point.x);
  }
}

void checkWeight(City from, City to, double weight) {
  if (!std::isfinite(weight)) {
    refuse("the distance from city {0} to city {1} is {2}, which is not a finite number", from + 1, to + 1, weight);
  }
  if (weight < 0) {
    refuse("the distance from city {0} to city {1} is negative: {2}", from + 1, to + 1, weight);
  }
  if (weight > largestWeight) {
    refuse("the distance from city {0} to city {1} is {2}, past the limit of {3}", from + 1, to + 1, weight,
           largestWeight);
  }
}

void checkCities(const Cities& cities) {
  checkCount(cities.metric, cities.count);
  const bool isMatrix = cities.metric == Metric::Matrix;
  if (cities.oneWay && !isMatrix) {
    refuse("only a matrix can have one-way costs");
  }
  const auto side = static_cast<std::size_t>(cities.count);
  const std::size_t weights = cities.oneWay ? side * side : isMatrix ? triangleSize(cities.count) : 0;
  if (cities.weights.size() != weights) {
    refuse("expected {0} distances but found {1}", weights, cities.weights.size());
  }
  if (cities.points.size() != static_cast<std::size_t>(cities.count) && !(isMatrix && cities.points.empty())) {
    refuse("expected coordinates for {0} cities but found {1}", cities.count, cities.points.size());
  }
  City city = 0;
  for (const Point& point : cities.points) {
    checkPoint(cities.metric, city++, point);
  }
  for (City row = 1; isMatrix && row < cities.count; ++row) {
    for (City column = 0; column < row; ++column) {
      checkWeight(column, row, cities.weights[weightIndex(cities, column, row)]);
      if (cities.oneWay) {
        checkWeight(row, column, cities.weights[weightIndex(cities, row, column)]);
      }
    }
  }
}

std::string checksum(const Cities& cities) {
  Hash hash;
  hash.add(static_cast<int>(cities.metric));
  hash.add(cities.count);
  std::size_t nextOnDiagonal = cities.oneWay ? 0 : cities.weights.size();
  for (std::size_t i = 0; i < cities.weights.size(); ++i) {
    hash.add(i == nextOnDiagonal ? 0 : cities.weights[i]);
    nextOnDiagonal += i == nextOnDiagonal ? cities.count + 1 : 0;
  }
  if (cities.metric != Metric::Matrix) {
    for (const Point& point : cities.points) {
      hash.add(point.x);
      hash.add(point.y);
      hash.add(point.z);
    }
  }
  return hash.hex();
}

} // namespace recocido
