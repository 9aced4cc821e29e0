#include "recocido/problem/instance.hpp"

#include <algorithm>
#include <utility>

#include "recocido/core/portable_math.hpp"
#include "recocido/problem/precision.hpp"

namespace recocido {
namespace {

// A table beats a square root while it fits the cache, and beats trigonometry for much longer.
constexpr City largestFlatTable = 320;
constexpr City largestGeographicTable = 1'200;

std::pair<Point, Point> bounds(const std::vector<Point>& points) {
  Point low = points.front();
  Point high = low;
  for (const Point& point : points) {
    low = {std::min(low.x, point.x), std::min(low.y, point.y)};
    high = {std::max(high.x, point.x), std::max(high.y, point.y)};
  }
  return {low, high};
}

} // namespace

Instance::Instance(Cities cities) : cities_(std::move(cities)) {
  checkCities(cities_);
  roundsInPlane_ = metric() == Metric::Plane || metric() == Metric::Euc2d;
  if (metric() == Metric::Matrix) {
    decimals_ = matrixDecimals(cities_);
  } else {
    embed();
  }
  unit_ = portable::powerOfTen(-decimals_);
  if (metric() == Metric::Matrix || size() <= (isGeographic(metric()) ? largestGeographicTable : largestFlatTable)) {
    tabulate();
  }
}

void Instance::embed() {
  embedding_ = cities_.points;
  if (metric() == Metric::Plane) {
    const auto [low, high] = bounds(embedding_);
    decimals_ = mostDecimals(std::max(high.x - low.x, high.y - low.y), 1e12);
    const double scale = portable::powerOfTen(decimals_);
    for (Point& point : embedding_) {
      point = {(point.x - low.x) * scale, (point.y - low.y) * scale};
    }
  } else if (isGeographic(metric())) {
    decimals_ = metric() == Metric::Sphere ? sphereDecimals : 0;
    for (Point& point : embedding_) {
      point = onUnitSphere(metric(), point);
    }
  } else if (dimensions(metric()) == 2) {
    for (Point& point : embedding_) {
      point.z = 0;
    }
  }
}

void Instance::tabulate() {
  const auto side = static_cast<std::size_t>(size());
  const double scale = portable::powerOfTen(decimals_);
  std::vector<Length> table(side * side);
  for (City a = 1; a < size(); ++a) {
    for (City b = 0; b < a; ++b) {
      table[a * side + b] = table[b * side + a] =
          metric() == Metric::Matrix ? std::llround(cities_.weights[triangleIndex(a, b)] * scale) : distance(a, b);
    }
  }
  table_ = std::move(table);
}

double Instance::toUserUnits(Length length) const {
  // Dividing by an exact power gives 0.3 where multiplying by 0.1 gives 0.30000000000000004.
  const auto units = static_cast<double>(length);
  return decimals_ > 0 ? units / portable::powerOfTen(decimals_) : units * portable::powerOfTen(-decimals_);
}

} // namespace recocido
