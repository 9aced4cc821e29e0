#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <optional>
#include <vector>

#include "recocido/core/random.hpp"
#include "recocido/proof/problem.hpp"

namespace recocido::proof::samples {

/// The cost of going from one city to another, or `forbidden`.
using Matrix = std::vector<std::vector<Length>>;

enum class Costs { Ties, Plain, Plane, Duplicates, Collinear, Greatest, NearTies, WideRange, FewRoads };
inline constexpr std::array allCosts{Costs::Ties,       Costs::Plain,     Costs::Plane,
                                     Costs::Duplicates, Costs::Collinear, Costs::Greatest,
                                     Costs::NearTies,   Costs::WideRange, Costs::FewRoads};

inline Matrix randomCosts(Costs kind, City size, bool oneWay, Random& random) {
  const Length greatest = maxLength / (2 * size + 1);
  const int side = kind == Costs::Plane ? 1000 : kind == Costs::Collinear ? size : 2 + size / 8;
  std::vector<Point> points(size);
  for (Point& point : points) {
    point = {1.0 * random.below(side), kind == Costs::Collinear ? 0.0 : random.below(side)};
  }
  const auto draw = [&](City a, City b) -> Length {
    const double dx = points[a].x - points[b].x;
    const double dy = points[a].y - points[b].y;
    switch (kind) {
    case Costs::Ties:
      return random.below(size) < 3 ? 0 : random.between(1, 2);
    case Costs::Plain:
      return random.below(1000);
    case Costs::Greatest:
      return static_cast<Length>(random.bits() % greatest);
    case Costs::NearTies:
      return greatest - random.below(4);
    case Costs::WideRange:
      return random.below(size) < 3 ? random.below(100) : greatest - random.below(100);
    case Costs::FewRoads:
      return random.below(size) < 3 + size / 10 ? random.below(20) : forbidden;
    default:
      // At this scale, rounding makes tours of the same true length differ by a unit or two.
      return std::llround(1e11 / side * std::sqrt(dx * dx + dy * dy));
    }
  };
  Matrix costs(size, std::vector<Length>(size));
  for (City a = 0; a < size; ++a) {
    for (City b = 0; b < a; ++b) {
      costs[a][b] = draw(a, b);
      costs[b][a] = oneWay ? draw(b, a) : costs[a][b];
    }
  }
  return costs;
}

inline Problem problemOf(City size, const std::function<Length(City, City)>& cost) {
  Problem problem{size, {}, {}};
  for (City a = 0; a < size; ++a) {
    for (City b = 0; b < a; ++b) {
      problem.costs.push_back(cost(a, b));
    }
  }
  return problem;
}

inline Problem closedRoute(const Matrix& costs) {
  return problemOf(static_cast<City>(costs.size()), [&](City a, City b) { return costs[a][b]; });
}

/// The last node joins the route's ends.
inline Problem openRoute(const Matrix& costs, const Route& route) {
  const auto joint = static_cast<City>(costs.size());
  Problem problem = problemOf(joint + 1, [&](City a, City b) { return a == joint ? 0 : costs[a][b]; });
  for (const auto& end : {route.first, route.last}) {
    if (end) {
      problem.required.push_back({joint, *end});
    }
  }
  return problem;
}

/// City c has the entrance c and the exit c + size.
inline Problem oneWayRoute(const Matrix& costs) {
  const auto size = static_cast<City>(costs.size());
  Problem problem =
      problemOf(2 * size, [&](City a, City b) { return a >= size && b < size ? costs[a - size][b] : forbidden; });
  for (City city = 0; city < size; ++city) {
    problem.required.push_back({city, city + size});
  }
  return problem;
}

/// The generalised Petersen graph: a ring joined by spokes to a star. It has no tour if `ring` is 5 modulo 6.
inline Problem petersenGraph(City ring, Length costOfOtherPairs) {
  return problemOf(2 * ring, [&](City a, City b) {
    const City step = b < ring ? 1 : 2;
    const bool isEdge = b < ring && a >= ring ? a - b == ring : a - b == step || a - b == ring - step;
    return isEdge ? 1 : costOfOtherPairs;
  });
}

/// The shortest route's length, by Bellman, Held and Karp's dynamic programming over sets of cities.
inline std::optional<Length> shortestRoute(const Matrix& costs, const Route& route = {}) {
  const auto size = static_cast<City>(costs.size());
  constexpr Length none = maxLength + 1;
  std::vector<Length> table(static_cast<std::size_t>(size) << size, none);
  const auto shortest = [&](int visited, City last) -> Length& { return table[visited * size + last]; };
  for (City first = 0; first < (route.open ? size : 1); ++first) {
    shortest(1 << first, first) = route.first.value_or(first) == first ? 0 : none;
  }
  for (int visited = 1; visited < 1 << size; ++visited) {
    for (City last = 0; last < size; ++last) {
      const Length sofar = shortest(visited, last);
      for (City next = 0; next < size && sofar != none; ++next) {
        if ((visited >> next & 1) == 0 && costs[last][next] != forbidden) {
          Length& longer = shortest(visited | 1 << next, next);
          longer = std::min(longer, sofar + costs[last][next]);
        }
      }
    }
  }
  Length best = none;
  for (City last = 0; last < size; ++last) {
    const Length back = route.open ? 0 : costs[last][0];
    if (back != forbidden && route.last.value_or(last) == last) {
      best = std::min(best, shortest((1 << size) - 1, last) + back);
    }
  }
  return best == none ? std::nullopt : std::optional(best);
}

} // namespace recocido::proof::samples
