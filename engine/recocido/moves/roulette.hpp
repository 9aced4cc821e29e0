#pragma once

#include <algorithm>
#include <vector>

#include "recocido/core/random.hpp"
#include "recocido/problem/instance.hpp"

namespace recocido {

/// S for each city: the sum of the distances into it. It takes O(n^2) up to 5,000 cities, and above that is estimated
/// from a fixed sample.
std::vector<double> distanceSums(const Instance& instance);

/// The paper's order of merit (eq. 10), and the roulette-wheel selection of a block's start that it drives (eq. 12).
/// With S(x) the sum of the distances from all other cities to x, OM(a, b) = 2 - d(a, b)/S(a) - d(a, b)/S(b). VM(i) is
/// the sum of the merits of the `window` edges that follow position i.
class Roulette {
public:
  explicit Roulette(SharedInstance instance);

  /// S(city), in units of Length. It is 0 for a dummy city.
  [[nodiscard]] double distanceSum(City city) const { return inverseSums_[city] > 0 ? 1 / inverseSums_[city] : 0; }
  [[nodiscard]] bool sumsAreEstimated() const;

  /// OM(a, b), from 0 to 2.
  [[nodiscard]] double merit(City a, City b) const {
    const auto distance = static_cast<double>(instance_->distance(a, b));
    // Each ratio is capped at 1, because a single distance can exceed an estimated S, or the one-way costs into `a`.
    return 2 - std::min(1.0, distance * inverseSums_[a]) - std::min(1.0, distance * inverseSums_[b]);
  }

  /// A start i with probability VM(i)/sum(VM), in expected O(1): an edge is drawn in proportion to its merit, and
  /// then one of the `window` starts whose VM includes that edge. On one-way costs every edge of a tour can have a
  /// merit of 0, so there the last of many draws is taken whatever its merit.
  template <bool OneWayCosts = false>
  [[gnu::always_inline]] City spin(const Tour& tour, City window, Random& random) const {
    const auto cities = static_cast<City>(tour.size());
    City edge = 0;
    int drawsLeft = 1'000;
    do {
      edge = random.below(cities);
    } while (2 * random.unit() >= merit(tour[edge], tour[edge + 1 == cities ? 0 : edge + 1]) &&
             (!OneWayCosts || --drawsLeft > 0));
    const City start = edge - random.below(window);
    return start < 0 ? start + cities : start;
  }

  /// OM of the edge that leaves each position.
  [[nodiscard]] std::vector<double> edgeMerits(const Tour& tour) const;

  /// VM of each position.
  [[nodiscard]] std::vector<double> windowMerits(const Tour& tour, City window) const;

  /// The probability that `spin` gives each position.
  [[nodiscard]] std::vector<double> probabilities(const Tour& tour, City window) const;

private:
  SharedInstance instance_;
  std::vector<double> inverseSums_; ///< 1/S, or 0 where S is 0.
};

} // namespace recocido
