#include "recocido/anneal/exposure.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace recocido {
namespace {

constexpr int quickeningsPerMemory = 4;
constexpr double quickening = 1.284; ///< The fourth root of e.

/// From 0 to 1, and evenly spread over any run of indices.
double fixedDraw(std::size_t index) {
  return static_cast<double>(static_cast<std::uint32_t>(index) * 0x9e3779b9U) * 0x1p-32;
}

} // namespace

Iteration Exposure::memory(City cities, Iteration iteration) {
  // In the longest, a fitted schedule cools by about a quarter.
  return std::clamp<Iteration>(iteration / 10, quickeningsPerMemory, Iteration{cities} * (cities + 500));
}

Exposure::Exposure(City cities, Iteration iteration)
    : cities_(cities), owed_(cities_ >= 3 && cities_ <= mostCities ? triangleSize(cities_) : 0),
      lastQuickening_(iteration), nextQuickening_(iteration) {}

void Exposure::quicken() {
  clock_ += speed_ * static_cast<double>(nextQuickening_ - lastQuickening_);
  speed_ *= quickening;
  lastQuickening_ = nextQuickening_;
  nextQuickening_ += memory(cities_, lastQuickening_) / quickeningsPerMemory;
  constexpr double tooFast = 1e200;
  if (speed_ > tooFast) {
    settle();
    for (double& amount : owed_) {
      // What has faded is dropped before it becomes a slow denormal.
      amount = std::abs(amount) < 1 ? 0 : amount / tooFast;
    }
    clock_ /= tooFast;
    speed_ /= tooFast;
  }
}

void Exposure::settle() {
  for (const auto [index, amount] : pending_) {
    owed_[index] += amount;
  }
  pending_.clear();
}

void Exposure::credit(const Tour& tour, double amount) {
  settle();
  City previous = tour.back();
  for (const City city : tour) {
    owed_[triangleIndex(previous, city)] += amount;
    previous = city;
  }
}

void Exposure::replace(const Tour& before, const Tour& after, Iteration iteration) {
  if (!owed_.empty()) {
    const double now = readClock(iteration);
    credit(before, now);
    credit(after, -now);
  }
}

std::vector<Exposure::Trace> Exposure::traces(const Tour& tour, Iteration iteration, double faintest) {
  std::vector<Trace> traces;
  if (owed_.empty()) {
    return traces;
  }
  // Just opened, it shows the tour as it stands.
  const double now = std::max(readClock(iteration), 1e-9);
  credit(tour, now);
  std::size_t index = 0;
  for (City a = 1; a < cities_; ++a) {
    for (City b = 0; b < a; ++b, ++index) {
      if (owed_[index] > now * faintest * fixedDraw(index)) {
        traces.push_back({{b, a}, std::clamp(owed_[index] / now, faintest, 1.0)});
      }
    }
  }
  credit(tour, -now);
  return traces;
}

} // namespace recocido
