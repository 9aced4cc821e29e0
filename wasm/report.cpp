#include "report.hpp"

#include "recocido/methods/table.hpp"
#include "recocido/run/inspection.hpp"

namespace recocido::bindings {
namespace {

// Switches with no default, so that the compiler points out a value that has no name.
val nameOf(Stop stop) {
  switch (stop) {
  case Stop::Running:
    break;
  case Stop::Trivial:
    return val("trivial");
  case Stop::Frozen:
    return val("frozen");
  case Stop::Stale:
    return val("stale");
  case Stop::Budget:
    return val("budget");
  case Stop::Iterations:
    return val("iterations");
  case Stop::TooHot:
    return val("too-hot");
  case Stop::Fault:
    return val("fault");
  }
  return val::null();
}

val nameOf(StepKind kind) {
  switch (kind) {
  case StepKind::Block:
    return val("block");
  case StepKind::Kick:
    return val("kick");
  case StepKind::Build:
    return val("build");
  case StepKind::Swap:
    return val("swap");
  case StepKind::Insertion:
    return val("insertion");
  case StepKind::Idle:
    return val("idle");
  case StepKind::Compound:
    return val("compound");
  }
  return val::null();
}

val reportSchedule(const MeritSchedule& schedule) {
  val object = val::object();
  object.set("pass", schedule.pass);
  object.set("stale", schedule.stale);
  object.set("window", schedule.window);
  object.set("k", schedule.k);
  return object;
}

val reportEpoch(const Epoch& epoch) {
  val object = reportSchedule({epoch.pass, epoch.stale, epoch.window, epoch.k});
  object.set("number", epoch.number);
  object.set("failures", static_cast<double>(epoch.failures));
  object.set("failureLimit", static_cast<double>(epoch.failureLimit));
  object.set("reheated", epoch.reheated);
  return object;
}

val reportEdges(const std::vector<Edge>& edges) {
  std::vector<City> ends;
  for (const Edge& edge : edges) {
    ends.push_back(edge.from);
    ends.push_back(edge.to);
  }
  return toTypedArray(ends);
}

val reportExchange(const Exchange& exchange, const Instance& instance) {
  const auto total = [&](const std::vector<Edge>& edges) {
    Length length = 0;
    for (const Edge& edge : edges) {
      length += instance.distance(edge.from, edge.to);
    }
    return instance.toUserUnits(length);
  };
  val object = val::object();
  object.set("removed", reportEdges(exchange.removed));
  object.set("added", reportEdges(exchange.added));
  object.set("removedLength", total(exchange.removed));
  object.set("addedLength", total(exchange.added));
  object.set("turning", instance.toUserUnits(exchange.turning));
  object.set("delta", instance.toUserUnits(exchange.delta));
  return object;
}

} // namespace

val reportState(const Run& run) {
  const Search& search = run.search();
  const Sample now = search.sample();
  const MeritGuided* merit = meritOf(run);
  val object = val::object();
  object.set("iteration", now.iteration);
  object.set("length", now.length);
  object.set("bestLength", now.bestLength);
  object.set("temperature", now.temperature);
  object.set("changes", now.changes);
  object.set("climbs", now.climbs);
  object.set("held", search.thermostat.held());
  object.set("coolingRate", search.thermostat.rate());
  object.set("patience", static_cast<double>(search.patience));
  object.set("t0", run.t0());
  object.set("methodT0", search.t0);
  object.set("method", std::string(methodName(run.methodKind())));
  object.set("stop", nameOf(search.stop));
  object.set("neverCools", run.neverCools());
  object.set("eventsApplied", run.eventsApplied());
  object.set("schedule", merit != nullptr ? reportSchedule(merit->schedule()) : val::null());
  return object;
}

val reportStep(const Run& run) {
  const Step* step = run.lastStep();
  if (step == nullptr) {
    return val::null();
  }
  val object = val::object();
  object.set("iteration", static_cast<double>(step->iteration));
  object.set("kind", nameOf(step->kind));
  object.set("block", toTypedArray(step->block));
  object.set("move", reportExchange(step->move, run.instance()));
  object.set("repair", reportExchange(step->repair, run.instance()));
  object.set("delta", run.instance().toUserUnits(step->delta));
  object.set("temperature", step->temperature);
  object.set("probability", step->probability);
  object.set("draw", step->draw ? val(*step->draw) : val::null());
  object.set("accepted", step->accepted);
  return object;
}

val reportChoice(const Run& run) {
  const Step* step = run.lastStep();
  if (step == nullptr || !step->merit) {
    return val::null();
  }
  val object = val::object();
  object.set("size", step->merit->size);
  object.set("before", reportEpoch(step->merit->before));
  object.set("after", reportEpoch(step->merit->after));
  return object;
}

val reportCounters(const Run& run) {
  const MeritGuided* merit = meritOf(run);
  val object = val::object();
  object.set("failures", run.method() != nullptr ? static_cast<double>(run.method()->failures()) : 0.0);
  object.set("epoch", merit != nullptr ? reportEpoch(merit->epoch()) : val::null());
  return object;
}

val reportMerit(const Run& run) {
  const std::optional<MeritInspection> found = inspectMerit(run);
  if (!found) {
    return val::null();
  }
  val object = val::object();
  object.set("tour", toTypedArray(found->tour));
  object.set("epoch", reportEpoch(found->epoch));
  object.set("sums", toTypedArray(found->sums));
  object.set("sumsAreEstimated", found->sumsAreEstimated);
  object.set("distances", toTypedArray(found->distances));
  object.set("merits", toTypedArray(found->merits));
  object.set("windowMerits", toTypedArray(found->windowMerits));
  object.set("chances", toTypedArray(found->chances));
  object.set("distanceMatrix", toTypedArray(found->distanceMatrix));
  object.set("meritMatrix", toTypedArray(found->meritMatrix));
  object.set("start", found->start ? val(*found->start) : val::null());
  return object;
}

val reportStairs(const Run& run) {
  const std::vector<Stair>& stairs = run.search().stairs;
  std::vector<double> iterations;
  std::vector<City> windows;
  std::vector<double> passes;
  std::vector<double> reheats;
  for (const Stair& stair : stairs) {
    iterations.push_back(static_cast<double>(stair.iteration));
    windows.push_back(stair.window);
    if (stair.beginsPass) {
      passes.push_back(iterations.back());
    }
    if (stair.reheats) {
      reheats.push_back(iterations.back());
    }
  }
  const bool isWhole = stairs.size() < Stair::mostKept;
  val object = val::object();
  object.set("iterations", toTypedArray(iterations));
  object.set("windows", toTypedArray(windows));
  object.set("passes", toTypedArray(passes));
  object.set("reheats", toTypedArray(reheats));
  object.set("until", isWhole ? static_cast<double>(run.search().iteration) : iterations.back());
  return object;
}

val reportExposure(Run& run, double faintest) {
  std::vector<Edge> edges;
  std::vector<float> shares;
  for (const auto& [edge, share] : run.exposure(faintest)) {
    edges.push_back(edge);
    shares.push_back(static_cast<float>(share));
  }
  val object = val::object();
  object.set("edges", reportEdges(edges));
  object.set("shares", toTypedArray(shares));
  return object;
}

val reportRelief(const Landscape& landscape) {
  const TourSpace& space = landscape.space();
  const Instance& instance = landscape.instance();
  val valleys = val::array();
  int count = 0;
  for (const auto& [floor, pass] : landscape.valleys()) {
    val valley = val::object();
    valley.set("length", instance.toUserUnits(space.length(floor)));
    valley.set("tour", toTypedArray(space.tour(floor)));
    valley.set("pass", pass ? val(instance.toUserUnits(pass->length)) : val::null());
    valley.set("climb", pass ? val(instance.toUserUnits(pass->length - space.length(floor))) : val::null());
    valley.set("joins", pass ? val(pass->to) : val::null());
    valleys.set(count++, valley);
  }
  val object = val::object();
  object.set("tours", space.size());
  object.set("longest", instance.toUserUnits(space.length(space.size() - 1)));
  object.set("valleys", valleys);
  return object;
}

val reportDeadEnds(const Landscape& landscape) {
  std::vector<double> lengths;
  std::vector<std::uint8_t> tours;
  std::vector<int> valleys;
  for (const TourSpace::Rank rank : landscape.deadEnds()) {
    lengths.push_back(landscape.instance().toUserUnits(landscape.space().length(rank)));
    valleys.push_back(landscape.valleyOf(rank));
    for (const City city : landscape.space().tour(rank)) {
      tours.push_back(static_cast<std::uint8_t>(city));
    }
  }
  val object = val::object();
  object.set("lengths", toTypedArray(lengths));
  object.set("tours", toTypedArray(tours));
  object.set("valleys", toTypedArray(valleys));
  return object;
}

val reportSamples(const std::vector<Sample>& samples) {
  std::vector<double> fields;
  for (const Sample& sample : samples) {
    fields.insert(fields.end(), {sample.iteration, sample.length, sample.bestLength, sample.temperature, sample.changes,
                                 sample.climbs});
  }
  return toTypedArray(fields);
}

} // namespace recocido::bindings
