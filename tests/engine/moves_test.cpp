#include "catch.hpp"

#include <cmath>
#include <map>
#include <numeric>
#include <set>

#include "awkward_instances.hpp"
#include "recocido/graph/nearest.hpp"
#include "recocido/methods/table.hpp"

using namespace recocido;
using namespace recocido::test;

namespace {

/// Every method that makes one small move at a time.
std::vector<MethodKind> perturbations() {
  std::vector<MethodKind> kinds = methodKinds();
  std::erase(kinds, MethodKind::Chained);
  return kinds;
}

using Pair = std::pair<City, City>;

Pair sorted(Edge edge) { return std::minmax(edge.from, edge.to); }

std::multiset<Pair> pairsOf(const Tour& tour) {
  std::multiset<Pair> pairs;
  for (std::size_t i = 0; i < tour.size(); ++i) {
    pairs.insert(sorted({tour[i], tour[(i + 1) % tour.size()]}));
  }
  return pairs;
}

std::multiset<Pair> pairsAfter(const Tour& tour, const Exchange& move) {
  std::multiset<Pair> pairs = pairsOf(tour);
  for (const Edge edge : move.added) {
    pairs.insert(sorted(edge));
  }
  for (const Edge edge : move.removed) {
    pairs.extract(sorted(edge));
  }
  return pairs;
}

/// The first proposal that the method makes on the run's tour, under each of many seeds.
template <typename Visit> void sampleProposals(const Run& run, int count, Visit visit) {
  Search search = run.search();
  for (int i = 0; i < count; ++i) {
    search.stop = Stop::Running;
    search.length = run.search().length;
    search.bestLength = run.search().bestLength;
    Step step;
    run.method()->clone()->iterate(search, 1, &step);
    visit(step);
  }
}

} // namespace

TEST_CASE("every move does to the tour what its step says, on every kind of instance") {
  const MethodKind method = GENERATE(from_range(perturbations()));
  const City cities = GENERATE(4, 5, 11);
  for (const auto& [name, instance] : awkwardInstances(cities, 3)) {
    INFO(methodName(method) << " on " << name << ", " << cities << " cities");
    Settings settings = settingsFor(method);
    // Merit-guided also goes back to an earlier tour when an epoch ends.
    settings.k = 1'000;
    Run run(instance, settings);
    int faults = 0;
    for (int i = 0; i < 60; ++i) {
      const Tour before = run.tour();
      run.advanceExplaining(1);
      const Step& step = *run.lastStep();
      const bool isRight = pairsOf(run.tour()) == (step.accepted ? pairsAfter(before, step.move) : pairsOf(before)) &&
                           step.move.delta == step.delta && run.search().length == tourLength(*instance, run.tour()) &&
                           (step.kind == StepKind::Idle) == step.move.removed.empty();
      faults += isRight ? 0 : 1;
    }
    CHECK(faults == 0);
  }
}

TEST_CASE("every move starts from the same tour and T0, ends, and is the same however it is cut") {
  Settings settings = settingsFor(GENERATE(from_range(perturbations())), 5);
  settings.alpha = 0.99;
  settings.patience = 300;
  const SharedInstance instance = GENERATE(scattered(20), fromPoints(std::vector<Point>(12, {1, 1})));
  Run whole(instance, settings);
  Run cut = whole;
  const Run reversal(instance, settingsFor(MethodKind::Reversal, 5));
  CHECK(whole.tour() == reversal.tour());
  CHECK(whole.t0() == reversal.t0());
  whole.finish();
  while (!cut.done()) {
    cut = Run(cut);
    cut.advanceExplaining(37);
  }
  CHECK(sameState(whole, cut));
  CHECK(tourLength(*instance, whole.bestTour()) == whole.search().bestLength);
}

TEST_CASE("every move cuts each edge as often as it says") {
  Settings settings = settingsFor(GENERATE(from_range(perturbations())), 2);
  settings.rules = settings.method == MethodKind::Merit ? GENERATE(Rules::Refined, Rules::Printed) : Rules::Refined;
  INFO(methodName(settings.method));
  // An outlier and a pair of equal edges, so that no guided method is flat.
  Run run(fromPoints({{0, 0}, {1, 0}, {2, 0}, {90, 0}, {1, 3}, {0, 2}, {3, 1}, {2, 2}, {5, 5}, {7, 1}, {4, 6}}),
          settings);
  run.advance(7);
  constexpr int draws = 12'000;
  const Tour tour = run.tour();
  std::map<Pair, double> cuts;
  sampleProposals(run, draws, [&](const Step& step) {
    const std::multiset<Pair> after = pairsAfter(tour, step.move);
    for (const Edge edge : step.move.removed) {
      cuts[sorted(edge)] += after.contains(sorted(edge)) ? 0 : 1;
    }
  });
  const std::vector<double> chances = run.cutChances();
  for (std::size_t i = 0; i < tour.size(); ++i) {
    const double expected = draws * chances[i];
    CHECK(cuts[sorted({tour[i], tour[(i + 1) % tour.size()]})] == Approx(expected).margin(4 * std::sqrt(expected) + 1));
  }
}

