#include "recocido/problem/metric.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "recocido/core/portable_math.hpp"

namespace recocido {
namespace {

constexpr std::array<std::string_view, 14> names{"matrix", "plane",  "sphere",  "EUC_2D", "EUC_3D", "MAN_2D", "MAN_3D",
                                                 "MAX_2D", "MAX_3D", "CEIL_2D", "GEO",    "ATT",    "XRAY1",  "XRAY2"};

constexpr double earthRadiusMillimetres = 6371.0088e6;
constexpr double tsplibEarthRadius = 6378.388;
constexpr double tsplibPi = 3.141592;

/// TSPLIB's nint, for a value that is not negative.
Length nearest(double value) { return static_cast<Length>(std::floor(value + 0.5)); }

double norm(double x, double y, double z) { return std::sqrt(x * x + y * y + z * z); }

/// Unlike the arc cosine of the dot product, this keeps its precision for near and for opposite points.
double arc(const Point& a, const Point& b) {
  return 2 * portable::angle(norm(a.x - b.x, a.y - b.y, a.z - b.z), norm(a.x + b.x, a.y + b.y, a.z + b.z));
}

double degreesFromMinutes(double value) {
  const double whole = std::trunc(value);
  return whole + 5 * (value - whole) / 3;
}

double minutesFromDegrees(double value) {
  const double whole = std::trunc(value);
  return whole + 3 * (value - whole) / 5;
}

} // namespace

std::string_view metricName(Metric metric) { return names.at(static_cast<std::size_t>(metric)); }

std::optional<Metric> metricNamed(std::string_view name) {
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (names[i] == name) {
      return static_cast<Metric>(i);
    }
  }
  return std::nullopt;
}

int dimensions(Metric metric) {
  switch (metric) {
  case Metric::Matrix:
    return 0;
  case Metric::Euc3d:
  case Metric::Man3d:
  case Metric::Max3d:
  case Metric::Xray1:
  case Metric::Xray2:
    return 3;
  default:
    return 2;
  }
}

Point toDrawing(Metric metric, Point city) {
  return metric == Metric::Geo ? Point{degreesFromMinutes(city.y), degreesFromMinutes(city.x)} : Point{city.x, city.y};
}

Point fromDrawing(Metric metric, Point place) {
  return metric == Metric::Geo ? Point{minutesFromDegrees(place.y), minutesFromDegrees(place.x)} : place;
}

Point onUnitSphere(Metric metric, Point city) {
  const double halfTurn = metric == Metric::Geo ? tsplibPi : portable::pi;
  const Point degrees = toDrawing(metric, city);
  const double longitude = halfTurn * degrees.x / 180;
  const double latitude = halfTurn * degrees.y / 180;
  const double ring = portable::cos(latitude);
  return {ring * portable::cos(longitude), ring * portable::sin(longitude), portable::sin(latitude)};
}

Length measure(Metric metric, const Point& a, const Point& b) {
  const double dx = std::abs(a.x - b.x);
  const double dy = std::abs(a.y - b.y);
  const double dz = std::abs(a.z - b.z);
  switch (metric) {
  case Metric::Sphere:
    return nearest(earthRadiusMillimetres * arc(a, b));
  case Metric::Geo:
    return static_cast<Length>(tsplibEarthRadius * arc(a, b) + 1);
  case Metric::Man2d:
  case Metric::Man3d:
    return nearest(dx + dy + dz);
  case Metric::Max2d:
  case Metric::Max3d:
    return nearest(std::max({dx, dy, dz}));
  case Metric::Ceil2d:
    return static_cast<Length>(std::ceil(norm(dx, dy, 0)));
  case Metric::Att:
    return static_cast<Length>(std::ceil(std::sqrt((dx * dx + dy * dy) / 10)));
  case Metric::Xray1:
    return nearest(100 * std::max({std::min(dx, std::abs(dx - 360)), dy, dz}));
  case Metric::Xray2:
    return nearest(100 * std::max({std::min(dx, std::abs(dx - 360)) / 1.25, dy / 1.5, dz / 1.15}));
  default:
    return nearest(norm(dx, dy, dz));
  }
}

} // namespace recocido
