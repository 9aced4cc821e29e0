#include "catch.hpp"

#include <cmath>
#include <numeric>
#include <set>

#include "recocido/landscape/landscape.hpp"
#include "recocido/methods/formula_rules.hpp"
#include "recocido/methods/table.hpp"
#include "recocido/problem/detours.hpp"
#include "recocido/problem/route.hpp"
#include "recocido/problem/town.hpp"
#include "recocido/run/inspection.hpp"
#include "recocido/tsplib/reader.hpp"
#include "support.hpp"

using namespace recocido;
using namespace recocido::test;

namespace one_way {
namespace {

Cities citiesWith(std::vector<double> costs) {
  const auto count = static_cast<City>(std::lround(std::sqrt(costs.size())));
  return {"", Metric::Matrix, count, {}, std::move(costs), true};
}

/// Whole costs from 0 to `largest`, with no triangle inequality. A small `largest` gives many ties and zeros.
Cities randomCosts(City count, std::uint32_t seed, std::int32_t largest) {
  Random random(seed);
  std::vector<double> costs(static_cast<std::size_t>(count) * count);
  std::generate(costs.begin(), costs.end(), [&] { return random.between(0, largest); });
  return citiesWith(std::move(costs));
}

/// These work on the costs as given, and share no code with Instance.
Length costOf(const Cities& cities, Edge edge) {
  return std::llround(cities.weights[edge.from * cities.count + edge.to]);
}

using Legs = std::set<std::pair<City, City>>;

Legs legsOf(const Tour& stops, bool open) {
  Legs legs;
  for (std::size_t i = open ? 1 : 0; stops.size() > 1 && i < stops.size(); ++i) {
    legs.emplace(stops[(i + stops.size() - 1) % stops.size()], stops[i]);
  }
  return legs;
}

Length costOf(const Cities& cities, const Tour& stops, bool open) {
  Length cost = open || stops.size() == 1 ? 0 : costOf(cities, Edge{stops.back(), stops.front()});
  for (std::size_t i = 1; i < stops.size(); ++i) {
    cost += costOf(cities, Edge{stops[i - 1], stops[i]});
  }
  return cost;
}

bool hasEnds(const Tour& stops, const Route& route) {
  return route.first.value_or(stops.front()) == stops.front() && route.last.value_or(stops.back()) == stops.back();
}

Length cheapest(const Cities& cities, const Route& route) {
  Tour stops = fileOrder(cities.count);
  Length best = std::numeric_limits<Length>::max();
  do {
    best = hasEnds(stops, route) ? std::min(best, costOf(cities, stops, route.open)) : best;
  } while (std::next_permutation(stops.begin(), stops.end()));
  return best;
}

std::vector<Route> everyRoute() { return {{}, {false, 1}, {true}, {true, 1}, {true, {}, 0}, {true, 1, 0}}; }

/// Every method that makes one small move at a time, under each of its rules, and formulas that use every action.
std::vector<Settings> everyWayToMove() {
  std::vector<Settings> all;
  for (const MethodKind method : methodKinds()) {
    if (method != MethodKind::Chained) {
      all.push_back(settingsFor(method));
    }
  }
  all.emplace_back(settingsFor(MethodKind::Merit)).rules = Rules::Printed;
  all.emplace_back(settingsFor(MethodKind::LocalMerit)).merit = "sumY - sumX - d";
  all.emplace_back(settingsFor(MethodKind::Insertion)).accept = "0.5";
  const std::string two = "(random(1, n), random(1, n)); ";
  const std::string shift = "shift(random(1, n), random(1, n), random(1, n)); ";
  const std::string reverse = "reverse" + two;
  const std::string swap = "swap" + two;
  const std::vector<std::string> moves{reverse,
                                       swap,
                                       shift,
                                       reverse + reverse + reverse + reverse,
                                       shift + reverse + swap + reverse,
                                       reverse + swap + shift + swap};
  for (const std::string& move : moves) {
    all.emplace_back(settingsFor(MethodKind::Custom)).move = move;
  }
  return all;
}

/// Whether a step that led from one route to the other names the legs that changed, and what the rest cost to turn.
bool accountsFor(const Step& step, const Cities& cities, const Legs& before, const Legs& after) {
  Legs kept = before;
  Legs gained = after;
  for (const auto [from, to] : step.move.removed) {
    if (kept.erase({from, to}) == 0) {
      return false;
    }
  }
  for (const auto [from, to] : step.move.added) {
    if (gained.erase({from, to}) == 0) {
      return false;
    }
  }
  Length turning = 0;
  for (const auto& [from, to] : kept) {
    const bool isTurned = !gained.contains({from, to});
    if (isTurned && !gained.contains({to, from})) {
      return false;
    }
    turning += isTurned ? costOf(cities, Edge{to, from}) - costOf(cities, Edge{from, to}) : 0;
  }
  return turning == step.move.turning && (step.kind != StepKind::Idle || step.delta == 0);
}

/// How many of a run's next steps misstate a length, move an end, or are described wrongly.
int faultsIn(Run run, const Cities& cities, int steps) {
  const Route& route = run.route();
  int faults = 0;
  for (int i = 0; i < steps && !run.done(); ++i) {
    const Tour before = run.tour();
    run.advanceExplaining(1);
    const Step& step = *run.lastStep();
    const Tour after = run.tour();
    const Length cost = costOf(cities, after, route.open);
    bool isRight = run.search().length == cost && hasEnds(after, route) && step.move.delta == step.delta &&
                   run.search().bestLength == costOf(cities, run.bestTour(), route.open);
    // Merit-guided goes back to an earlier tour when an epoch ends.
    const bool wentBack = step.merit && step.merit->before.failures == step.merit->before.failureLimit;
    if (step.accepted && !wentBack) {
      isRight = isRight && step.delta == cost - costOf(cities, before, route.open) &&
                accountsFor(step, cities, legsOf(before, route.open), legsOf(after, route.open));
    }
    faults += isRight ? 0 : 1;
  }
  return faults;
}

std::string atspFile(const std::string& comments, const std::string& matrix) {
  return "TYPE : ATSP\n" + comments + "DIMENSION : 3\nEDGE_WEIGHT_TYPE : EXPLICIT\nEDGE_WEIGHT_FORMAT : FULL_MATRIX\n" +
         "EDGE_WEIGHT_SECTION\n" + matrix;
}

} // namespace

TEST_CASE("one-way costs keep their direction and their decimals, and ignore the diagonal") {
  const Cities cities = citiesWith({-1, 0.1, 2, 0.3, 1e30, 4, 5, 6, std::nan("")});
  const Instance instance(cities);
  CHECK(instance.distance(0, 1) == 1);
  CHECK(instance.distance(1, 0) == 3);
  CHECK(instance.diameter() == 61);
  CHECK(instance.toUserUnits(tourLength(instance, {0, 2, 1})) == 8.3);
  CHECK(checksum(cities) == checksum(citiesWith({0, 0.1, 2, 0.3, 0, 4, 5, 6, 0})));
  CHECK(checksum(cities) != checksum(citiesWith({0, 0.3, 5, 0.1, 0, 6, 2, 4, 0})));
  CHECK(refusalOf([] { checkCities(citiesWith({0, 1, -2, 0})); }) ==
        "the distance from city 2 to city 1 is negative: -2");
  CHECK(refusalOf([] { checkCities(citiesWith({0, 1, 2})); }) == "expected 4 distances but found 3");
  CHECK(refusalOf([] { checkCities({"", Metric::Plane, 1, {{}}, {}, true}); }) ==
        "only a matrix can have one-way costs");
  CHECK(refusalOf([] { Landscape(makeInstance(randomCosts(5, 1, 9)), MethodKind::Swap); }) ==
        "a landscape needs costs that are the same in both directions");
}

TEST_CASE("the TSPLIB reader keeps one-way costs only when asked, and only if a pair differs") {
  const std::string text = atspFile("", "9999 1 2  3 9999 4  2 6 9999");
  const TsplibFile file = readTsplib(text, Symmetrize::Keep);
  CHECK(file.cities.oneWay);
  CHECK(file.cities.weights == std::vector<double>{0, 1, 2, 3, 0, 4, 2, 6, 0});
  CHECK(file.unequalPairs == 2);
  CHECK_THROWS_AS(readTsplib(text), InputError);
  const Cities symmetric = readTsplib(atspFile("", "0 1 2  1 0 4  2 4 0"), Symmetrize::Keep).cities;
  CHECK(!symmetric.oneWay);
  CHECK(symmetric.weights == std::vector<double>{1, 2, 4});

  // Only the digits that were cut off make these costs differ by direction.
  const std::string exported = atspFile("COMMENT : recocido exact = matrix\nCOMMENT : recocido decimals = 1\n"
                                        "COMMENT : recocido weights = . . . . . . . . .\n",
                                        "99 10 20  10 99 40  20 40 99");
  const std::string cut = std::string(exported).replace(exported.find(". . ."), 5, ". .5 .");
  CHECK(readTsplib(exported).cities.weights == std::vector<double>{1, 2, 4});
  CHECK(readTsplib(cut, Symmetrize::Keep).cities.weights == std::vector<double>{0, 1.05, 2, 1, 0, 4, 2, 4, 0});
  CHECK(readTsplib(cut, Symmetrize::Max).cities.weights == std::vector<double>{1.05, 2, 4});
}

TEST_CASE("on one-way costs, every step of every move keeps the true cost and says what it changed") {
  std::uint32_t seed = 0;
  for (const City count : {3, 4, 5, 12}) {
    for (const Route& route : everyRoute()) {
      for (Settings settings : everyWayToMove()) {
        ++seed;
        const Cities cities = randomCosts(count, seed, seed % 3 == 0 ? 2 : 1'000);
        settings.route = route;
        settings.seed = seed;
        INFO(methodName(settings.method) << " " << settings.move << " with seed " << seed);
        CHECK(faultsIn(Run(makeInstance(cities), settings), cities, 50) == 0);
      }
    }
  }
}

TEST_CASE("a one-way run stays true through switches of method, holds and quenches, however it is cut") {
  const Cities cities = randomCosts(9, 4, 50);
  std::vector<Event> events;
  for (const MethodKind method : methodKinds()) {
    if (method != MethodKind::Chained) {
      const auto at = static_cast<Iteration>(10 * events.size() + 10);
      events.push_back({at, EventKind::Switch, method});
      events.push_back({at + 5, EventKind::Quench});
      events.push_back({at + 10, EventKind::Hold, {}, 1e100});
    }
  }
  for (const Route& route : everyRoute()) {
    Settings settings;
    settings.route = route;
    Run whole(makeInstance(cities), settings, events);
    CHECK(faultsIn(whole, cities, 230) == 0);
    Run cut = whole;
    whole.advance(230);
    for (int i = 0; i < 10; ++i) {
      cut = Run(cut);
      cut.advanceExplaining(23);
    }
    CHECK(sameState(whole, cut));
  }
}

TEST_CASE("every method finds the cheapest one-way route of a few stops, with gaps as detours or at a penalty") {
  constexpr double noRoad = std::numeric_limits<double>::infinity();
  std::uint32_t seed = 0;
  for (const City count : {2, 3, 4, 5, 6}) {
    for (const Route& route : everyRoute()) {
      for (const MethodKind method : methodKinds()) {
        ++seed;
        Cities cities = randomCosts(count, seed, seed % 2 == 0 ? 3 : 100);
        Random random(seed);
        for (City from = 0; from < count; ++from) {
          // The road to the next city stays, so that every gap has a detour.
          const City to = random.below(count);
          cities.weights[from * count + to] = to == (from + 1) % count ? 0 : noRoad;
        }
        if (seed % 3 == 0) {
          std::replace(cities.weights.begin(), cities.weights.end(), noRoad, 1'000.0);
        } else {
          cities.weights = Detours(cities.weights, count).priced();
        }
        Settings settings = settingsFor(method, seed);
        settings.route = route;
        // Left alone, local merit seldom cuts the best edge, and the custom move never moves an open route's first
        // stop.
        settings.focus = 1;
        settings.move = method == MethodKind::Custom ? "reverse(random(1, n), random(1, n))" : "";
        Run run(makeInstance(cities), settings, {{0, EventKind::Hold, {}, 1e4}});
        const Iteration enoughToSeeEveryRoute = count > 5 ? 15'000 : 2'000;
        run.advance(method == MethodKind::Chained ? 60 : enoughToSeeEveryRoute);
        INFO(methodName(method) << " with seed " << seed);
        CHECK(hasEnds(run.bestTour(), route));
        CHECK(run.search().bestLength == costOf(cities, run.bestTour(), route.open));
        CHECK(run.search().bestLength == cheapest(cities, route));
      }
    }
  }
}

TEST_CASE("no reversal of one-way costs gains enough to displace a fixed end, however wide their range") {
  // Going up is all but forbidden, and the thirds ask for every digit that a length can hold.
  constexpr City count = 400;
  std::vector<double> costs(std::size_t{count} * count);
  for (City cell = 0; cell < count * count; ++cell) {
    costs[cell] = cell % count > cell / count ? 1e8 : 1.0 / 3;
  }
  const SharedInstance instance = makeInstance(citiesWith(costs));
  CHECK(ringsOf(instance, {true, 0})->prohibitiveLength() > tourLength(*instance, fileOrder(count)));
}

TEST_CASE("a long exposure of a one-way run ends on the edges of its frozen tour") {
  Settings settings = settingsFor(GENERATE(MethodKind::Reversal, MethodKind::Swap, MethodKind::Neighbour));
  settings.alpha = 0.9;
  settings.patience = 3'000;
  Run run(makeInstance(randomCosts(8, 1, 1'000'000)), settings);
  run.expose(true);
  run.finish();
  const Legs legs = legsOf(run.tour(), false);
  double onTour = 0;
  for (const auto& [edge, share] : run.exposure(0.01)) {
    onTour += legs.contains({edge.from, edge.to}) || legs.contains({edge.to, edge.from}) ? share : 0;
  }
  CHECK(onTour == Approx(8).margin(0.01));
}

TEST_CASE("a one-way start tour is never turned round") {
  Settings settings = settingsFor(GENERATE(MethodKind::Reversal, MethodKind::Custom));
  settings.route.open = true;
  settings.start = {4, 3, 2, 1, 0};
  CHECK(Run(makeInstance(randomCosts(5, 1, 9)), settings).tour() == settings.start);
  CHECK(arrange({4, 3, 2, 1, 0}, {true, 0}, true) == Tour{0, 4, 3, 2, 1});
  CHECK(byLeg({9, 1, 2, 9}, {0, 3, 2, 1}, {true}, true) == std::vector<double>{1, 2});
}

TEST_CASE("on one-way costs, S sums the costs into a city, and a formula's edge goes from X to Y") {
  const SharedInstance instance = makeInstance(citiesWith({0, 1, 2, 3, 4, 0, 5, 6, 7, 8, 0, 9, 10, 11, 12, 0}));
  Settings settings = settingsFor(MethodKind::Merit);
  settings.start = {0, 3, 2, 1};
  const MeritInspection found = inspectMerit(Run(instance, settings)).value_or(MeritInspection{});
  CHECK(found.sums.at(0) == Approx(4 + 7 + 10));
  CHECK(found.sums.at(1) == Approx(3 + 6 + 9));
  CHECK(found.distances == std::vector<double>{3, 12, 8, 4});
  CHECK(found.merits.at(1) == Approx(2 - 12.0 / 18 - 12.0 / 19));
  settings.merit = "100 * sumX + sumY + d / 100";
  CHECK(edgeMerits(instance, settings.start, settings).at(1) == Approx(1'819.12));
}

TEST_CASE("merit-guided goes on from a one-way tour whose every edge has a merit of 0") {
  Settings settings = settingsFor(MethodKind::Merit);
  settings.start = fileOrder(4);
  Run run(makeInstance(citiesWith({0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 1, 0, 0, 0})), settings);
  CHECK(inspectMerit(run).value_or(MeritInspection{}).chances == std::vector<double>(4, 0.25));
  run.finish();
  CHECK(run.search().bestLength == 0);
}

TEST_CASE("local merit measures the edges of a block again once they run the other way") {
  const SharedInstance instance = makeInstance(randomCosts(12, 1, 1'000));
  Settings settings = settingsFor(MethodKind::LocalMerit);
  Run run(instance, settings);
  run.advance(40);
  settings.start = run.tour();
  CHECK(run.cutChances() == Run(instance, settings).cutChances());
}

TEST_CASE("on one-way costs, T0 counts what turning a block round costs") {
  // Going up costs 1 and going down 0, so most of a reversal's change comes from inside its block.
  constexpr City count = 60;
  std::vector<double> costs(std::size_t{count} * count);
  for (City cell = 0; cell < count * count; ++cell) {
    costs[cell] = cell % count > cell / count ? 1 : 0;
  }
  const Cities cities = citiesWith(costs);
  const Run run(makeInstance(cities), {});
  double meanChange = 0;
  for (City start = 1; start <= count - 2; ++start) {
    for (City end = start + 2; end <= count; ++end) {
      Tour tour = run.tour();
      std::reverse(tour.begin() + start, tour.begin() + end);
      meanChange += std::abs(static_cast<double>(costOf(cities, tour, false) - run.search().length)) / (count - 2) /
                    (count - start - 1);
    }
  }
  CHECK(run.t0() == Approx(meanChange / std::log(2)).epsilon(0.06));
}

TEST_CASE("a town's costs are the shortest drives along its streets") {
  constexpr City count = 30;
  const Cities town = generate(Pattern::OneWay, count, 1);
  // Join each stop or crossing to every other that lies ahead of it on one street, and let Detours find the rest.
  std::vector<Point> places = town.points;
  for (const Street& street : townStreets(count)) {
    if (std::find(places.begin(), places.end(), street.from) == places.end()) {
      places.push_back(street.from);
    }
  }
  const auto apart = [](Point a, Point b) { return std::abs(a.x - b.x) + std::abs(a.y - b.y); };
  std::vector<double> roads(places.size() * places.size(), std::numeric_limits<double>::infinity());
  for (const auto& [start, end] : townStreets(count)) {
    for (std::size_t cell = 0; cell < roads.size(); ++cell) {
      const Point from = places[cell / places.size()];
      const Point to = places[cell % places.size()];
      if (apart(start, from) + apart(from, to) + apart(to, end) == apart(start, end)) {
        roads[cell] = apart(from, to);
      }
    }
  }
  const std::vector<double> drives = Detours(roads, static_cast<City>(places.size())).priced();
  int faults = 0;
  for (City cell = 0; cell < count * count; ++cell) {
    faults += town.weights[cell] == drives[cell / count * places.size() + cell % count] ? 0 : 1;
  }
  CHECK(faults == 0);
  CHECK(generate(Pattern::OneWay, 1, 1).weights == std::vector<double>{0});
  CHECK(refusalOf([] { generate(Pattern::OneWay, 3'001, 1); }) == "a matrix of 3001 cities is past the limit of 3000");
}

} // namespace one_way
