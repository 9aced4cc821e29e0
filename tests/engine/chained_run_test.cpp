#include "catch.hpp"

#include "awkward_instances.hpp"
#include "edge_set.hpp"

using namespace recocido;
using namespace recocido::test;

namespace {

Settings chainedFor(Iteration iterations, std::uint32_t seed = 1) {
  Settings settings = settingsFor(MethodKind::Chained, seed);
  settings.iterations = iterations;
  return settings;
}

Run finished(const SharedInstance& instance, const Settings& settings) {
  Run run(instance, settings);
  run.finish();
  return run;
}

bool lengthsAreTrue(const Run& run) {
  checkTour(run.tour(), run.instance().size());
  checkTour(run.bestTour(), run.instance().size());
  return tourLength(run.instance(), run.tour()) == run.search().length &&
         tourLength(run.instance(), run.bestTour()) == run.search().bestLength;
}

/// Makes the exchange, and tells whether it named the right edges and the right change in length.
bool applyExchange(const Instance& instance, const Exchange& exchange, EdgeSet& edges) {
  bool isSound = exchange.removed.size() == exchange.added.size();
  Length delta = 0;
  for (const Edge edge : exchange.added) {
    isSound = edges.insert(undirected(edge)).second && isSound;
    delta += instance.distance(edge.from, edge.to);
  }
  for (const Edge edge : exchange.removed) {
    isSound = edges.erase(undirected(edge)) == 1 && isSound;
    delta -= instance.distance(edge.from, edge.to);
  }
  return isSound && delta == exchange.delta;
}

} // namespace

TEST_CASE("chained finds the optimum of every kind of tiny instance") {
  const City cities = GENERATE(4, 5, 6, 7, 8);
  for (const auto& [name, instance] : awkwardInstances(cities, cities)) {
    INFO(name << ", " << cities << " cities");
    const Run run = finished(instance, chainedFor(60));
    CHECK(lengthsAreTrue(run));
    CHECK(run.search().bestLength == bruteForceOptimum(*instance));
  }
}

TEST_CASE("chained keeps true lengths, and a copy keeps step, on every kind of instance") {
  for (const auto& [name, instance] : awkwardInstances(50, 1)) {
    INFO(name);
    Run run(instance, chainedFor(200));
    run.advance(90);
    Run copy = run;
    run.finish();
    copy.finish();
    CHECK(lengthsAreTrue(run));
    CHECK(sameState(run, copy));
  }
}

TEST_CASE("chained solves shapes whose optimum is known") {
  CHECK(finished(onALine(300, Metric::Euc2d), chainedFor(20)).search().bestLength == 2 * 5 * 299 * 299);
  const SharedInstance grid = makeInstance(generate(Pattern::Grid, 121, 1));
  CHECK(grid->toUserUnits(finished(grid, chainedFor(300)).search().bestLength) == Approx(100 * (120 + std::sqrt(2))));
}

TEST_CASE("duplicate cities by the thousand do not lengthen the chained tour") {
  const std::vector<Point> places = scattered(40)->cities().points;
  std::vector<Point> duplicates;
  for (int copy = 0; copy < 50; ++copy) {
    duplicates.insert(duplicates.end(), places.begin(), places.end());
  }
  CHECK(finished(fromPoints(duplicates), chainedFor(500)).search().bestLength ==
        finished(fromPoints(places), chainedFor(500)).search().bestLength);
}

