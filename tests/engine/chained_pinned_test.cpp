#include "catch.hpp"

#include "awkward_instances.hpp"

using namespace recocido;
using namespace recocido::test;

namespace {

/// FNV-1a of both tours, and of the counts that every step on the way has added to.
std::uint32_t hashOf(const SharedInstance& instance, std::optional<Iteration> iterations, int tuning = 1) {
  Settings settings = settingsFor(MethodKind::Chained, 7);
  settings.iterations = iterations;
  settings.tuning = tuning;
  Run run(instance, settings);
  run.finish();
  const Search& search = run.search();
  const Tour counts{static_cast<City>(search.iteration), static_cast<City>(search.changes),
                    static_cast<City>(search.climbs)};
  std::uint32_t hash = 2'166'136'261;
  for (const Tour& numbers : {run.tour(), run.bestTour(), counts}) {
    for (const City number : numbers) {
      hash = (hash ^ static_cast<std::uint32_t>(number)) * 16'777'619;
    }
  }
  return hash;
}

} // namespace

// Links replay these runs. If one changes, the change needs a new tuning, and not a new hash.
TEST_CASE("tuning 1 of the chained method takes the course that it always took") {
  CHECK(hashOf(scattered(20), std::nullopt) == 0xae051733U);
  CHECK(hashOf(scattered(500), 900) == 0x2eb72bdeU);
  CHECK(hashOf(makeInstance(generate(Pattern::Clusters, 300, 1)), 400) == 0xb972717bU);
  CHECK(hashOf(makeInstance(generate(Pattern::Grid, 225, 1)), 400) == 0x92b2ff61U);
  CHECK(hashOf(randomMatrix(120, 1), 300) == 0x00267185U);
  CHECK(hashOf(fromPoints(latticePoints(300, 14, 5, 1), Metric::Sphere), 300) == 0xe10a6f41U);
  CHECK(hashOf(fromPoints(latticePoints(300, 9, 10, 1), Metric::Man3d), 300) == 0x8b0f39aeU);
}

TEST_CASE("tuning 2 of the chained method takes the course that it always took") {
  CHECK(hashOf(scattered(150), 2'200, 2) == 0x2ef7283aU);
  CHECK(hashOf(makeInstance(generate(Pattern::Grid, 100, 1)), 1'500, 2) == 0xea9e945cU);
  CHECK(hashOf(randomMatrix(60, 1), 1'500, 2) == 0x9d6fdfc7U);
}
