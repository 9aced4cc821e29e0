#include "recocido/run/run.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "recocido/core/input_error.hpp"
#include "recocido/methods/formula_rules.hpp"
#include "recocido/methods/table.hpp"
#include "recocido/problem/route.hpp"
#include "recocido/problem/tour.hpp"
#include "recocido/run/edit.hpp"
#include "recocido/run/route_report.hpp"

namespace recocido {
namespace {

/// The most iterations in one call to a method. A browser switches to optimised WebAssembly only between calls, so a
/// single long call would stay several times slower.
constexpr Iteration longestStretch = 16'384;

/// Whether more than one route is possible, counting a route and its reverse as one.
bool offersChoice(City cities, const Route& route) {
  return cities >= (route.open && !(route.first && route.last) ? 3 : 4);
}

/// The ring of a route that offers no choice. On one-way costs, it runs in the cheaper direction.
Tour onlyRing(const Instance& rings, const Route& route) {
  const Tour ring = toRing(fileOrder(rings.size() - (route.open ? 1 : 0)), route, rings.oneWay());
  Tour backwards = ring;
  std::reverse(backwards.begin() + 1, backwards.end());
  return tourLength(rings, backwards) < tourLength(rings, ring) ? backwards : ring;
}

/// A closed route's first stop only says where the list begins, so it may be a city that a later edit adds.
/// `Run::checkEvents` checks it.
SharedInstance instanceToAnneal(SharedInstance instance, const Route& route) {
  return route.open ? ringsOf(std::move(instance), route) : std::move(instance);
}

/// The instance to anneal, after the edits at iteration 0. It renumbers the route's ends to suit them.
SharedInstance ringsAtStart(SharedInstance instance, Route& route, const std::vector<Event>& events) {
  std::optional<Cities> edited;
  for (const Event& event : events) {
    if (event.iteration == 0 && event.editsCities()) {
      editCities(edited ? *edited : edited.emplace(instance->cities()), route, event);
    }
  }
  return instanceToAnneal(edited ? makeInstance(std::move(*edited)) : std::move(instance), route);
}

} // namespace

Run::Run(SharedInstance instance, Settings settings, std::vector<Event> events, Progress progress)
    : settings_(std::move(settings)), events_(std::move(events)), route_(settings_.route),
      search_(ringsAtStart(std::move(instance), route_, events_), settings_.seed), kind_(settings_.method) {
  checkSettings(settings_);
  checkFormulas(settings_);
  if (settings_.hasFormula() && !settings_.budget) {
    settings_.budget = formulaStepsPerCity * this->instance().size();
  }
  checkEvents();
  search_.progress = std::move(progress);
  start();
  applyEventsAndLimits();
}

/// Tries the edits still to come on a copy, so that a bad one is refused now and not in the middle of the run.
void Run::checkEvents() const {
  std::optional<Cities> edited;
  Route route = route_;
  Iteration previous = search_.iteration;
  for (std::size_t i = applied_; i < events_.size(); ++i) {
    const Event& event = events_[i];
    if (event.iteration < previous) {
      refuse("the events are out of order at iteration {0}", event.iteration);
    }
    if (!std::isfinite(event.temperature) || event.temperature < 0) {
      refuse("{0} is out of range: {1}", "hold", event.temperature);
    }
    if (event.editsCities() && event.iteration > 0) {
      editCities(edited ? *edited : edited.emplace(instance().cities()), route, event);
    }
    previous = event.iteration;
  }
  checkRoute(route, edited ? edited->count : instance().size());
}

void Run::start() {
  Tour tour = randomTour(instance().size(), search_.random);
  if (!settings_.start.empty()) {
    tour = std::exchange(settings_.start, {});
  }
  checkTour(tour, instance().size());
  tour = toRing(std::move(tour), route_, instance().oneWay());
  search_.length = search_.bestLength = tourLength(*search_.instance, tour);
  handOver({tour, tour});
  t0_ = search_.t0;
  watchdog_ = Watchdog(search_);
  watchdog_.review(search_, settings_, events_);
}

/// Gives the tours to a fresh method of the present kind. Only the run's first method sets the temperature.
void Run::handOver(Tours tours) {
  const bool isFirst = !method_;
  search_.stop = Stop::Running;
  if (!search_.stairs.empty() && search_.stairs.back().window > 0) {
    search_.addStair(0);
  }
  if (!offersChoice(instance().size(), route_)) {
    method_.reset();
    search_.length = search_.bestLength = tourLength(*search_.instance, rings().best);
    search_.stop = Stop::Trivial;
    return;
  }
  method_.reset(makeMethod(kind_, search_, settings_, std::move(tours)).release());
  search_.t0 = settings_.t0 ? *settings_.t0 : estimateT0();
  if (isFirst) {
    search_.thermostat.schedule(search_.t0);
  }
  method_->begin(search_, settings_);
}

/// Estimates T0 without the dummy city, whose huge distances would swamp it, so that it matches the closed tour's.
double Run::estimateT0() const {
  return method_->estimateT0(route_.open ? Search(search_.instance->withoutDummy(), settings_.seed) : search_,
                             settings_);
}

void Run::advance(Iteration count) {
  while (count > 0 && !done()) {
    Iteration stretch = std::min({count, longestStretch, Watchdog::untilNextLook(search_.iteration)});
    if (applied_ < events_.size()) {
      stretch = std::min(stretch, events_[applied_].iteration - search_.iteration);
    }
    if (settings_.iterations) {
      stretch = std::min(stretch, *settings_.iterations - search_.iteration);
    }
    const Iteration before = search_.iteration;
    iterate(stretch, nullptr);
    count -= search_.iteration - before;
  }
}

void Run::advanceExplaining(Iteration count) {
  advance(count - 1);
  if (count > 0 && !done()) {
    iterate(1, &step_.emplace(Step{}));
  }
}

void Run::iterate(Iteration count, Step* step) {
  search_.exposure = exposure_.get();
  method_->iterate(search_, count, step);
  search_.exposure = nullptr;
  if (step != nullptr && route_.open) {
    hideDummy(*step, *search_.instance, tour());
  }
  applyEventsAndLimits();
}

void Run::expose(bool on) {
  exposure_.reset();
  if (on) {
    exposure_.reset(std::make_unique<Exposure>(search_.instance->size(), search_.iteration).release());
  }
}

std::vector<Exposure::Trace> Run::exposure(double faintest) {
  if (!exposure_) {
    return {};
  }
  std::vector<Exposure::Trace> traces = exposure_->traces(rings().current, search_.iteration, faintest);
  if (route_.open) {
    hideDummy(traces);
  }
  return traces;
}

void Run::finish() {
  advance(std::numeric_limits<Iteration>::max());
  throwIfFault();
}

void Run::throwIfFault() const {
  if (search_.fault) {
    throw InputError(*search_.fault);
  }
}

void Run::rescript(std::vector<Event> events) {
  std::swap(events_, events);
  try {
    checkEvents();
  } catch (const InputError&) {
    std::swap(events_, events);
    throw;
  }
  watchdog_.review(search_, settings_, events_);
  applyEventsAndLimits();
}

/// Applies the events that are due, then the limits on iterations.
void Run::applyEventsAndLimits() {
  while (!search_.fault && applied_ < events_.size() && events_[applied_].iteration == search_.iteration) {
    apply(events_[applied_++]);
  }
  if (!done() && settings_.iterations && search_.iteration >= *settings_.iterations) {
    search_.stop = Stop::Iterations;
  }
  if (!done() && watchdog_.findsHot(search_, settings_, kind_) && applied_ == events_.size()) {
    search_.stop = Stop::TooHot;
  }
}

void Run::apply(const Event& event) {
  Thermostat& thermostat = search_.thermostat;
  switch (event.kind) {
  case EventKind::Switch:
    kind_ = event.method;
    handOver(rings());
    return;
  case EventKind::Add:
  case EventKind::Move:
  case EventKind::Remove:
    if (event.iteration > 0) {
      applyEdit(event);
    }
    return;
  case EventKind::Release:
    thermostat.release();
    retune();
    return;
  case EventKind::Hold:
    thermostat.hold(event.temperature);
    search_.quenched = false;
    break;
  case EventKind::Quench:
  case EventKind::Reheat:
    thermostat.release();
    thermostat.schedule(event.kind == EventKind::Reheat ? search_.t0 : 0);
    search_.quenched = event.kind == EventKind::Quench;
    search_.heatOrigin = search_.quenched ? search_.heatOrigin : search_.iteration;
    break;
  }
  retune();
  // A new temperature wakes a run that had stopped for lack of progress.
  if (search_.stop == Stop::Frozen || search_.stop == Stop::Stale || search_.stop == Stop::TooHot) {
    handOver(rings());
  }
}

void Run::retune() {
  if (method_) {
    method_->retune(search_);
  }
}

void Run::applyEdit(const Event& edit) {
  Tours tours = rings();
  Cities cities = instance().cities();
  editCities(cities, route_, edit);
  search_.instance = instanceToAnneal(makeInstance(std::move(cities)), route_);
  const Instance& edited = *search_.instance;
  editTour(tours.current, edited, edit);
  editTour(tours.best, edited, edit);
  search_.length = tourLength(edited, tours.current);
  search_.bestLength = tourLength(edited, tours.best);
  if (search_.length < search_.bestLength) {
    tours.best = tours.current;
    search_.bestLength = search_.length;
  }
  step_.reset();
  expose(exposure_ != nullptr);
  handOver({fromFirstCity(std::move(tours.current)), std::move(tours.best)});
}

/// The current and best tours as the method has them, with any dummy city, rotated to start at city 0.
Tours Run::rings() const {
  if (method_) {
    return {fromFirstCity(method_->tour()), fromFirstCity(method_->bestTour())};
  }
  const Tour only = onlyRing(*search_.instance, route_);
  return {only, only};
}

Tour Run::tour() const { return toStops(method_ ? method_->tour() : rings().current, route_, instance().oneWay()); }

Tour Run::bestTour() const {
  return toStops(method_ ? method_->bestTour() : rings().best, route_, instance().oneWay());
}

std::vector<double> Run::cutChances() const {
  const std::vector<double> chances = method_ ? method_->cutChances() : std::vector<double>{};
  return chances.empty() ? chances : byLeg(chances, method_->tour(), route_, instance().oneWay());
}

const Step* Run::lastStep() const { return step_ && step_->iteration == search_.iteration ? &*step_ : nullptr; }

} // namespace recocido