TEST_CASE("local merit cuts the edge that is longest for its surroundings, not the longest") {
  // A dense row, with one gap in it, and a sparse row whose every edge is longer than that gap.
  std::vector<Point> points;
  for (const double x : {0, 1, 2, 3, 13, 14, 15, 16}) {
    points.push_back({x, 0});
  }
  for (const double x : {16, 60, 100, 60, 16}) {
    points.push_back({x, 20.0 * static_cast<double>(points.size() - 7)});
  }
  Settings settings = settingsFor(MethodKind::LocalMerit);
  settings.start = fileOrder(13);
  const std::vector<double> chances = Run(fromPoints(points), settings).cutChances();
  CHECK(chances[3] > 3 * chances[9]);
  settings.focus = 1;
  const std::vector<double> blind = Run(fromPoints(points), settings).cutChances();
  CHECK(blind[3] == Approx(blind[9]));
}

TEST_CASE("a neighbour move always joins a city to one of its eight nearest") {
  const SharedInstance instance = scattered(60);
  const std::vector<City> nearest = nearestCities(*instance, 8);
  const auto isNear = [&](City a, City b) { return std::count(&nearest[8 * a], &nearest[8 * a] + 8, b) > 0; };
  std::map<StepKind, int> kinds;
  int strays = 0;
  sampleProposals(Run(instance, settingsFor(MethodKind::Neighbour)), 2'000, [&](const Step& step) {
    ++kinds[step.kind];
    const auto joinsNear = [&](Edge edge) { return isNear(edge.from, edge.to) || isNear(edge.to, edge.from); };
    // A city that only changes sides of its neighbour keeps that edge.
    const bool keepsEdge = step.kind == StepKind::Insertion && step.move.added.size() == 2;
    const bool isRight = keepsEdge || std::any_of(step.move.added.begin(), step.move.added.end(), joinsNear);
    strays += isRight || step.kind == StepKind::Idle ? 0 : 1;
  });
  CHECK(strays == 0);
  CHECK(kinds[StepKind::Block] == Approx(970).margin(100));
  CHECK(kinds[StepKind::Insertion] == Approx(950).margin(100));
}

TEST_CASE("the nearest cities are those that a scan finds, duplicates included") {
  for (const auto& [name, instance] : awkwardInstances(40, 1)) {
    INFO(name);
    const std::vector<City> nearest = nearestCities(*instance, 8);
    int faults = 0;
    for (City city = 0; city < 40; ++city) {
      std::vector<Length> all(40);
      for (City other = 0; other < 40; ++other) {
        all[other] = other == city ? -1 : instance->distance(city, other);
      }
      std::sort(all.begin(), all.end());
      const std::set<City> distinct(&nearest[8 * city], &nearest[8 * city] + 8);
      faults += distinct.size() == 8 && !distinct.contains(city) ? 0 : 1;
      for (int rank = 0; rank < 8; ++rank) {
        faults += instance->distance(city, nearest[8 * city + rank]) == all[rank + 1] ? 0 : 1;
      }
    }
    CHECK(faults == 0);
  }
}

TEST_CASE("a fitted schedule grows with the cities, and yields to what is given") {
  Settings settings;
  settings.fitAlpha = settings.fitPatience = true;
  const auto paceOf = [](const Run& run) { return 1 / (1 - run.search().thermostat.rate()); };
  const Run small(scattered(200), settings);
  const Run large(scattered(800), settings);
  CHECK(paceOf(large) > 8 * paceOf(small));
  CHECK(large.search().patience == 800 * 800);
  CHECK(small.t0() == Run(scattered(200), {}).t0());

  settings.method = MethodKind::Neighbour;
  const Run near(scattered(800), settings);
  CHECK(paceOf(near) < paceOf(large) / 3);
  CHECK(near.t0() < large.t0() / 3);

  settings.t0 = 5;
  settings.cooling = Cooling::LundyMees;
  const Run given(scattered(800), settings);
  CHECK(given.t0() == 5);
  CHECK(given.search().thermostat.rate() == settings.beta);
}
