#include "catch.hpp"

#include <cmath>

#include "recocido/moves/block.hpp"
#include "recocido/run/history.hpp"
#include "support.hpp"

using namespace recocido;
using namespace recocido::test;

namespace {

Settings anyPaperSettings(Random& random) {
  Settings settings = settingsFor(random.below(2) == 0 ? MethodKind::Reversal : MethodKind::Merit, random.below(1000));
  settings.rules = random.below(2) == 0 ? Rules::Printed : Rules::Refined;
  settings.guide = random.below(2) == 0 ? Guide::Merit : Guide::Uniform;
  settings.cooling = random.below(2) == 0 ? Cooling::Geometric : Cooling::LundyMees;
  settings.alpha = 0.99;
  settings.patience = 300;
  settings.passes = 2;
  return settings;
}

} // namespace

TEST_CASE("a run is the same however it is cut, copied or explained, and its lengths are true") {
  Random random(8);
  for (std::uint32_t trial = 0; trial < 40; ++trial) {
    const City count = random.between(4, 25);
    const SharedInstance instance = trial % 2 == 0 ? scattered(count, trial) : randomMatrix(count, trial);
    const Settings settings = anyPaperSettings(random);
    Run whole(instance, settings);
    whole.finish();
    Run cut(instance, settings);
    Length shortest = cut.search().length;
    while (!cut.done()) {
      cut = Run(cut);
      random.below(2) == 0 ? cut.advance(random.below(300)) : cut.advanceExplaining(random.below(3));
      shortest = std::min(shortest, cut.search().length);
    }
    REQUIRE(sameState(whole, cut));
    checkTour(whole.bestTour(), count);
    REQUIRE(tourLength(*instance, whole.tour()) == whole.search().length);
    REQUIRE(tourLength(*instance, whole.bestTour()) == whole.search().bestLength);
    REQUIRE(whole.search().bestLength <= shortest);
  }
}

TEST_CASE("both methods find the brute-force optimum of small instances") {
  const MethodKind method = GENERATE(MethodKind::Reversal, MethodKind::Merit);
  for (std::uint32_t layout = 0; layout < 10; ++layout) {
    const SharedInstance instance = scattered(4 + static_cast<City>(layout) / 2, layout);
    Run run(instance, settingsFor(method));
    run.finish();
    CHECK(run.search().bestLength == bruteForceOptimum(*instance));
  }
}

TEST_CASE("both methods start from the same tour and T0, which follows eq. 9") {
  const SharedInstance instance = scattered(120);
  const Run reversal(instance, settingsFor(MethodKind::Reversal, 9));
  const Run merit(instance, settingsFor(MethodKind::Merit, 9));
  CHECK(reversal.tour() == merit.tour());
  CHECK(reversal.t0() == merit.t0());

  const Tour tour = reversal.tour();
  double mean = 0;
  for (City start = 1; start <= 118; ++start) {
    for (City size = 2; size <= 120 - start; ++size) {
      mean += instance->toUserUnits(std::abs(reversalDelta(*instance, tour, {start, size}))) / 118 / (119 - start);
    }
  }
  CHECK(reversal.t0() == Approx(mean / std::log(2)).epsilon(0.03));

  Settings typedIn = settingsFor(MethodKind::Reversal, 9);
  typedIn.t0 = reversal.t0();
  CHECK(sameState(Run(instance, typedIn), reversal));
}

TEST_CASE("a move uphill is accepted when its draw is below exp(-delta/T)") {
  Run run(scattered(40), settingsFor(MethodKind::Reversal));
  int faults = 0;
  int climbs = 0;
  for (int i = 0; i < 4'000; ++i) {
    const Length before = run.search().length;
    run.advanceExplaining(1);
    const Step& step = *run.lastStep();
    const double chance = std::min(1.0, std::exp(-run.instance().toUserUnits(step.delta) / step.temperature));
    const bool isRight = std::abs(step.probability - chance) < 1e-12 && step.draw.has_value() == (step.delta > 0) &&
                         step.accepted == (step.delta <= 0 || *step.draw < chance) &&
                         run.search().length == before + (step.accepted ? step.delta : 0);
    faults += isRight ? 0 : 1;
    climbs += step.accepted && step.delta > 0 ? 1 : 0;
  }
  CHECK(faults == 0);
  CHECK(climbs > 100);
}

