#include "recocido/problem/sketch.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "recocido/core/random.hpp"

namespace recocido {
namespace {

using Vector = std::vector<double>;

double dot(const Vector& a, const Vector& b) { return std::inner_product(a.begin(), a.end(), b.begin(), 0.0); }

/// On one-way costs, the cheaper direction, which is the nearer to a straight line.
double between(const Instance& instance, City a, City b) {
  if (a == b) {
    return 0;
  }
  const Length there = instance.distance(a, b);
  return static_cast<double>(instance.oneWay() ? std::min(there, instance.distance(b, a)) : there) * instance.unit();
}

/// Each round costs n^2, so large matrices get fewer.
int roundsFor(City count) { return static_cast<int>(std::clamp(4e7 / count / count, 8.0, 200.0)); }

/// Leaves `vector` summing to 0 and at right angles to `other`.
void project(Vector& vector, const Vector& other) {
  const double mean = std::accumulate(vector.begin(), vector.end(), 0.0) / static_cast<double>(vector.size());
  const double overlap = dot(other, other) > 0 ? dot(vector, other) / dot(other, other) : 0;
  for (std::size_t i = 0; i < vector.size(); ++i) {
    vector[i] -= mean + overlap * other[i];
  }
}

/// One axis of classical scaling: the leading eigenvector of the centred squared distances, by power iteration.
Vector principalAxis(const Instance& instance, const Vector& previousAxis, Random& random) {
  Vector axis(previousAxis.size());
  std::generate(axis.begin(), axis.end(), [&] { return random.unit(); });
  project(axis, previousAxis);
  for (int round = roundsFor(instance.size()); round > 0 && dot(axis, axis) > 0; --round) {
    const double norm = std::sqrt(dot(axis, axis));
    Vector next(axis.size());
    for (City a = 0; a < instance.size(); ++a) {
      for (City b = 0; b < instance.size(); ++b) {
        const double distance = between(instance, a, b);
        next[a] -= distance * distance * axis[b];
      }
      next[a] /= 2 * norm;
    }
    axis = next;
    project(axis, previousAxis);
  }
  // The vector's length is now the eigenvalue, and the coordinates need its square root.
  const double rootOfEigenvalue = std::sqrt(std::sqrt(dot(axis, axis)));
  for (double& coordinate : axis) {
    coordinate = rootOfEigenvalue > 0 ? coordinate / rootOfEigenvalue : 0;
  }
  return axis;
}

/// One round of stress majorisation: moves each city to the mean of the places that its distance to each other city
/// suggests. It separates cities that classical scaling puts on top of each other.
void relax(const Instance& instance, std::vector<Point>& points) {
  for (City a = 0; a < instance.size(); ++a) {
    Point sum;
    for (City b = 0; b < instance.size(); ++b) {
      const double dx = points[a].x - points[b].x;
      const double dy = points[a].y - points[b].y;
      const double drawn = std::sqrt(dx * dx + dy * dy);
      const double stretch = drawn > 0 ? between(instance, a, b) / drawn : 0;
      sum.x += points[b].x + stretch * dx;
      sum.y += points[b].y + stretch * dy;
    }
    points[a] = {sum.x / instance.size(), sum.y / instance.size()};
  }
}

std::vector<Point> sketch(const Instance& instance) {
  Random random(0);
  const Vector x = principalAxis(instance, Vector(static_cast<std::size_t>(instance.size())), random);
  const Vector y = principalAxis(instance, x, random);
  std::vector<Point> points;
  points.reserve(x.size());
  for (std::size_t i = 0; i < x.size(); ++i) {
    points.push_back({x[i], y[i]});
  }
  for (int round = roundsFor(instance.size()); round > 0; --round) {
    relax(instance, points);
  }
  return points;
}

} // namespace

std::vector<Point> drawing(const Instance& instance) {
  std::vector<Point> points = instance.cities().points;
  for (Point& point : points) {
    point = toDrawing(instance.metric(), point);
  }
  return points.empty() ? sketch(instance) : points;
}

} // namespace recocido
