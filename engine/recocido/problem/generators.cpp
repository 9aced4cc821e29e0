#include "recocido/problem/generators.hpp"

#include <algorithm>
#include <cmath>

#include "recocido/core/portable_math.hpp"
#include "recocido/problem/tour.hpp"
#include "recocido/problem/town.hpp"

namespace recocido {
namespace {

constexpr double squareSide = 1000;

Point polar(Point centre, double radius, double turns) {
  const double angle = 2 * portable::pi * turns;
  return {centre.x + radius * portable::cos(angle), centre.y + radius * portable::sin(angle)};
}

std::vector<Point> scattered(City count, double margin, Random& random) {
  std::vector<Point> points(static_cast<std::size_t>(count));
  for (Point& point : points) {
    point.x = margin + (squareSide - 2 * margin) * random.unit();
    point.y = margin + (squareSide - 2 * margin) * random.unit();
  }
  return points;
}

std::vector<Point> clustered(City count, Random& random) {
  const City clusters = std::max(2, static_cast<City>(std::sqrt(count) * 0.7));
  const std::vector<Point> centres = scattered(clusters, squareSide / 10, random);
  const double spread = squareSide / (12 * std::sqrt(clusters));
  std::vector<Point> points(static_cast<std::size_t>(count));
  for (Point& point : points) {
    const Point centre = centres[random.below(clusters)];
    const double gaussianRadius = spread * std::sqrt(-2 * portable::log(random.unit()));
    point = polar(centre, gaussianRadius, random.unit());
  }
  return points;
}

std::vector<Point> regular(Pattern pattern, City count, Random& random) {
  const auto columns = static_cast<City>(std::ceil(std::sqrt(count)));
  const double spacing = std::floor(squareSide / std::max(1, columns - 1));
  std::vector<Point> points;
  for (const City slot : randomTour(count, random)) {
    const City row = slot / columns;
    points.push_back(pattern == Pattern::Circle
                         ? polar({squareSide / 2, squareSide / 2}, squareSide / 2, static_cast<double>(slot) / count)
                         : Point{spacing * (slot % columns), spacing * row});
  }
  return points;
}

} // namespace

Cities generate(Pattern pattern, City count, std::uint32_t layout) {
  checkCount(Metric::Plane, count);
  // Layouts use other random streams than runs do. Otherwise a run with seed 1 would start on the optimal tour of the
  // circle with layout 1.
  constexpr std::uint64_t layoutStreams = std::uint64_t{2} << 32U;
  Random random(layoutStreams + layout);
  if (pattern == Pattern::OneWay) {
    return townStops(count, random);
  }
  Cities cities;
  cities.count = count;
  cities.points = pattern == Pattern::Random     ? scattered(count, 0, random)
                  : pattern == Pattern::Clusters ? clustered(count, random)
                                                 : regular(pattern, count, random);
  return cities;
}

} // namespace recocido