TEST_CASE("a chained run is the same however it is cut, explained or copied") {
  const auto [cities, iterations] = GENERATE(std::pair(70, 700), std::pair(4'100, 8));
  const SharedInstance instance = scattered(cities);
  Run run(instance, chainedFor(iterations));
  Random random(3);
  while (!run.done()) {
    run = Run(run);
    run.advanceExplaining(1);
    run.advance(random.below(1 + iterations / 50));
  }
  CHECK(sameState(run, finished(instance, chainedFor(iterations))));
}

TEST_CASE("each chained step accounts for what happened to the tour") {
  const SharedInstance instance = GENERATE(scattered(4), scattered(6), scattered(80), randomMatrix(30, 1));
  Settings settings = chainedFor(400);
  settings.t0 = 1;
  Run run(instance, settings);
  CHECK(run.tour() == Run(instance, settingsFor(MethodKind::Reversal)).tour());
  int rejections = 0;
  while (!run.done()) {
    const EdgeSet before = edgeSetOf(run.tour());
    const Length lengthBefore = run.search().length;
    run.advanceExplaining(1);
    const Step& step = *run.lastStep();
    EdgeSet edges = before;
    REQUIRE(applyExchange(*instance, step.move, edges));
    REQUIRE(applyExchange(*instance, step.repair, edges));
    REQUIRE(step.delta == step.move.delta + step.repair.delta);
    REQUIRE(step.repair.delta <= 0);
    REQUIRE((step.iteration > 2 || step.kind == StepKind::Build));
    REQUIRE((step.kind == StepKind::Kick || step.move.removed.empty()));
    REQUIRE(edgeSetOf(run.tour()) == (step.accepted ? edges : before));
    REQUIRE(run.search().length == lengthBefore + (step.accepted ? step.delta : 0));
    rejections += step.accepted ? 0 : 1;
  }
  CHECK((instance->size() < 80 || rejections > 0));
}

TEST_CASE("a count of iterations only cuts a chained run short, or lets it go on") {
  const SharedInstance instance = scattered(12);
  const Run byDefault = finished(instance, settingsFor(MethodKind::Chained));
  CHECK(byDefault.search().stop == Stop::Iterations);
  const Iteration count = byDefault.search().iteration;
  CHECK(sameState(byDefault, finished(instance, chainedFor(count))));
  Run longer(instance, chainedFor(10 * count));
  longer.advance(count);
  CHECK_FALSE(longer.done());
  CHECK(longer.tour() == byDefault.tour());
  CHECK(temperatureOf(longer) == temperatureOf(byDefault));
}

TEST_CASE("the user's hand on the temperature has its effect on a chained run") {
  const SharedInstance instance = scattered(200);
  Run plain(instance, chainedFor(1'000));
  plain.advance(250);
  const auto after = [&](EventKind kind) {
    Run run(instance, chainedFor(1'000), {{.iteration = 100, .kind = kind, .temperature = 1e6}});
    run.advance(100);
    const Iteration climbs = run.search().climbs;
    run.advance(150);
    return std::pair(temperatureOf(run), run.search().climbs - climbs);
  };
  CHECK(after(EventKind::Quench) == std::pair<double, Iteration>(0, 0));
  CHECK(after(EventKind::Hold).first == 1e6);
  CHECK(after(EventKind::Hold).second > 0);
  CHECK(after(EventKind::Reheat).first > 1.5 * temperatureOf(plain));

  Settings cold = chainedFor(500);
  cold.t0 = 0;
  CHECK(finished(instance, cold).search().climbs == 0);
}

TEST_CASE("chained takes over a run as it stands, and soon cools to its own range") {
  const SharedInstance instance = scattered(100);
  std::vector<Event> events{{.iteration = 300, .kind = EventKind::Hold, .temperature = 1e5},
                            {.iteration = 300, .kind = EventKind::Release}};
  Run before(instance, settingsFor(MethodKind::Reversal), events);
  before.advance(300);
  events.push_back({.iteration = 300, .kind = EventKind::Switch, .method = MethodKind::Chained});
  Run run(instance, settingsFor(MethodKind::Reversal), events);
  run.advance(300);
  CHECK(sameState(run, before));
  CHECK(temperatureOf(run) > run.search().t0);
  run.advance(60);
  CHECK(temperatureOf(run) <= run.search().t0);
  CHECK(lengthsAreTrue(run));
}

TEST_CASE("chained keeps a starting tour that is shorter than the greedy one") {
  const SharedInstance instance = scattered(100);
  Settings settings = chainedFor(1);
  settings.start = finished(instance, chainedFor(50)).bestTour();
  CHECK(finished(instance, settings).tour() == settings.start);
}

TEST_CASE("a large chained run reports its set-up, and only once it has begun") {
  std::vector<double> shares;
  Run run(scattered(4'100), chainedFor(2), {}, [&](double share) { shares.push_back(share); });
  CHECK(shares.empty());
  run.finish();
  REQUIRE(shares.size() > 2);
  CHECK(std::is_sorted(shares.begin(), shares.end()));
  CHECK(shares.back() == 1);
}

TEST_CASE("an unknown tuning is refused") {
  Settings settings = chainedFor(1);
  settings.tuning = 3;
  CHECK(refusalOf([&] { finished(scattered(10), settings); }) == "tuning is out of range: 3");
}
