#include "catch.hpp"

#include "awkward_instances.hpp"
#include "edge_set.hpp"
#include "recocido/methods/chained/breeding/alternating_cycles.hpp"
#include "recocido/methods/chained/breeding/population.hpp"
#include "recocido/methods/chained/preprocessing.hpp"
#include "recocido/problem/route.hpp"

using namespace recocido;
using namespace recocido::test;

namespace {

Settings breedingFor(std::optional<Iteration> iterations) {
  Settings settings = settingsFor(MethodKind::Chained);
  settings.tuning = 2;
  settings.iterations = iterations;
  return settings;
}

/// The shortest of the tours that these are bred into.
Length shortestBred(const SharedInstance& instance, std::vector<SharedTour> members) {
  Preprocessing preprocessing(instance, tuningOf(2));
  Population population(std::move(members), tuningOf(2));
  Random random(1);
  Length shortest = std::numeric_limits<Length>::max();
  while (!population.done()) {
    if (const SharedTour bred = population.step(preprocessing.candidates({}), random)) {
      checkTour(*bred, instance->size());
      shortest = std::min(shortest, tourLength(*instance, *bred));
    }
  }
  return shortest;
}

} // namespace

TEST_CASE("the alternating cycles of two tours turn the first into the second") {
  Random random(1);
  for (const City cities : {4, 5, 6, 9, 40}) {
    for (int trial = 0; trial < 30; ++trial) {
      const Tour first = randomTour(cities, random);
      const Tour second = randomTour(cities, random);
      const AlternatingCycles cycles(linksOf(first), second, random);
      EdgeSet edges = edgeSetOf(first);
      bool alternates = true;
      for (int k = 0; k < cycles.count(); ++k) {
        const std::span<const City> cycle = cycles[k];
        for (std::size_t i = 0; i < cycle.size(); ++i) {
          const auto edge = undirected({cycle[i], cycle[(i + 1) % cycle.size()]});
          alternates = (i % 2 == 0 ? edges.erase(edge) == 1 : edges.insert(edge).second) && alternates;
        }
      }
      REQUIRE((alternates && edges == edgeSetOf(second)));
    }
  }
}

TEST_CASE("breeding gives true tours on every kind of instance, and loses no length") {
  const City cities = GENERATE(4, 5, 30);
  for (const auto& [name, instance] : awkwardInstances(cities, 1)) {
    INFO(name << ", " << cities << " cities");
    Random random(2);
    std::vector<SharedTour> members;
    Length shortest = std::numeric_limits<Length>::max();
    for (int i = 0; i < 5; ++i) {
      members.push_back(std::make_shared<const Tour>(randomTour(cities, random)));
      shortest = std::min(shortest, tourLength(*instance, *members.back()));
    }
    CHECK(shortestBred(instance, members) <= shortest);
  }
}

TEST_CASE("annealed tours breed one a hundredth shorter than any of them") {
  const SharedInstance instance = scattered(120);
  std::vector<SharedTour> members;
  Length shortest = std::numeric_limits<Length>::max();
  for (std::uint32_t seed = 1; seed <= 12; ++seed) {
    Settings settings = settingsFor(MethodKind::Neighbour, seed);
    settings.budget = 10'000;
    Run run(instance, settings);
    run.finish();
    members.push_back(std::make_shared<const Tour>(run.bestTour()));
    shortest = std::min(shortest, run.search().bestLength);
  }
  CHECK(shortestBred(instance, members) < shortest - shortest / 100);
}

TEST_CASE("a run that breeds is the same however it is cut or copied, on an open route too") {
  Settings settings = breedingFor(2'500);
  settings.route = GENERATE(Route{}, Route{true, 3, 5});
  Run whole(scattered(40), settings);
  Run run = whole;
  whole.finish();
  Random random(3);
  while (!run.done()) {
    run = Run(run);
    run.advance(random.below(60));
  }
  CHECK(sameState(run, whole));
  CHECK(run.bestTour() == arrange(run.bestTour(), settings.route));
  CHECK(routeLength(run.instance(), run.bestTour(), settings.route.open) == run.search().bestLength);
}

TEST_CASE("a run that breeds ends by itself, where a count of iterations would leave it") {
  Run byDefault(scattered(8), breedingFor(std::nullopt));
  byDefault.finish();
  Run counted(scattered(8), breedingFor(byDefault.search().iteration));
  counted.finish();
  CHECK(sameState(byDefault, counted));
}
