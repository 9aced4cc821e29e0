#include "catch.hpp"

#include <set>

#include "recocido/bound/held_karp.hpp"
#include "recocido/graph/legs.hpp"
#include "recocido/problem/route.hpp"
#include "support.hpp"

using namespace recocido;
using namespace recocido::test;

namespace {

/// Costs of 0 to `largest` hundredths, with no triangle inequality. With a `penalty`, about half of the legs cost that.
SharedInstance randomLegs(City count, std::uint32_t seed, int largest, double penalty = 0) {
  Random random(seed);
  std::vector<double> weights(static_cast<std::size_t>(count) * count);
  for (double& weight : weights) {
    weight = penalty > 0 && random.below(2) == 0 ? penalty : random.between(0, largest) / 100.0;
  }
  return makeInstance({"", Metric::Matrix, count, {}, std::move(weights), true});
}

/// With many ties and zeros, with few, and with forbidden roads at a modest cost and at nearly the largest allowed.
std::vector<SharedInstance> awkwardLegs(City count, std::uint32_t seed) {
  return {randomLegs(count, seed, 2), randomLegs(count, seed, 1'000), randomLegs(count, seed, 9, 1e4),
          randomLegs(count, seed, 1'000, 9e13)};
}

std::vector<Route> everyKindOfRoute() { return {{}, {true}, {true, 1}, {true, {}, 0}, {true, 0, 1}}; }

Length cheapestRoute(const Instance& instance, const Route& route) {
  Tour stops = fileOrder(instance.size());
  Length best = std::numeric_limits<Length>::max();
  do {
    if (route.first.value_or(stops.front()) == stops.front() && route.last.value_or(stops.back()) == stops.back()) {
      best = std::min(best, routeLength(instance, stops, route.open));
    }
  } while (std::next_permutation(stops.begin() + (route.open ? 0 : 1), stops.end()));
  return best;
}

Settings chainedOn(const Route& route, Iteration iterations) {
  Settings settings = settingsFor(MethodKind::Chained);
  settings.route = route;
  settings.iterations = iterations;
  return settings;
}

bool isPricedAsTravelled(const Run& run, const Route& route) {
  const auto isRight = [&](const Tour& stops, Length length) {
    checkTour(stops, run.instance().size());
    return route.first.value_or(stops.front()) == stops.front() && route.last.value_or(stops.back()) == stops.back() &&
           routeLength(run.instance(), stops, route.open) == length;
  };
  return isRight(run.tour(), run.search().length) && isRight(run.bestTour(), run.search().bestLength);
}

using LegSet = std::set<std::pair<City, City>>;

LegSet legSetOf(const Tour& stops, bool open) {
  LegSet legs;
  for (std::size_t i = open ? 1 : 0; i < stops.size(); ++i) {
    legs.emplace(stops[(i + stops.size() - 1) % stops.size()], stops[i]);
  }
  return legs;
}

/// Makes the exchange, and tells whether it named the right legs, each in its direction, and the right change in cost.
bool exchangeLegs(const Instance& instance, const Exchange& exchange, LegSet& legs) {
  bool isSound = true;
  Length delta = 0;
  for (const auto [from, to] : exchange.removed) {
    isSound = legs.erase({from, to}) == 1 && isSound;
    delta -= instance.distance(from, to);
  }
  for (const auto [from, to] : exchange.added) {
    isSound = legs.emplace(from, to).second && isSound;
    delta += instance.distance(from, to);
  }
  return isSound && delta == exchange.delta;
}

Length boundAfter(const SharedInstance& rings, int rounds) {
  HeldKarp bound(rings);
  bound.advance(rounds);
  return bound.bound();
}

} // namespace

TEST_CASE("on tiny one-way costs, chained finds the optimum of every kind of route, and the bound does not pass it") {
  const City cities = GENERATE(2, 3, 4, 5, 6);
  for (const SharedInstance& instance : awkwardLegs(cities, cities)) {
    for (const Route& route : everyKindOfRoute()) {
      INFO(cities << " cities, diameter " << instance->diameter() << ", open " << route.open << ", from "
                  << route.first.value_or(-1) << " to " << route.last.value_or(-1));
      const Length optimum = cheapestRoute(*instance, route);
      Run run(instance, chainedOn(route, 25));
      run.finish();
      CHECK(isPricedAsTravelled(run, route));
      CHECK(run.search().bestLength == optimum);
      CHECK(boundAfter(ringsOf(instance, route), 12) <= optimum);
    }
  }
}

TEST_CASE("the first bound on one-way costs is the cheapest assignment") {
  for (const SharedInstance& instance : awkwardLegs(6, GENERATE(1, 2, 3))) {
    Tour successors = fileOrder(6);
    Length cheapest = std::numeric_limits<Length>::max();
    while (std::next_permutation(successors.begin(), successors.end())) {
      Length cost = 0;
      for (City city = 0; city < 6; ++city) {
        cost += successors[city] == city ? Length{1} << 59U : instance->distance(city, successors[city]);
      }
      cheapest = std::min(cheapest, cost);
    }
    CHECK(boundAfter(instance, 1) == cheapest);
  }
}

TEST_CASE("the bound on one-way costs climbs from the assignment to the optimum of far-apart towns") {
  // Three towns of three stops, with cheap legs inside each, and a cost between them that depends on the direction.
  Random random(1);
  std::vector<double> weights(81);
  for (int cell = 0; cell < 81; ++cell) {
    weights[cell] = 5'000 * ((cell % 9 / 3 - cell / 27 + 3) % 3) + random.below(5);
  }
  const SharedInstance instance = makeInstance({"", Metric::Matrix, 9, {}, weights, true});
  CHECK(boundAfter(instance, 1) < 50);
  CHECK(boundAfter(instance, 1'000) == bruteForceOptimum(*instance));
}

TEST_CASE("each chained step on one-way costs names the legs that changed, in their direction") {
  const Route route = GENERATE(from_range(everyKindOfRoute()));
  const SharedInstance instance = GENERATE(randomLegs(4, 1, 100), randomLegs(14, 1, 100, 1e9));
  Settings settings = chainedOn(route, 40);
  settings.t0 = 1e9;
  Run run(instance, settings);
  bool isSound = true;
  while (!run.done()) {
    const LegSet before = legSetOf(run.tour(), route.open);
    run.advanceExplaining(1);
    const Step& step = *run.lastStep();
    LegSet legs = before;
    isSound = isSound && exchangeLegs(*instance, step.move, legs) && exchangeLegs(*instance, step.repair, legs) &&
              step.delta == step.move.delta + step.repair.delta && isPricedAsTravelled(run, route) &&
              legSetOf(run.tour(), route.open) == (step.accepted ? legs : before);
  }
  CHECK(isSound);
}

TEST_CASE("a chained run on one-way costs is the same however it is cut, copied, watched or tuned") {
  const SharedInstance instance = randomLegs(20, 2, 1'000);
  const std::vector<Event> events{{20, EventKind::Quench}, {40, EventKind::Switch, MethodKind::Chained}};
  Settings settings = chainedOn({}, 120);
  settings.start = fileOrder(20);
  Run whole(instance, settings, events);
  CHECK(whole.tour() == settings.start);
  whole.finish();
  settings.tuning = 2;
  Run cut(instance, settings, events);
  while (cut.search().iteration < 60) {
    cut.advanceExplaining(7);
    cut = Run(cut);
  }
  cut.expose(true);
  cut.finish();
  CHECK(sameState(cut, whole));
}

TEST_CASE("an exposure follows a chained run on one-way costs") {
  Settings settings = chainedOn({}, 30);
  settings.t0 = 1e3;
  Run run(randomLegs(12, 2, 1'000), settings);
  run.expose(true);
  std::set<std::size_t> travelled;
  while (!run.done()) {
    run.advance(1);
    for (const auto& [from, to] : legSetOf(run.tour(), false)) {
      travelled.insert(triangleIndex(from, to));
    }
  }
  std::set<std::size_t> traced;
  for (const Exposure::Trace& trace : run.exposure(1e-9)) {
    traced.insert(triangleIndex(trace.edge.from, trace.edge.to));
  }
  CHECK(travelled.size() > 12);
  CHECK(traced == travelled);
}

TEST_CASE("a chained run on one-way costs breeds, and ends by itself at a true cost") {
  const Route route{true, 3};
  Settings settings = chainedOn(route, 0);
  settings.iterations.reset();
  const SharedInstance instance = randomLegs(8, 3, 50, 1e12);
  Run run(instance, settings);
  run.finish();
  CHECK(isPricedAsTravelled(run, route));
  CHECK(run.search().bestLength == cheapestRoute(*instance, route));
}

TEST_CASE("the cost of forbidden roads does not set the scale of the temperature") {
  // Each stop has roads to the next three only.
  Random random(1);
  std::vector<double> weights(900, 1e12);
  for (int road = 0; road < 90; ++road) {
    weights[road / 3 * 30 + (road / 3 + road % 3 + 1) % 30] = random.between(1, 100);
  }
  const double spacing = legSpacing(Doubling(makeInstance({"", Metric::Matrix, 30, {}, weights, true})));
  CHECK(spacing > 5);
  CHECK(spacing < 100);
}
