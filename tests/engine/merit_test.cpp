#include "catch.hpp"

#include <cmath>
#include <numeric>

#include "recocido/methods/merit.hpp"
#include "support.hpp"

using namespace recocido;
using namespace recocido::test;

namespace {

/// Eq. 10 and 12, term by term.
std::vector<double> literalRoulette(const Instance& instance, const Tour& tour, City window) {
  const City count = instance.size();
  const auto share = [&](City x, City y) {
    double sum = 0;
    for (City other = 0; other < count; ++other) {
      sum += other == x ? 0 : static_cast<double>(instance.distance(x, other));
    }
    return (sum - static_cast<double>(instance.distance(x, y))) / sum;
  };
  std::vector<double> vm(tour.size());
  for (City i = 0; i < count; ++i) {
    for (City j = i; j < i + window; ++j) {
      vm[i] += share(tour[j % count], tour[(j + 1) % count]) + share(tour[(j + 1) % count], tour[j % count]);
    }
  }
  const double total = std::accumulate(vm.begin(), vm.end(), 0.0);
  for (double& value : vm) {
    value /= total;
  }
  return vm;
}

const MeritSchedule& scheduleOf(const Run& run) { return static_cast<const MeritGuided*>(run.method())->schedule(); }

} // namespace

TEST_CASE("the roulette's frequencies are those of eq. 12") {
  // An outlier makes the roulette far from flat, so that a uniform or shifted one would fail.
  const SharedInstance instance = fromPoints({{0, 0}, {1, 0}, {900, 0}, {1, 1}, {0, 2}, {3, 1}, {2, 2}});
  const Tour tour{0, 4, 2, 1, 6, 3, 5};
  const City window = GENERATE(2, 3, 5);
  const Roulette roulette(instance);
  const std::vector<double> expected = literalRoulette(*instance, tour, window);
  constexpr int spins = 200'000;
  std::vector<double> counts(tour.size());
  Random random(6);
  for (int i = 0; i < spins; ++i) {
    ++counts[roulette.spin(tour, window, random)];
  }
  double chiSquared = 0;
  double chiSquaredIfFlat = 0;
  for (std::size_t i = 0; i < tour.size(); ++i) {
    CHECK(roulette.probabilities(tour, window)[i] == Approx(expected[i]).epsilon(1e-12));
    chiSquared += std::pow(counts[i] - spins * expected[i], 2) / (spins * expected[i]);
    chiSquaredIfFlat += std::pow(counts[i] - spins / 7.0, 2) / (spins / 7.0);
  }
  constexpr double oneInAThousand = 22.46; // for six degrees of freedom
  CHECK(chiSquared < oneInAThousand);
  CHECK(chiSquaredIfFlat > 10 * oneInAThousand);
}

TEST_CASE("above 5,000 cities merit is estimated, and closely") {
  const SharedInstance instance = scattered(5'001);
  const Roulette roulette(instance);
  const auto exactShare = [&](City city) {
    double sum = 0;
    for (City other = 0; other < instance->size(); ++other) {
      sum += other == city ? 0 : static_cast<double>(instance->distance(city, other));
    }
    return static_cast<double>(instance->distance(10, 20)) / sum;
  };
  CHECK(2 - roulette.merit(10, 20) == Approx(exactShare(10) + exactShare(20)).epsilon(0.1));
}

TEST_CASE("passes and epochs follow the schedule, under both rules") {
  constexpr City count = 30;
  Settings settings = settingsFor(MethodKind::Merit, 3);
  settings.rules = GENERATE(Rules::Printed, Rules::Refined);
  const bool printed = settings.rules == Rules::Printed;
  const City shrink = printed ? 3 : 1;
  Run run(scattered(count), settings);
  REQUIRE(scheduleOf(run).window == count - 2);

  Iteration failures = 0;
  Length bestBeforePass = run.search().bestLength;
  int faults = 0;
  while (!run.done()) {
    const MeritSchedule before = scheduleOf(run);
    const Iteration changes = run.search().changes;
    run.advanceExplaining(1);
    const auto reversed = static_cast<City>(run.lastStep()->block.size());
    faults += (printed ? reversed == before.window : reversed >= 2 && reversed <= before.window) ? 0 : 1;
    failures = run.search().changes > changes ? 0 : failures + 1;
    const MeritSchedule after = scheduleOf(run);
    if (failures <= std::lround(1.0 * count * before.k / before.window)) {
      faults += after.window == before.window && after.pass == before.pass && !run.done() ? 0 : 1;
      continue;
    }
    failures = 0;
    if (before.window - shrink > 1) {
      REQUIRE(after.window == before.window - shrink);
      REQUIRE(after.k == before.k + 1);
      continue;
    }
    const bool improved = run.search().bestLength < std::exchange(bestBeforePass, run.search().bestLength);
    REQUIRE(after.stale == (improved ? 0 : before.stale + 1));
    REQUIRE(run.done() == (after.stale == 5));
    if (!run.done()) {
      REQUIRE(after.window == std::lround((count - 2.0) / (1 + after.stale)));
      REQUIRE(after.k == 10);
      REQUIRE(run.tour() == run.bestTour());
      REQUIRE((run.search().thermostat.temperature() == run.t0()) == (!improved || !printed));
    }
  }
  CHECK(faults == 0);
  CHECK(run.search().stop == Stop::Stale);
}
