#include "recocido/run/run.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "recocido/core/input_error.hpp"
#include "recocido/methods/table.hpp"
#include "recocido/problem/tour.hpp"
#include "recocido/run/edit.hpp"

namespace recocido {
namespace {

constexpr City fewestToAnneal = 4;

/// A browser swaps in its optimised code only between calls, so one endless call would stay several times slower.
constexpr Iteration longestStretch = 16'384;

SharedInstance withOpeningEdits(SharedInstance instance, const std::vector<Event>& events) {
  std::optional<Cities> edited;
  for (const Event& event : events) {
    if (event.iteration == 0 && event.editsCities()) {
      editCities(edited ? *edited : edited.emplace(instance->cities()), event);
    }
  }
  return edited ? makeInstance(std::move(*edited)) : std::move(instance);
}

} // namespace

Run::Run(SharedInstance instance, Settings settings, std::vector<Event> events, Progress progress)
    : settings_(std::move(settings)), events_(std::move(events)),
      search_(withOpeningEdits(std::move(instance), events_), settings_.seed), kind_(settings_.method) {
  checkSettings(settings_);
  checkEvents();
  search_.progress = std::move(progress);
  start();
  settle();
}

/// Tries the edits still to come on a copy, so that a bad one is refused now and not in the middle of the run.
void Run::checkEvents() const {
  std::optional<Cities> edited;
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
      editCities(edited ? *edited : edited.emplace(instance().cities()), event);
    }
    previous = event.iteration;
  }
}

void Run::start() {
  Tour tour = randomTour(instance().size(), search_.random);
  if (!settings_.start.empty()) {
    tour = std::exchange(settings_.start, {});
  }
  checkTour(tour, instance().size());
  tour = fromFirstCity(std::move(tour));
  search_.length = search_.bestLength = tourLength(instance(), tour);
  handOver({tour, tour});
  t0_ = search_.t0;
  watchdog_ = Watchdog(search_);
  watchdog_.review(search_, settings_, events_);
}

/// Gives the tours to a fresh method of the present kind. Only the run's first method sets the temperature.
void Run::handOver(Tours tours) {
  const bool isFirst = !method_;
  search_.stop = Stop::Running;
  if (instance().size() < fewestToAnneal) {
    method_.reset();
    search_.stop = Stop::Trivial;
    return;
  }
  method_.reset(makeMethod(kind_, search_, settings_, std::move(tours)).release());
  search_.t0 = settings_.t0 ? *settings_.t0 : method_->estimateT0(search_, settings_);
  if (isFirst) {
    search_.thermostat.schedule(search_.t0);
  }
  method_->begin(search_, settings_);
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
  settle();
}

void Run::expose(bool on) {
  exposure_.reset();
  if (on) {
    exposure_.reset(std::make_unique<Exposure>(instance().size(), search_.iteration).release());
  }
}

std::vector<Exposure::Trace> Run::exposure(double faintest) {
  return exposure_ ? exposure_->traces(tour(), search_.iteration, faintest) : std::vector<Exposure::Trace>{};
}

void Run::finish() { advance(std::numeric_limits<Iteration>::max()); }

void Run::rescript(std::vector<Event> events) {
  std::swap(events_, events);
  try {
    checkEvents();
  } catch (const InputError&) {
    std::swap(events_, events);
    throw;
  }
  watchdog_.review(search_, settings_, events_);
  settle();
}

/// Applies the events that are due, then the limits on iterations.
void Run::settle() {
  while (applied_ < events_.size() && events_[applied_].iteration == search_.iteration) {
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
    handOver({tour(), bestTour()});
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
    return;
  case EventKind::Hold:
    thermostat.hold(event.temperature);
    break;
  case EventKind::Quench:
  case EventKind::Reheat:
    thermostat.release();
    thermostat.schedule(event.kind == EventKind::Reheat ? search_.t0 : 0);
    break;
  }
  // A new temperature wakes a run that had stopped for lack of progress.
  if (search_.stop == Stop::Frozen || search_.stop == Stop::Stale || search_.stop == Stop::TooHot) {
    handOver({tour(), bestTour()});
  }
}

void Run::applyEdit(const Event& edit) {
  Tours tours{tour(), bestTour()};
  Cities cities = instance().cities();
  editCities(cities, edit);
  search_.instance = makeInstance(std::move(cities));
  editTour(tours.current, instance(), edit);
  editTour(tours.best, instance(), edit);
  search_.length = tourLength(instance(), tours.current);
  search_.bestLength = tourLength(instance(), tours.best);
  if (search_.length < search_.bestLength) {
    tours.best = tours.current;
    search_.bestLength = search_.length;
  }
  step_.reset();
  expose(exposure_ != nullptr);
  handOver({fromFirstCity(std::move(tours.current)), std::move(tours.best)});
}

Tour Run::tour() const { return method_ ? fromFirstCity(method_->tour()) : fileOrder(instance().size()); }

Tour Run::bestTour() const { return method_ ? fromFirstCity(method_->bestTour()) : fileOrder(instance().size()); }

std::vector<double> Run::cutChances() const {
  std::vector<double> chances = method_ ? method_->cutChances() : std::vector<double>{};
  if (!chances.empty()) {
    const Tour own = method_->tour();
    std::rotate(chances.begin(), chances.begin() + (std::find(own.begin(), own.end(), 0) - own.begin()), chances.end());
  }
  return chances;
}

const Step* Run::lastStep() const { return step_ && step_->iteration == search_.iteration ? &*step_ : nullptr; }

} // namespace recocido
