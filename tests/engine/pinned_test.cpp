#include "catch.hpp"

#include <fstream>
#include <map>
#include <sstream>

#include "support.hpp"

using namespace recocido;
using namespace recocido::test;

namespace {

const std::map<std::string, Pattern> patterns{
    {"random", Pattern::Random}, {"clusters", Pattern::Clusters}, {"circle", Pattern::Circle}, {"grid", Pattern::Grid}};
const std::map<std::string, MethodKind> methods{
    {"reversal", MethodKind::Reversal}, {"merit", MethodKind::Merit}, {"chained", MethodKind::Chained}};

std::string joined(const Tour& tour) {
  std::string text;
  for (const City city : tour) {
    text += (text.empty() ? "" : ",") + std::to_string(city);
  }
  return text;
}

/// The run that a row's first seven columns describe, set up as in tests/model/pinned.test.js.
Run runOf(std::istream& row) {
  std::string pattern, metric, method, next, rules, cooling;
  City count = 0;
  row >> pattern >> count >> metric >> method >> next >> rules >> cooling;
  Cities cities = generate(patterns.at(pattern), count, 1);
  cities.metric = *metricNamed(metric);
  for (Point& point : cities.points) {
    point = {point.x / 8 - 60, point.y / 8 - 60};
  }
  Settings settings = settingsFor(methods.at(method));
  settings.rules = rules == "printed" ? Rules::Printed : Rules::Refined;
  settings.cooling = cooling == "geometric" ? Cooling::Geometric : Cooling::LundyMees;
  return {makeInstance(cities),
          settings,
          {{.iteration = 1500, .kind = EventKind::Switch, .method = methods.at(next)},
           {.iteration = 2500, .kind = EventKind::Reheat},
           {.iteration = 3000, .kind = EventKind::Add, .place = {1.5, -2.5}}}};
}

} // namespace

TEST_CASE("native code gives the pinned runs, to the bit, as WebAssembly does") {
  std::ifstream table(PINNED_RUNS);
  std::string line;
  std::getline(table, line);
  int rows = 0;
  for (; std::getline(table, line); ++rows) {
    INFO(line);
    std::istringstream row(line);
    Run run = runOf(row);
    run.finish();
    Iteration iterations = 0;
    double length = 0;
    double temperature = 0;
    std::string tour;
    row >> iterations >> length >> temperature >> tour;
    CHECK(run.search().iteration == iterations);
    CHECK(run.instance().toUserUnits(run.search().bestLength) == length);
    CHECK(run.search().thermostat.temperature() == temperature);
    CHECK(joined(run.bestTour()) == tour);
  }
  CHECK(rows >= 8);
}