TEST_CASE("cooling follows its schedule, and a budget ends at T0/200") {
  Settings settings;
  settings.t0 = 100;
  settings.cooling = GENERATE(Cooling::Geometric, Cooling::LundyMees);
  Run run(scattered(20), settings);
  run.advance(500);
  const double expected = settings.cooling == Cooling::Geometric ? 100 * std::pow(0.999, 500) : 1 / (0.01 + 500 * 0.1);
  CHECK(run.search().thermostat.temperature() == Approx(expected).epsilon(1e-10));

  settings.budget = 30'000;
  settings.patience = 1;
  Run budgeted(scattered(20), settings);
  budgeted.finish();
  CHECK(budgeted.search().stop == Stop::Budget);
  CHECK(budgeted.search().iteration == 30'000);
  CHECK(budgeted.search().thermostat.temperature() == Approx(0.5).epsilon(1e-9));
}

TEST_CASE("block reversal stops after more than NC failures in a row, or at NI") {
  Settings settings;
  settings.patience = 700;
  Run run(scattered(20), settings);
  Iteration lastChange = 0;
  while (!run.done()) {
    const Iteration changes = run.search().changes;
    run.advance(1);
    lastChange = run.search().changes > changes ? run.search().iteration : lastChange;
  }
  CHECK(run.search().stop == Stop::Frozen);
  CHECK(run.search().iteration == lastChange + 701);

  settings.iterations = 123;
  Run limited(scattered(20), settings);
  limited.finish();
  CHECK(limited.search().stop == Stop::Iterations);
  CHECK(limited.search().iteration == 123);
}

TEST_CASE("degenerate input ends, with nothing NaN") {
  Settings settings = settingsFor(GENERATE(MethodKind::Reversal, MethodKind::Merit));
  settings.cooling = GENERATE(Cooling::Geometric, Cooling::LundyMees);
  for (City count = 1; count <= 3; ++count) {
    const Run run(scattered(count), settings);
    CHECK(run.search().stop == Stop::Trivial);
    CHECK(run.bestTour() == fileOrder(count));
  }
  const SharedInstance coincident = fromPoints(std::vector<Point>(9, {5, 5}));
  const SharedInstance equidistant = makeInstance({"", Metric::Matrix, 6, {}, std::vector<double>(15, 100)});
  for (const SharedInstance& instance : {coincident, equidistant}) {
    Run run(instance, settings);
    run.finish();
    CHECK(run.t0() == 0);
    CHECK(run.search().thermostat.temperature() == 0);
    CHECK(run.search().changes == 0);
  }
  // On a slanted line our rounding turns ties into changes of one unit, which must not keep the run alive.
  std::vector<Point> line(12);
  for (int i = 0; i < 12; ++i) {
    line[i] = {0.1 * i * i, 0.3 * i * i};
  }
  Run run(fromPoints(line), settings);
  run.advance(400'000);
  CHECK(run.done());
}

TEST_CASE("the history does not depend on the cuts, and holds every reheat") {
  Run whole(scattered(15), settingsFor(MethodKind::Merit));
  Run cut = whole;
  const std::vector<Sample> expected = advanceRecording(whole, 1'000'000'000);
  std::vector<Sample> pieces;
  while (!cut.done()) {
    for (const Sample& sample : advanceRecording(cut, 333)) {
      pieces.push_back(sample);
    }
  }
  const auto isSame = [](const Sample& a, const Sample& b) {
    return a.iteration == b.iteration && a.length == b.length;
  };
  CHECK(std::equal(expected.begin(), expected.end(), pieces.begin(), pieces.end(), isSame));
  const auto isReheat = [&](const Sample& sample) { return sample.temperature == whole.t0(); };
  CHECK(std::count_if(expected.begin(), expected.end(), isReheat) >= 5);
  CHECK(expected.back().iteration == static_cast<double>(whole.search().iteration));
}

TEST_CASE("settings with which a run could not end are refused") {
  Settings settings;
  settings.alpha = 1;
  CHECK(refusalOf([&] { return Run(scattered(5), settings); }) == "alpha is out of range: 1");
  settings = {};
  settings.start = {0, 1, 2, 2, 4};
  CHECK(refusalOf([&] { return Run(scattered(5), settings); }) == "the tour repeats city 3");
}
