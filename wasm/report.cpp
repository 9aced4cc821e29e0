#include "report.hpp"

#include "recocido/methods/merit.hpp"
#include "recocido/methods/table.hpp"

namespace recocido::bindings {
namespace {

const MeritGuided* meritOf(const Run& run) {
  return run.methodKind() == MethodKind::Merit ? static_cast<const MeritGuided*>(run.method()) : nullptr;
}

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
