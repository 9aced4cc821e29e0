#include "recocido/problem/precision.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "recocido/core/input_error.hpp"
#include "recocido/core/portable_math.hpp"

namespace recocido {
namespace {

constexpr double tolerance = 1e-6;

int decimalsNeeded(const std::vector<double>& weights, int most) {
  int decimals = 0;
  for (; decimals < most; ++decimals) {
    const double scale = portable::powerOfTen(decimals);
    const auto isWhole = [scale](double weight) {
      return std::abs(weight * scale - std::round(weight * scale)) <= 1e-15 * weight * scale;
    };
    if (std::all_of(weights.begin(), weights.end(), isWhole)) {
      break;
    }
  }
  return decimals;
}

/// The largest error that rounding gives a weight. Errors within the tolerance of their own weight are ignored, since
/// they cannot put a sum outside it.
double worstRounding(const std::vector<double>& weights, int decimals) {
  const double scale = portable::powerOfTen(decimals);
  double worst = 0;
  for (const double weight : weights) {
    const double error = std::abs(weight * scale - std::round(weight * scale));
    worst = error > tolerance * weight * scale ? std::max(worst, error) : worst;
  }
  return worst / scale;
}

/// The weight of the minimum spanning tree, by Prim's algorithm. It is a lower bound on every tour's length, since each
/// pair counts at its cheaper direction.
double spanningTreeWeight(const Cities& cities) {
  std::vector<std::pair<double, City>> outside;
  for (City city = 1; city < cities.count; ++city) {
    outside.emplace_back(std::numeric_limits<double>::max(), city);
  }
  double total = 0;
  for (City newest = 0; !outside.empty(); outside.pop_back()) {
    for (auto& [weight, city] : outside) {
      weight = std::min({weight, cities.weights[weightIndex(cities, newest, city)],
                         cities.weights[weightIndex(cities, city, newest)]});
    }
    std::iter_swap(std::min_element(outside.begin(), outside.end()), outside.end() - 1);
    total += outside.back().first;
    newest = outside.back().second;
  }
  return total;
}

} // namespace

int mostDecimals(double extent, double limit) {
  int decimals = 120;
  while (extent * portable::powerOfTen(decimals) > limit) {
    --decimals;
  }
  return extent == 0 ? 0 : decimals;
}

int matrixDecimals(const Cities& cities) {
  double largest = 0;
  double smallest = std::numeric_limits<double>::max();
  for (const double weight : cities.weights) {
    largest = std::max(largest, weight);
    smallest = weight > 0 ? std::min(smallest, weight) : smallest;
  }
  // One reversal can change every one-way cost of a tour, and that must stay less than an open route's dummy distance.
  const double longestTour = cities.oneWay ? 1e17 : 2e18;
  // Try 13 significant digits first. If they are too few, use as many as a tour's length can hold without overflow.
  for (const double limit : {1e13, std::min(1e16, longestTour / cities.count)}) {
    const int decimals = decimalsNeeded(cities.weights, mostDecimals(largest, limit));
    const double error = cities.count * worstRounding(cities.weights, decimals);
    if (error == 0 || error <= tolerance * std::max(smallest, spanningTreeWeight(cities))) {
      return decimals;
    }
  }
  refuse("the distances run from {0} to {1}, too wide a range to add up exactly; round the short ones or lower the "
         "long ones",
         smallest, largest);
}

} // namespace recocido
