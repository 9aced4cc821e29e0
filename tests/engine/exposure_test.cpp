#include "catch.hpp"

#include <cmath>
#include <map>

#include "recocido/methods/table.hpp"
#include "support.hpp"

using namespace recocido;
using namespace recocido::test;

namespace {

using Shares = std::map<std::pair<City, City>, double>;

Shares sharesOf(Run& run, double faintest = 1e-9) {
  Shares shares;
  for (const auto& [edge, share] : run.exposure(faintest)) {
    shares[{edge.from, edge.to}] = share;
  }
  return shares;
}

double totalOf(const Shares& shares) {
  double total = 0;
  for (const auto& [edge, share] : shares) {
    total += share;
  }
  return total;
}

double largestDifference(Shares a, const Shares& b) {
  for (const auto& [edge, share] : b) {
    a[edge] -= share;
  }
  double largest = 0;
  for (const auto& [edge, difference] : a) {
    largest = std::max(largest, std::abs(difference));
  }
  return largest;
}

} // namespace

TEST_CASE("an exposure is the fading mean of the tour at every iteration, and changes no run") {
  const MethodKind method = GENERATE(from_range(methodKinds()));
  INFO(methodName(method));
  constexpr City cities = 14;
  Settings settings = settingsFor(method);
  settings.k = 1;
  Run exposed(scattered(cities), settings);
  Run plain = exposed;
  exposed.expose(true);
  Shares expected;
  while (plain.search().iteration < 1'500 && !plain.done()) {
    plain.advance(1);
    const Iteration iteration = plain.search().iteration;
    const double weight = iteration == 1 ? 1 : 1 / static_cast<double>(Exposure::memory(cities, iteration));
    for (auto& [edge, share] : expected) {
      share *= 1 - weight;
    }
    const Tour tour = plain.tour();
    for (City i = 0; i < cities; ++i) {
      expected[std::minmax(tour[i], tour[(i + 1) % cities])] += weight;
    }
  }
  exposed.advance(1'500);
  CHECK(sameState(plain, exposed));
  CHECK(totalOf(sharesOf(exposed)) == Approx(cities));
  // Its clock quickens in steps, where this fades smoothly.
  CHECK(largestDifference(sharesOf(exposed), expected) < 0.05);
}

TEST_CASE("an exposure does not depend on how often it is read, and a late one catches up") {
  Settings settings;
  settings.alpha = 0.9999;
  Run whole(scattered(20), settings);
  Run cut = whole;
  Run late = whole;
  whole.expose(true);
  cut.expose(true);
  whole.advance(20'000);
  for (int frame = 0; frame < 50; ++frame) {
    cut.advance(400);
    sharesOf(cut);
  }
  CHECK(largestDifference(sharesOf(whole), sharesOf(cut)) < 1e-9);
  late.advance(20'000 - 4 * Exposure::memory(20, 20'000));
  late.expose(true);
  late.advance(20'000 - late.search().iteration);
  CHECK(largestDifference(sharesOf(whole), sharesOf(late)) < 0.03);
  CHECK(Run(whole).exposure(0.01).empty());
}

TEST_CASE("a hot exposure is a haze that a few edges stand for, and a frozen one is the tour") {
  Run run(scattered(60), {},
          {{.iteration = 0, .kind = EventKind::Hold, .temperature = 1e9},
           {.iteration = 20'000, .kind = EventKind::Quench}});
  run.expose(true);
  CHECK(sharesOf(run).size() == 60);
  run.advance(20'000);
  CHECK(sharesOf(run).size() > 1'700);
  CHECK(sharesOf(run, 0.25).size() == Approx(240).margin(40));
  run.finish();
  const Shares frozen = sharesOf(run);
  CHECK(std::count_if(frozen.begin(), frozen.end(), [](const auto& trace) { return trace.second > 0.85; }) == 60);
}

TEST_CASE("an exposure lasts through a very long run, and starts again when the cities change") {
  Exposure exposure(4, 0);
  exposure.replace({0, 1, 2, 3}, {0, 2, 1, 3}, 10'000'000);
  for (const auto& [edge, share] : exposure.traces({0, 2, 1, 3}, 10'000'000 + Exposure::memory(4, 10'000'000), 1e-9)) {
    const bool stayed = edge == Edge{1, 2} || edge == Edge{0, 3};
    const bool left = edge == Edge{0, 1} || edge == Edge{2, 3};
    CHECK(share == Approx(stayed ? 1 : left ? std::exp(-1) : 1 - std::exp(-1)).margin(0.01));
  }

  Run run(scattered(10), {}, {{.iteration = 100, .kind = EventKind::Add, .place = {5, 5}}});
  run.expose(true);
  run.advance(300);
  CHECK(totalOf(sharesOf(run)) == Approx(11));
}
