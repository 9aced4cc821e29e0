#include "catch.hpp"

#include "awkward_instances.hpp"
#include "recocido/bound/held_karp.hpp"

using namespace recocido;
using namespace recocido::test;

namespace {

Length finalBound(const SharedInstance& instance) {
  HeldKarp bound(instance);
  bound.advance(std::numeric_limits<int>::max());
  return bound.bound();
}

Length chainedLength(const SharedInstance& instance) {
  Settings settings = settingsFor(MethodKind::Chained);
  settings.iterations = 400;
  Run run(instance, settings);
  run.finish();
  return run.search().bestLength;
}

} // namespace

TEST_CASE("the bound rises, and never passes the optimum, on every kind of tiny instance") {
  const City cities = GENERATE(4, 6, 8);
  for (const auto& [name, instance] : awkwardInstances(cities, cities)) {
    INFO(name << ", " << cities << " cities");
    HeldKarp bound(instance);
    bool rises = true;
    while (!bound.done()) {
      const std::pair before(bound.bound(), bound.progress());
      bound.advance(1);
      rises = rises && bound.bound() >= before.first && bound.progress() >= before.second;
    }
    const Length optimum = bruteForceOptimum(*instance);
    CHECK(rises);
    CHECK(bound.progress() == 1);
    CHECK(bound.bound() <= optimum);
    CHECK(bound.bound() >= optimum - optimum / 10);
  }
}

TEST_CASE("the bound of three cities or fewer is their one tour") {
  const SharedInstance instance = scattered(GENERATE(1, 2, 3));
  const HeldKarp bound(instance);
  CHECK(bound.done());
  CHECK(bound.bound() == tourLength(*instance, fileOrder(instance->size())));
}

TEST_CASE("the bound reaches the optimum, to the last unit, where the relaxation is tight") {
  // With five cities or fewer it always is.
  for (std::uint32_t seed = 1; seed <= 3; ++seed) {
    for (const auto& [name, instance] : awkwardInstances(5, seed)) {
      INFO(name << ", seed " << seed);
      CHECK(finalBound(instance) == bruteForceOptimum(*instance));
    }
  }
  for (const SharedInstance& instance : {makeInstance(generate(Pattern::Circle, 200, 1)),
                                         makeInstance(generate(Pattern::Grid, 36, 1)), onALine(20, Metric::Euc2d)}) {
    CHECK(finalBound(instance) == chainedLength(instance));
  }
}

TEST_CASE("the bound comes within 2% of a good tour") {
  const SharedInstance instance = GENERATE(scattered(100), makeInstance(generate(Pattern::Clusters, 100, 1)));
  const Length length = chainedLength(instance);
  const Length bound = finalBound(instance);
  CHECK(bound <= length);
  CHECK(bound >= length - length / 50);
}

TEST_CASE("the bound counts edges that its sparse graph lacks") {
  // Across the seam of an X-ray metric, the outer columns are close although their coordinates are far apart, and the
  // inner columns hide them from each other.
  constexpr City rows = 12;
  std::vector<Point> points;
  for (City row = 0; row < rows; ++row) {
    const double y = 10.0 * row;
    points.insert(points.end(), {{5, y}, {0, y}, {359.5, y}, {354.5, y}});
  }
  const SharedInstance instance = fromPoints(points, Metric::Xray1);
  // Along the rows and across the seam, and back from the last row to the first.
  const Length zigzag = 100 * (rows * 21 / 2 + 2 * (rows - 1) * 10);
  const Length bound = finalBound(instance);
  CHECK(bound <= std::min(zigzag, chainedLength(instance)));
  // A climb that never took those edges in would leave it far lower.
  CHECK(bound >= zigzag * 4 / 5);
}

TEST_CASE("the bound is refused past its limit") {
  CHECK_FALSE(HeldKarp(scattered(maxBoundCities)).done());
  CHECK(refusalOf([] { finalBound(scattered(maxBoundCities + 1)); }) ==
        "the lower bound is offered for up to 20000 cities, and there are 20001");
}
