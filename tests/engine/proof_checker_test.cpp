#include <algorithm>
#include <limits>
#include <optional>
#include <set>

#include "catch.hpp"
#include "recocido/problem/route.hpp"
#include "recocido/proof/prover.hpp"
#include "support.hpp"

// Its own namespace keeps the proof's Step apart from a run's.
namespace recocido::proof::checker_test {
namespace {

using Steps = std::vector<Step>;

/// Two triangles with sides of 2, whose corners are joined in pairs at no cost. The optimum is 8, and no bound from
/// subtour cuts is above 6.
Problem prism() {
  Problem problem{6, {}, {}};
  for (City a = 1; a < 6; ++a) {
    for (City b = 0; b < a; ++b) {
      problem.costs.push_back(a == b + 3 ? 0 : a / 3 == b / 3 ? 2 : 9);
    }
  }
  return problem;
}

Tour prismTour() { return {0, 1, 2, 5, 4, 3}; }
Cut prismComb() { return {CutKind::Blossom, {{0, 1, 2}, {0, 3}, {1, 4}, {2, 5}}}; }

Step withDuals(StepKind kind, Fixed eachNode, std::vector<CutDual> cuts = {}) {
  return {kind, {}, {std::vector<Fixed>(6, eachNode), std::move(cuts)}};
}

Step branchOn(City a, City b) { return {StepKind::Branch, {a, b}, {}}; }

/// Its bound is 8 anywhere.
Step combLeaf() { return withDuals(StepKind::Leaf, -fixedOne, {{0, 2 * fixedOne}}); }

/// Its bound is 6, or 8 without one of the edges that cost nothing.
Step degreeLeaf() { return withDuals(StepKind::Leaf, fixedOne); }

/// It holds only in a subtree that has no tours.
Step emptyLeaf() { return withDuals(StepKind::Leaf, 0); }

std::string faultOf(const Problem& problem, const Tour& tour, Certificate certificate) {
  Checker checker(std::make_shared<const Problem>(problem), tour, std::move(certificate));
  checker.advance(std::numeric_limits<int>::max());
  REQUIRE(checker.holds() == checker.fault().empty());
  return checker.fault();
}

std::string faultInTree(Steps steps) { return faultOf(prism(), prismTour(), {8, {prismComb()}, std::move(steps)}); }

std::string faultInCut(const Cut& cut) { return faultOf(prism(), prismTour(), {8, {prismComb(), cut}, {combLeaf()}}); }

/// Calls `visit` with each order of this many items.
template <typename Visit> void forEachOrder(City count, Visit visit) {
  Tour order = fileOrder(count);
  do {
    visit(order);
  } while (std::next_permutation(order.begin(), order.end()));
}

/// Null if the cycle is not a tour of the problem.
std::optional<Length> lengthIn(const Problem& problem, const Tour& cycle) {
  Length length = 0;
  std::set<std::size_t> pairs;
  for (std::size_t i = 0; cycle.size() > 1 && i < cycle.size(); ++i) {
    const std::size_t pair = Problem::pairIndex(cycle[i], cycle[(i + 1) % cycle.size()]);
    if (problem.costs[pair] == forbidden) {
      return std::nullopt;
    }
    length += problem.costs[pair];
    pairs.insert(pair);
  }
  const auto isUsed = [&](Edge edge) { return pairs.contains(Problem::pairIndex(edge.from, edge.to)); };
  return std::all_of(problem.required.begin(), problem.required.end(), isUsed) ? std::optional(length) : std::nullopt;
}

} // namespace

TEST_CASE("the checker passes a proof only when all of it has been checked") {
  Checker checker(std::make_shared<const Problem>(prism()), prismTour(),
                  {8, {prismComb()}, {branchOn(0, 3), degreeLeaf(), combLeaf()}});
  checker.advance(2);
  CHECK(!checker.done());
  CHECK(!checker.holds());
  checker.advance(1);
  CHECK(checker.holds());
}

TEST_CASE("the checker rejects a tour that is not one, or is not of the length claimed") {
  const Certificate proof{8, {prismComb()}, {combLeaf()}};
  CHECK(faultOf(prism(), prismTour(), proof).empty());
  CHECK_THAT(faultOf(prism(), {0, 1, 2, 5, 4}, proof), ContainsSubstring("wrong number of stops"));
  CHECK_THAT(faultOf(prism(), {0, 3, 0, 3, 0, 3}, proof), ContainsSubstring("repeats a stop"));
  CHECK_THAT(faultOf(prism(), {0, 1, 2, 5, 4, 6}, proof), ContainsSubstring("does not exist"));
  CHECK_THAT(faultOf(prism(), {-1, 1, 2, 5, 4, 3}, proof), ContainsSubstring("does not exist"));
  CHECK_THAT(faultOf(prism(), {0, 1, 2, 3, 4, 5}, proof), ContainsSubstring("not the one claimed"));
  CHECK_THAT(faultOf(prism(), {0, 1, 2, 3, 4, 5}, {26, proof.cuts, proof.steps}), ContainsSubstring("bound is below"));
  CHECK_THAT(faultOf(prism(), prismTour(), {6, {}, {degreeLeaf()}}), ContainsSubstring("not the one claimed"));
  CHECK_THAT(faultOf(prism(), {}, proof), ContainsSubstring("leaves room for one"));
  CHECK_THAT(faultOf(prism(), {}, {55, proof.cuts, proof.steps}), ContainsSubstring("bound is below"));

  Problem changed = prism();
  changed.required = {{1, 4}};
  CHECK_THAT(faultOf(changed, prismTour(), proof), ContainsSubstring("route's ends"));
  changed = prism();
  changed.costs[Problem::pairIndex(0, 3)] = forbidden;
  CHECK_THAT(faultOf(changed, prismTour(), proof), ContainsSubstring("missing road"));
}

TEST_CASE("the checker counts every edge, and rounds a bound up by less than a unit") {
  Problem changed = prism();
  changed.costs[Problem::pairIndex(0, 4)] = 3;
  CHECK_THAT(faultOf(changed, prismTour(), {8, {prismComb()}, {combLeaf()}}), ContainsSubstring("bound is below"));

  // With z on the comb and 1 - z at each node, the bound is 6 + z.
  const auto leafAt = [](Fixed z) { return withDuals(StepKind::Leaf, fixedOne - z, {{0, z}}); };
  CHECK(faultInTree({leafAt(fixedOne + 1)}).empty());
  CHECK_THAT(faultInTree({leafAt(fixedOne)}), ContainsSubstring("bound is below"));
}

TEST_CASE("the checker rejects duals that are negative, misplaced or too large") {
  const auto leafWith = [](std::vector<CutDual> cuts) { return withDuals(StepKind::Leaf, -fixedOne, std::move(cuts)); };
  CHECK_THAT(faultInTree({leafWith({{0, -1}})}), ContainsSubstring("negative"));
  CHECK_THAT(faultInTree({leafWith({{1, 1}})}), ContainsSubstring("does not exist"));
  CHECK_THAT(faultInTree({leafWith({{-1, 1}})}), ContainsSubstring("does not exist"));
  CHECK_THAT(faultInTree({leafWith({{0, fixedOne}, {0, fixedOne}})}), ContainsSubstring("twice"));
  Step lacking = combLeaf();
  lacking.duals.nodes.pop_back();
  CHECK_THAT(faultInTree({lacking}), ContainsSubstring("one dual for each node"));

  const Fixed huge = Fixed{1} << 126U;
  CHECK_THAT(faultInTree({leafWith({{0, huge}})}), ContainsSubstring("too large"));
  for (unsigned shift = 0; shift < 8; ++shift) {
    for (const Fixed dual : {huge >> shift, -(huge >> shift), -huge - huge}) {
      CHECK(!faultInTree({withDuals(StepKind::Leaf, dual)}).empty());
      CHECK(!faultInTree({withDuals(StepKind::Narrow, dual), emptyLeaf()}).empty());
    }
  }
}

TEST_CASE("the checker needs both sides of each branch, each under its own decisions") {
  CHECK(faultInTree({branchOn(0, 3), degreeLeaf(), combLeaf()}).empty());
  CHECK_THAT(faultInTree({branchOn(0, 3), combLeaf(), degreeLeaf()}), StartsWith("step 3: its bound"));
  CHECK_THAT(faultInTree({branchOn(0, 1), degreeLeaf(), combLeaf()}), StartsWith("step 2: its bound"));
  CHECK_THAT(faultInTree({branchOn(0, 1), branchOn(0, 3), degreeLeaf(), combLeaf(), degreeLeaf()}),
             StartsWith("step 5: its bound"));
  CHECK_THAT(faultInTree({}), ContainsSubstring("wrong number of steps"));
  CHECK_THAT(faultInTree({branchOn(0, 3), degreeLeaf()}), StartsWith("step 3: it is missing"));
  CHECK_THAT(faultInTree({combLeaf(), combLeaf()}), ContainsSubstring("more steps follow"));
  CHECK_THAT(faultInTree({{static_cast<StepKind>(3), {}, combLeaf().duals}}), ContainsSubstring("not known"));
  for (const Step& branch : {branchOn(2, 2), branchOn(0, 6), branchOn(-1, 0)}) {
    CHECK_THAT(faultInTree({branch, combLeaf(), combLeaf()}), ContainsSubstring("does not exist"));
  }

  // A second branch on one edge excuses only the side that contradicts the first.
  CHECK(faultInTree({branchOn(0, 3), branchOn(3, 0), degreeLeaf(), emptyLeaf(), combLeaf()}).empty());
  CHECK(faultInTree({branchOn(0, 3), degreeLeaf(), branchOn(3, 0), emptyLeaf(), combLeaf()}).empty());
  CHECK(!faultInTree({branchOn(0, 3), branchOn(3, 0), emptyLeaf(), degreeLeaf(), combLeaf()}).empty());
  CHECK(!faultInTree({branchOn(0, 3), branchOn(3, 0), degreeLeaf(), emptyLeaf(), emptyLeaf()}).empty());
  CHECK(!faultInTree({branchOn(0, 3), degreeLeaf(), branchOn(3, 0), emptyLeaf(), emptyLeaf()}).empty());
}

TEST_CASE("the checker fixes an edge by its reduced cost only where that is enough, and only in that subtree") {
  // These duals show that a tour shorter than 8 has every edge of cost 0, and none of cost 9.
  const Step narrow = withDuals(StepKind::Narrow, fixedOne);
  CHECK(faultInTree({narrow, branchOn(0, 3), emptyLeaf(), combLeaf()}).empty());
  CHECK(faultInTree({narrow, branchOn(0, 4), combLeaf(), emptyLeaf()}).empty());
  CHECK(!faultInTree({narrow, branchOn(0, 3), combLeaf(), emptyLeaf()}).empty());
  CHECK(!faultInTree({narrow, branchOn(0, 1), emptyLeaf(), combLeaf()}).empty());
  CHECK(!faultInTree({narrow, branchOn(0, 1), combLeaf(), emptyLeaf()}).empty());
  CHECK(!faultInTree({narrow}).empty());
  CHECK(!faultInTree({withDuals(StepKind::Narrow, fixedOne / 2), branchOn(0, 3), emptyLeaf(), combLeaf()}).empty());
  CHECK(!faultInTree({branchOn(0, 1), narrow, combLeaf(), branchOn(0, 3), emptyLeaf(), combLeaf()}).empty());
  CHECK(faultInTree({branchOn(0, 3), narrow, emptyLeaf(), combLeaf()}).empty());
  CHECK(!faultInTree({branchOn(0, 3), narrow, emptyLeaf(), emptyLeaf()}).empty());
}

TEST_CASE("the checker names what is wrong with a cut") {
  using enum CutKind;
  CHECK(faultInCut({Subtour, {{1, 4, 5}}}).empty());
  CHECK_THAT(faultInCut({Subtour, {{}}}), StartsWith("cut 2: a set has no nodes"));
  CHECK_THAT(faultInCut({Subtour, {{0, 1, 2, 3, 4, 5}}}), ContainsSubstring("all of them"));
  CHECK_THAT(faultInCut({Subtour, {{0, 0}}}), ContainsSubstring("repeats"));
  CHECK_THAT(faultInCut({Subtour, {{0, 6}}}), ContainsSubstring("does not exist"));
  CHECK_THAT(faultInCut({Subtour, {{-1, 0}}}), ContainsSubstring("does not exist"));
  CHECK_THAT(faultInCut({Subtour, {}}), ContainsSubstring("one set"));
  CHECK_THAT(faultInCut({Comb, {{0, 1, 2}, {0, 3}, {1, 4}}}), ContainsSubstring("odd number"));
  CHECK_THAT(faultInCut({Comb, {{0, 1, 2}, {0, 3}, {1, 4}, {2, 5}, {2, 5}}}), ContainsSubstring("odd number"));
  CHECK_THAT(faultInCut({Comb, {{0, 1, 2}, {0, 3}}}), ContainsSubstring("odd number"));
  CHECK_THAT(faultInCut({Comb, {{0, 1, 2}, {0, 3}, {1, 4}, {2, 4}}}), ContainsSubstring("share a node"));
  CHECK_THAT(faultInCut({Comb, {{0, 1, 2}, {0, 3}, {1, 4}, {2}}}), ContainsSubstring("in and out"));
  CHECK_THAT(faultInCut({Comb, {{0, 1, 2}, {0, 3}, {1, 4}, {5}}}), ContainsSubstring("in and out"));
  CHECK_THAT(faultInCut({Blossom, {{0, 1, 2}, {0, 3, 4}, {1, 5}, {2}}}), ContainsSubstring("two nodes each"));
  CHECK_THAT(faultInCut({static_cast<CutKind>(3), prismComb().sets}), ContainsSubstring("not known"));
}

TEST_CASE("the checker knows that one or two nodes have one tour at most") {
  CHECK(faultOf({1, {}, {}}, {0}, {}).empty());
  CHECK(!faultOf({1, {}, {}}, {}, {1, {}, {}}).empty());
  CHECK(faultOf({2, {5}, {}}, {1, 0}, {10, {}, {}}).empty());
  CHECK(!faultOf({2, {5}, {}}, {1, 0}, {5, {}, {}}).empty());
  CHECK(!faultOf({2, {5}, {}}, {}, {11, {}, {}}).empty());
  CHECK(faultOf({2, {forbidden}, {}}, {}, {1, {}, {}}).empty());
}

TEST_CASE("a reduced problem's tours are the routes, at the same lengths") {
  Random random(26);
  for (int trial = 0; trial < 60; ++trial) {
    const bool oneWay = trial % 2 == 1;
    const City count = random.between(1, oneWay ? 3 : 5);
    Cities cities{"", Metric::Matrix, count, {}, {}, oneWay};
    cities.weights.resize(oneWay ? static_cast<std::size_t>(count) * count : triangleSize(count));
    std::vector<std::uint8_t> missing(static_cast<std::size_t>(count) * count);
    for (City a = 0; a < count; ++a) {
      for (City b = 0; b < (oneWay ? count : a); ++b) {
        cities.weights[weightIndex(cities, a, b)] = random.between(0, 999);
        missing[a * count + b] = missing[oneWay ? a * count + b : b * count + a] = random.between(0, 5) == 0 ? 1 : 0;
      }
    }
    Route route{trial % 3 > 0};
    route.first = random.between(0, 1) == 0 ? std::optional(count - 1) : std::nullopt;
    route.last = route.open && count > 1 && random.between(0, 1) == 0 ? std::optional(0) : std::nullopt;
    const Instance instance(cities);
    const Reduction reduction(instance, route, missing);

    std::set<std::pair<Tour, Length>> routes;
    forEachOrder(count, [&](const Tour& stops) {
      bool isAllowed = stops.front() == route.first.value_or(route.open ? stops.front() : 0) &&
                       stops.back() == route.last.value_or(stops.back());
      for (City i = 0; count > 1 && i < count - (route.open ? 1 : 0); ++i) {
        isAllowed = isAllowed && missing[stops[i] * count + stops[(i + 1) % count]] == 0;
      }
      if (isAllowed) {
        routes.emplace(stops, routeLength(instance, stops, route.open));
        CHECK(lengthIn(*reduction.problem(), reduction.toNodes(stops)) == routeLength(instance, stops, route.open));
      }
    });
    std::set<std::pair<Tour, Length>> reduced;
    forEachOrder(reduction.problem()->size - 1, [&](Tour cycle) {
      cycle.push_back(reduction.problem()->size - 1);
      if (const std::optional<Length> length = lengthIn(*reduction.problem(), cycle)) {
        reduced.emplace(reduction.toStops(cycle), *length);
      }
    });
    CHECK(reduced == routes);
  }
}

} // namespace recocido::proof::checker_test
