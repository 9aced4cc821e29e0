#include <limits>
#include <set>
#include <utility>

#include "catch.hpp"
#include "proof_problems.hpp"
#include "recocido/problem/tour.hpp"
#include "recocido/proof/checker.hpp"
#include "recocido/proof/solver.hpp"

namespace recocido::proof::solver_test {
namespace {

using namespace samples;

constexpr int toTheEnd = std::numeric_limits<int>::max();

Solver solverOf(const Problem& problem, const Tour& start = {}, SolverOptions options = {}) {
  return {std::make_shared<const Problem>(problem), start, options};
}

/// Solves the problem, and requires that the bound only rises and that the checker accepts the proof.
Solver proved(const Problem& problem, const Tour& start = {}, SolverOptions options = {}) {
  Solver solver = solverOf(problem, start, options);
  bool boundHasFallen = false;
  while (!solver.done()) {
    const Length before = solver.bound();
    solver.advance(1);
    boundHasFallen = boundHasFallen || solver.bound() < before;
  }
  REQUIRE(solver.status() == SolverStatus::Finished);
  REQUIRE_FALSE(boundHasFallen);
  REQUIRE(solver.bound() == solver.length());
  Checker checker(std::make_shared<const Problem>(problem), solver.tour(), solver.certificate());
  checker.advance(toTheEnd);
  REQUIRE(checker.fault().empty());
  REQUIRE(checker.holds());
  return solver;
}

/// The proved optimum, starting from no tour or from a random order.
std::optional<Length> optimumOf(const Problem& problem, Random& random) {
  const Solver solver = proved(problem, random.below(2) == 0 ? Tour{} : randomTour(problem.size, random));
  return solver.tour().empty() ? std::nullopt : std::optional(solver.length());
}

/// Three rows of evenly spaced cities, whose relaxations are far from any tour.
Problem threeRows(City perRow) {
  return problemOf(3 * perRow, [&](City a, City b) {
    const double dx = a % perRow - b % perRow;
    const City rows = a / perRow - b / perRow;
    return std::llround(100 * std::sqrt(dx * dx + 9.0 * rows * rows));
  });
}

Problem scatteredInPlane(City size, int seed) {
  Random random(seed);
  return closedRoute(randomCosts(Costs::Plane, size, false, random));
}

double crossing(const std::vector<EdgeValue>& solution, const std::vector<City>& set) {
  double sum = 0;
  for (const auto [from, to, value] : solution) {
    const auto holds = [&](City node) { return std::binary_search(set.begin(), set.end(), node); };
    sum += holds(from) != holds(to) ? value : 0;
  }
  return sum;
}

} // namespace

TEST_CASE("branch and cut agrees with dynamic programming on every kind of cost and route") {
  int impossible = 0;
  for (const Costs kind : allCosts) {
    for (int seed = 0; seed < 22; ++seed) {
      CAPTURE(kind, seed);
      Random random(seed);
      const City size = 1 + seed % 11;
      const Matrix costs = randomCosts(kind, size, false, random);
      REQUIRE(optimumOf(closedRoute(costs), random) == shortestRoute(costs));
      impossible += shortestRoute(costs) ? 0 : 1;

      Route route{true};
      route.first = seed % 3 > 0 ? std::optional(0) : std::nullopt;
      route.last = seed % 3 > 1 && size > 1 ? std::optional(size - 1) : std::nullopt;
      REQUIRE(optimumOf(openRoute(costs, route), random) == shortestRoute(costs, route));

      const Matrix oneWay = randomCosts(kind, size, true, random);
      REQUIRE(optimumOf(oneWayRoute(oneWay), random) == shortestRoute(oneWay));
    }
  }
  CHECK(impossible > 2);
}

TEST_CASE("proofs that need combs and branches hold, and give one optimum from any start") {
  std::set<CutKind> kinds;
  int trees = 0;
  for (const Costs kind : allCosts) {
    for (int seed = 0; seed < 4; ++seed) {
      CAPTURE(kind, seed);
      Random random(seed);
      const bool oneWay = seed % 2 == 1;
      const Matrix costs = randomCosts(kind, oneWay ? 25 : 50, oneWay, random);
      const Problem problem = oneWay ? oneWayRoute(costs) : closedRoute(costs);
      const Solver solver = proved(problem);
      REQUIRE(proved(problem, solver.tour()).length() == solver.length());
      trees += solver.counts().nodes > 1 ? 1 : 0;
      for (const Cut& cut : solver.certificate().cuts) {
        kinds.insert(cut.kind);
      }
    }
  }
  CHECK(kinds.size() == 3);
  CHECK(trees > 1);
}

TEST_CASE("branch and cut proves that a graph has no tour, though its relaxation has solutions") {
  for (const City ring : {5, 11}) {
    const Solver solver = proved(petersenGraph(ring, forbidden));
    CHECK(solver.tour().empty());
    CHECK(solver.counts().nodes > 1);
    CHECK(proved(petersenGraph(ring, 2)).length() == 2 * ring + 1);
    const Length huge = maxLength / (2 * ring);
    CHECK(proved(petersenGraph(ring, huge)).length() == 2 * ring - 1 + huge);
  }
  CHECK(proved(petersenGraph(12, forbidden)).length() == 24);
}

TEST_CASE("required edges that no tour can hold leave no tour") {
  Problem problem = scatteredInPlane(8, 1);
  problem.required = GENERATE(std::vector<Edge>{{0, 1}, {1, 2}, {2, 0}}, std::vector<Edge>{{0, 1}, {0, 2}, {0, 3}});
  CHECK(proved(problem, fileOrder(8)).tour().empty());
}

TEST_CASE("a search does not depend on how its slices are cut into calls") {
  const Problem problem = threeRows(7);
  const Solver bySlices = proved(problem);
  Solver atOnce = solverOf(problem);
  atOnce.advance(toTheEnd);
  CHECK(atOnce.tour() == bySlices.tour());
  CHECK(atOnce.counts().pivots == bySlices.counts().pivots);
  CHECK(atOnce.certificate().cuts == bySlices.certificate().cuts);
}

TEST_CASE("out of memory, a search stops with its tour and a true bound") {
  const Problem problem = scatteredInPlane(60, 2);
  const Length optimum = proved(problem).length();
  Solver solver = solverOf(problem, fileOrder(60), {.memoryLimit = 2000});
  solver.advance(toTheEnd);
  CHECK(solver.status() == SolverStatus::OutOfMemory);
  CHECK(solver.tour().size() == 60);
  CHECK(solver.bound() > optimum / 2);
  CHECK(solver.bound() < optimum);
}

TEST_CASE("a record begins with the degree constraints, and each of its cuts and bounds is true") {
  const Problem problem = GENERATE(threeRows(7), scatteredInPlane(70, 3), petersenGraph(11, 2));
  const Solver solver = proved(problem, {}, {.recordedRounds = 1000});
  const std::vector<Round>& rounds = solver.record().rounds;
  REQUIRE(solver.record().roundsLeftOut == 0);
  CHECK(solver.length() == proved(problem).length());
  CHECK(rounds.front().decisions.empty());
  CHECK(rounds.back().bound == solver.length());

  Length bound = 0;
  int openBranches = 1;
  for (const Round& round : rounds) {
    REQUIRE(openBranches > 0);
    REQUIRE(std::exchange(bound, round.bound) <= round.bound);
    REQUIRE(round.bound <= round.branchBound);
    for (City node = 0; node < problem.size && !round.solution.empty(); ++node) {
      REQUIRE(crossing(round.solution, {node}) == Approx(2).margin(1e-4));
    }
    for (const Cut& cut : round.cuts) {
      double sum = 0;
      for (const auto& set : cut.sets) {
        sum += crossing(round.solution, set);
      }
      REQUIRE(sum < (cut.kind == CutKind::Subtour ? 2 : 3.0 * cut.sets.size() - 2));
    }
    REQUIRE(round.cuts.empty() == (round.outcome != Outcome::Cuts));
    if (round.outcome == Outcome::Branch) {
      ++openBranches;
    } else if (round.outcome != Outcome::Cuts) {
      REQUIRE(round.branchBound == round.length);
      --openBranches;
    }
  }
  CHECK(openBranches == 0);
}

TEST_CASE("a record goes from islands to the tour itself, even if that tour was known from the start") {
  // Two rows of three cities, far apart, are two islands at first.
  const Problem problem = problemOf(6, [](City a, City b) { return a / 3 == b / 3 ? a - b : 50 + (a - b) % 3; });
  const Solver solver = proved(problem, proved(problem).tour(), {.recordedRounds = 10});
  const std::vector<Round>& rounds = solver.record().rounds;
  REQUIRE(rounds.size() == 2);
  CHECK(rounds[0].bound == 8);
  CHECK(rounds[0].cuts == std::vector<Cut>{{CutKind::Subtour, {{0, 1, 2}}}});
  CHECK(rounds[1].outcome == Outcome::Tour);
  CHECK(rounds[1].bound == 104);
}

TEST_CASE("a full record keeps its first rounds and its last") {
  const Problem problem = petersenGraph(11, 2);
  const Record whole = proved(problem, {}, {.recordedRounds = 1000}).record();
  const Record part = proved(problem, {}, {.recordedRounds = 6}).record();
  REQUIRE(part.rounds.size() == 6);
  CHECK(part.roundsLeftOut + 6 == static_cast<int>(whole.rounds.size()));
  CHECK(part.rounds[2].cuts == whole.rounds[2].cuts);
  CHECK(part.rounds.back().bound == whole.rounds.back().bound);
}

} // namespace recocido::proof::solver_test
