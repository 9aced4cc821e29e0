#include <algorithm>
#include <exception>

#include <emscripten/bind.h>
#include <emscripten/heap.h>

#include "convert.hpp"
#include "guarded.hpp"
#include "recocido/bound/held_karp.hpp"
#include "recocido/core/input_error.hpp"
#include "recocido/methods/formula_rules.hpp"
#include "recocido/problem/detours.hpp"
#include "recocido/problem/route.hpp"
#include "recocido/problem/sketch.hpp"
#include "recocido/problem/tour.hpp"
#include "recocido/problem/town.hpp"
#include "recocido/run/edit.hpp"
#include "recocido/run/visits.hpp"
#include "recocido/tsplib/reader.hpp"
#include "report.hpp"

namespace recocido::bindings {
namespace {

struct BoundHandle {
  SharedInstance instance;
  HeldKarp ascent;
};

/// `fill` writes the file's bytes straight into our memory. A string argument would be copied twice on its way here.
val readProblem(std::size_t size, const val& fill, const val& symmetrize, const std::string& noRoad) {
  std::string bytes(size, '\0');
  fill(emscripten::typed_memory_view(size, bytes.data()));
  const TsplibFile file = readTsplibWithGaps(bytes, toSymmetrize(symmetrize), noRoad);
  val object = val::object();
  object.set("cities", fromCities(file.cities));
  object.set("names", fromStrings(file.names));
  object.set("leftOut", fromStrings(file.leftOut));
  object.set("unequalPairs", static_cast<double>(file.unequalPairs));
  object.set("unfolded", toTypedArray(file.unfolded));
  object.set("gaps", toTypedArray(file.gaps));
  return object;
}

val readTour(const std::string& bytes, City count) { return toTypedArray(readTsplibTour(bytes, count)); }

val fold(const val& full, City count, const val& symmetrize) {
  const Triangle triangle = foldMatrix(toVector<double>(full), count, toSymmetrize(symmetrize));
  val object = val::object();
  object.set("weights", toTypedArray(triangle.weights));
  object.set("unequalPairs", static_cast<double>(triangle.unequalPairs));
  return object;
}

val priceDetours(const val& full, City count, const val& onProgress) {
  return toTypedArray(Detours(toVector<double>(full), count).priced([&](double share) { onProgress(share); }));
}

val findDetours(const val& full, City count, const val& pairs) {
  const Detours detours(toVector<double>(full), count);
  const auto ends = toVector<City>(pairs);
  val ways = val::array();
  for (std::size_t i = 0; i + 1 < ends.size(); i += 2) {
    ways.call<void>("push", toTypedArray(detours.via(ends[i], ends[i + 1])));
  }
  return ways;
}

val generateCities(const val& pattern, City count, std::uint32_t layout) {
  const Pattern kind = toPattern(pattern);
  val cities = fromCities(generate(kind, count, layout));
  if (kind == Pattern::OneWay) {
    std::vector<Point> ends;
    for (const Street& street : townStreets(count)) {
      ends.push_back(street.from);
      ends.push_back(street.to);
    }
    cities.set("streets", fromPoints(ends, 2));
  }
  return cities;
}

val checksumOf(const val& object) {
  const Cities cities = toCities(object);
  checkCities(cities);
  return val(checksum(cities));
}

val edit(const val& object, const val& events) {
  Cities cities = toCities(object);
  checkCities(cities);
  for (const Event& event : toEvents(events)) {
    if (event.editsCities()) {
      editCities(cities, event);
    }
  }
  return fromCities(cities);
}

val createInstance(const val& cities) { return val(InstanceHandle{makeInstance(toCities(cities))}); }

val drawingOf(const InstanceHandle& handle) { return fromPoints(drawing(*handle.instance), 2); }

Tour checkedTour(const Instance& instance, const val& cities) {
  Tour tour = toVector<City>(cities);
  checkTour(tour, instance.size());
  return tour;
}

val lengthOf(const InstanceHandle& handle, const val& cities, bool open) {
  const Instance& instance = *handle.instance;
  return val(instance.toUserUnits(routeLength(instance, checkedTour(instance, cities), open)));
}

val arranged(const InstanceHandle& handle, const val& cities, const val& settings) {
  const Route route = toRoute(settings);
  checkRoute(route, handle.instance->size());
  return toTypedArray(arrange(checkedTour(*handle.instance, cities), route, handle.instance->oneWay()));
}

val legsOf(const InstanceHandle& handle, const val& cities) {
  const Instance& instance = *handle.instance;
  const Tour tour = checkedTour(instance, cities);
  std::vector<double> legs(tour.size());
  for (std::size_t i = 0; tour.size() > 1 && i < tour.size(); ++i) {
    legs[i] = instance.toUserUnits(instance.distance(tour[i], tour[(i + 1) % tour.size()]));
  }
  return toTypedArray(legs);
}

val meritsOf(const InstanceHandle& handle, const val& cities, const val& settings) {
  const Tour tour = checkedTour(*handle.instance, cities);
  return toTypedArray(edgeMerits(handle.instance, tour, toSettings(settings, val::null())));
}

val checkFormula(const val& key, const std::string& text) {
  [[maybe_unused]] const Formula compiled(toFormulaKind(key), text, {});
  return val::undefined();
}

val evaluateFormula(const val& key, const std::string& text, const val& variables, const std::string& name,
                    const val& xs) {
  const FormulaKind kind = toFormulaKind(key);
  const auto varied = std::find(variableNames.begin(), variableNames.end(), name) - variableNames.begin();
  std::array<double, variableNames.size()> given{0, 0, 0, 1};
  if (static_cast<std::size_t>(varied) == given.size()) {
    refuse("\"{0}\" is not a known name here", name);
  }
  for (std::size_t i = 0; i < given.size(); ++i) {
    const val value = variables[std::string(variableNames[i])];
    given[i] = value.isNumber() ? value.as<double>() : given[i];
  }
  std::optional<Formula> formula;
  std::vector<double> results = toVector<double>(xs);
  for (double& x : results) {
    given[varied] = x;
    if (!formula || static_cast<Variable>(varied) <= Variable::P) {
      formula.emplace(kind, text, FormulaConstants{given[0], given[1], given[2], given[3]});
    }
    for (std::size_t i = 0; i < given.size(); ++i) {
      formula->set(static_cast<Variable>(i), given[i]);
    }
    x = withinLimits(kind, formula->evaluate());
  }
  return toTypedArray(results);
}

/// Unwinds a method's set-up, which has changed no tour yet, when whoever hears of its progress answers true.
struct SetUpAbandoned : std::exception {};

val createRun(const InstanceHandle& handle, const val& settings, const val& start, const val& events,
              const val& onProgress) {
  const Progress progress = [report = onProgress](double share) {
    if (report(share).isTrue()) {
      throw SetUpAbandoned();
    }
  };
  return val(Run(handle.instance, toSettings(settings, start), toEvents(events), progress));
}

val copyOf(const Run& run) { return val(run); }
val tourOf(const Run& run) { return toTypedArray(run.tour()); }
val bestTourOf(const Run& run) { return toTypedArray(run.bestTour()); }

val cutChancesOf(const Run& run) {
  const std::vector<double> chances = run.cutChances();
  return chances.empty() ? val::null() : toTypedArray(chances);
}

val expose(Run& run, bool on) {
  run.expose(on);
  return val::undefined();
}

double exposureMemory(City cities, double iteration) {
  return static_cast<double>(Exposure::memory(cities, static_cast<Iteration>(iteration)));
}

val advance(Run& run, double count) {
  try {
    run.advance(static_cast<Iteration>(count));
  } catch (const SetUpAbandoned&) {
    return val(false);
  }
  run.throwIfFault();
  return val(true);
}

val throwIfFault(const Run& run) {
  run.throwIfFault();
  return val::undefined();
}

val record(Run& run, double count) { return reportSamples(advanceRecording(run, static_cast<Iteration>(count))); }

val rescript(Run& run, const val& events) {
  run.rescript(toEvents(events));
  return val::undefined();
}

val seekMove(const Run& run, bool uphill, double limit) {
  const std::optional<Iteration> count = iterationsToMove(run, uphill, static_cast<Iteration>(limit));
  return count ? val(static_cast<double>(*count)) : val::null();
}

val createBound(const InstanceHandle& handle, const val& settings) {
  return val(BoundHandle{handle.instance, HeldKarp(ringsOf(handle.instance, toRoute(settings)))});
}

val advanceBound(BoundHandle& handle, int rounds) {
  handle.ascent.advance(rounds);
  val object = val::object();
  object.set("bound", handle.instance->toUserUnits(handle.ascent.bound()));
  object.set("done", handle.ascent.done());
  return object;
}

val createLandscape(const InstanceHandle& handle, const val& method) {
  return val(Landscape(handle.instance, toMethod(method)));
}

val valleyOf(const Landscape& landscape, const val& tour) {
  return val(landscape.valleyOf(landscape.space().rankOf(toVector<City>(tour))));
}

val boltzmannOf(const Landscape& landscape, double temperature) {
  return toTypedArray(landscape.boltzmann(temperature));
}

val visitsOf(const Landscape& landscape, Run& run, double count) {
  return toTypedArray(countVisits(run, static_cast<Iteration>(count), landscape));
}

double memoryBytes() { return static_cast<double>(emscripten_get_heap_size()); }

} // namespace

// NOLINTNEXTLINE(cert-err58-cpp): embind registers through a static object
EMSCRIPTEN_BINDINGS(recocido) {
  using emscripten::class_;
  using emscripten::function;

  function("readTsplib", &Guarded<readProblem>::call);
  function("readTsplibTour", &Guarded<readTour>::call);
  function("foldMatrix", &Guarded<fold>::call);
  function("priceDetours", &Guarded<priceDetours>::call);
  function("findDetours", &Guarded<findDetours>::call);
  function("generate", &Guarded<generateCities>::call);
  function("checksum", &Guarded<checksumOf>::call);
  function("edit", &Guarded<edit>::call);
  function("createInstance", &Guarded<createInstance>::call);
  function("createRun", &Guarded<createRun>::call);
  function("createLandscape", &Guarded<createLandscape>::call);
  function("createBound", &Guarded<createBound>::call);
  function("checkFormula", &Guarded<checkFormula>::call);
  function("evaluateFormula", &Guarded<evaluateFormula>::call);
  function("exposureMemory", &exposureMemory);
  function("memoryBytes", &memoryBytes);

  class_<InstanceHandle>("Instance")
      .function("drawing", &Guarded<drawingOf>::call)
      .function("length", &Guarded<lengthOf>::call)
      .function("arrange", &Guarded<arranged>::call)
      .function("edgeMerits", &Guarded<meritsOf>::call)
      .function("legs", &Guarded<legsOf>::call);

  class_<BoundHandle>("Bound").function("advance", &Guarded<advanceBound>::call);

  class_<Landscape>("Landscape")
      .function("relief", &Guarded<reportRelief>::call)
      .function("deadEnds", &Guarded<reportDeadEnds>::call)
      .function("valleyOf", &Guarded<valleyOf>::call)
      .function("boltzmann", &Guarded<boltzmannOf>::call)
      .function("countVisits", &Guarded<visitsOf>::call);

  class_<Run>("Run")
      .function("copy", &Guarded<copyOf>::call)
      .function("advance", &Guarded<advance>::call)
      .function("throwIfFault", &Guarded<throwIfFault>::call)
      .function("record", &Guarded<record>::call)
      .function("rescript", &Guarded<rescript>::call)
      .function("iterationsToMove", &Guarded<seekMove>::call)
      .function("state", &Guarded<reportState>::call)
      .function("step", &Guarded<reportStep>::call)
      .function("choice", &Guarded<reportChoice>::call)
      .function("counters", &Guarded<reportCounters>::call)
      .function("inspectMerit", &Guarded<reportMerit>::call)
      .function("stairs", &Guarded<reportStairs>::call)
      .function("cutChances", &Guarded<cutChancesOf>::call)
      .function("expose", &Guarded<expose>::call)
      .function("exposure", &Guarded<reportExposure>::call)
      .function("tour", &Guarded<tourOf>::call)
      .function("bestTour", &Guarded<bestTourOf>::call);
}

} // namespace recocido::bindings
