#include "recocido/moves/roulette.hpp"

#include <numeric>
#include <utility>

#include "recocido/problem/tour.hpp"

namespace recocido {
namespace {

constexpr City largestExact = 5'000;
constexpr City sampleSize = 256;

std::vector<double> exactSums(const Instance& instance) {
  std::vector<double> sums(static_cast<std::size_t>(instance.size()));
  for (City a = 1; a < instance.size(); ++a) {
    for (City b = 0; b < a; ++b) {
      const auto distance = static_cast<double>(instance.distance(a, b));
      sums[a] += distance;
      sums[b] += distance;
    }
  }
  return sums;
}

std::vector<double> oneWaySums(const Instance& instance) {
  std::vector<double> sums(static_cast<std::size_t>(instance.size()));
  for (City from = 0; from < instance.size(); ++from) {
    for (City to = 0; to < instance.size(); ++to) {
      sums[to] += from == to ? 0 : static_cast<double>(instance.distance(from, to));
    }
  }
  return sums;
}

std::vector<double> sampledSums(const Instance& instance) {
  Random fixed(0);
  const Tour shuffled = randomTour(instance.size(), fixed);
  const Tour sample(shuffled.end() - sampleSize, shuffled.end());
  std::vector<double> sums(static_cast<std::size_t>(instance.size()));
  for (City city = 0; city < instance.size(); ++city) {
    for (const City other : sample) {
      sums[city] += other == city ? 0 : static_cast<double>(instance.distance(city, other));
    }
    sums[city] *= static_cast<double>(instance.size()) / sampleSize;
  }
  return sums;
}

/// For each position, the sum of the `window` values from there on, wrapping round.
std::vector<double> windowSums(const std::vector<double>& values, City window) {
  double inWindow = std::accumulate(values.begin(), values.begin() + window, 0.0);
  std::vector<double> sums(values.size());
  for (std::size_t i = 0; i < values.size(); ++i) {
    sums[i] = inWindow;
    inWindow += values[(i + static_cast<std::size_t>(window)) % values.size()] - values[i];
  }
  return sums;
}

} // namespace

std::vector<double> distanceSums(const Instance& instance) {
  if (instance.oneWay()) {
    return oneWaySums(instance);
  }
  return instance.size() <= largestExact ? exactSums(instance) : sampledSums(instance);
}

Roulette::Roulette(SharedInstance instance) : instance_(std::move(instance)) {
  const Instance& placed = instance_->withoutDummy() ? *instance_->withoutDummy() : *instance_;
  inverseSums_ = distanceSums(placed);
  inverseSums_.insert(inverseSums_.begin(), instance_->size() - placed.size(), 0);
  for (double& sum : inverseSums_) {
    sum = sum > 0 ? 1 / sum : 0;
  }
}

bool Roulette::sumsAreEstimated() const {
  return instance_->size() - (instance_->withoutDummy() ? 1 : 0) > largestExact;
}

std::vector<double> Roulette::edgeMerits(const Tour& tour) const {
  std::vector<double> merits(tour.size());
  for (std::size_t i = 0; i < tour.size(); ++i) {
    merits[i] = merit(tour[i], tour[(i + 1) % tour.size()]);
  }
  return merits;
}

std::vector<double> Roulette::windowMerits(const Tour& tour, City window) const {
  return windowSums(edgeMerits(tour), window);
}

std::vector<double> Roulette::probabilities(const Tour& tour, City window) const {
  const std::vector<double> merits = edgeMerits(tour);
  const double total = window * std::accumulate(merits.begin(), merits.end(), 0.0);
  std::vector<double> shares = windowSums(merits, window);
  for (double& share : shares) {
    share = total > 0 ? share / total : 1.0 / static_cast<double>(shares.size());
  }
  return shares;
}

} // namespace recocido
