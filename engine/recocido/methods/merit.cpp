#include "recocido/methods/merit.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <utility>

#include "recocido/methods/cooling.hpp"
#include "recocido/methods/initial_temperature.hpp"
#include "recocido/problem/tour.hpp"

namespace recocido {
namespace {

/// The most epochs of one pass that Search::stairs records.
constexpr City stairsInPass = 128;

/// round(numerator/denominator) with halves away from zero, for positive values.
std::int64_t roundedRatio(std::int64_t numerator, std::int64_t denominator) {
  return (2 * numerator + denominator) / (2 * denominator);
}

} // namespace

MeritGuided::MeritGuided(const Search& search, const Settings& settings, Tours tours)
    : roulette_(std::make_shared<const Roulette>(search.instance)), rules_(settings.rules), guide_(settings.guide),
      passLimit_(settings.passes), firstK_(firstKOf(settings, search.instance->size())),
      tour_(std::move(tours.current)), best_(std::move(tours.best), search.bestLength) {
  if (search.instance->oneWay()) {
    turningCosts_ = TurningCosts(*search.instance, tour_);
  }
}

double MeritGuided::estimateT0(const Search& search, const Settings& settings) const {
  return estimatePaperT0(*search.instance, settings);
}

void MeritGuided::begin(Search& search, const Settings& settings) {
  // The repertoire is taken as half of block reversal's n^2/2, because this method makes several passes.
  useSchedule(search, settings, cities() / 4.0 * cities());
  beginPass(search);
}

template <bool OneWayCosts>
RECOCIDO_FLATTEN [[gnu::noinline]] void MeritGuided::iterateOn(Search& search, Iteration count, Step* step) {
  const Instance& instance = *search.instance;
  for (; count > 0 && search.stop == Stop::Running; --count) {
    const Block block = propose<OneWayCosts>(search.random);
    const Length delta = reversalDelta(instance, tour_, block) + (OneWayCosts ? turningCosts_.of(block) : 0);
    if (step != nullptr) {
      describe(instance, block, *step);
    }
    const bool accepted = search.accepts(delta, step);
    if (accepted) {
      if (search.exposure != nullptr) {
        rewiringOf(tour_, block).showTo(*search.exposure, search.iteration);
      }
      best_.offerNext(tour_, search.length + delta);
      passBest_.offerNext(tour_, search.length + delta);
      reverseBlock(tour_, block);
      if constexpr (OneWayCosts) {
        turningCosts_.follow(tour_, block);
      }
      assert(tourLength(instance, tour_) == search.length + delta);
    }
    failures_ = search.finishIteration(accepted ? delta : 0) ? 0 : failures_ + 1;
    if (failures_ > failureLimit_) {
      endEpoch(search);
    }
  }
  if (step != nullptr && step->merit) {
    step->merit->after = epoch();
  }
}

void MeritGuided::iterate(Search& search, Iteration count, Step* step) {
  if (search.instance->oneWay()) {
    iterateOn<true>(search, count, step);
  } else {
    iterateOn<false>(search, count, step);
  }
}

// Kept out of line, so that it adds nothing to the loop that runs unexplained iterations.
[[gnu::noinline]] void MeritGuided::describe(const Instance& instance, Block block, Step& step) const {
  describeReversal(instance, tour_, block, step);
  if (instance.oneWay()) {
    describeTurning(turningCosts_.of(block), tour_, step);
  }
  step.merit = MeritChoice{tour_, block.start, block.size, epoch(), {}};
}

Epoch MeritGuided::epoch() const {
  const auto [pass, stale, window, k] = schedule_;
  return {pass, k - firstK_ + 1, stale, window, k, failures_, failureLimit_, reheated_};
}

template <bool OneWayCosts> Block MeritGuided::propose(Random& random) const {
  const City window = schedule_.window;
  const City start =
      guide_ == Guide::Merit ? roulette_->spin<OneWayCosts>(tour_, window, random) : random.below(cities());
  return {start, rules_ == Rules::Printed ? window : random.between(2, window)};
}

void MeritGuided::beginPass(Search& search) {
  ++schedule_.pass;
  schedule_.window = std::max<City>(2, static_cast<City>(roundedRatio(cities() - 2, 1 + schedule_.stale)));
  schedule_.k = firstK_;
  bestBeforePass_ = search.bestLength;
  // Under the refined rules the starting tour does not count as the pass's best. Otherwise every epoch would return to
  // it until it was beaten.
  passBest_.clear();
  if (rules_ == Rules::Printed) {
    passBest_.offerNext(tour_, search.length);
  }
  search.addStair(schedule_.window, true, reheated_);
  beginEpoch();
}

void MeritGuided::beginEpoch() {
  failures_ = 0;
  failureLimit_ = roundedRatio(std::int64_t{cities()} * schedule_.k, schedule_.window);
}

[[gnu::noinline]] void MeritGuided::endEpoch(Search& search) {
  if (!passBest_.empty()) {
    returnTo(passBest_, search);
  }
  const City shrink = rules_ == Rules::Printed ? static_cast<City>(std::lround(portable::log(cities()))) : 1;
  if (schedule_.window - shrink <= 1) {
    endPass(search);
    return;
  }
  schedule_.window -= shrink;
  ++schedule_.k;
  if (search.stairs.back().window - schedule_.window > cities() / stairsInPass) {
    search.addStair(schedule_.window);
  }
  beginEpoch();
}

void MeritGuided::endPass(Search& search) {
  const bool improved = search.bestLength < bestBeforePass_;
  schedule_.stale = improved ? 0 : schedule_.stale + 1;
  if (schedule_.stale >= passLimit_) {
    search.stop = Stop::Stale;
    return;
  }
  reheated_ = (!improved || rules_ == Rules::Refined) && !search.thermostat.held();
  if (reheated_) {
    search.thermostat.schedule(search.t0);
  }
  returnTo(best_, search);
  search.lastReheat = search.sample();
  beginPass(search);
}

void MeritGuided::returnTo(const KeptTour& kept, Search& search) {
  if (&kept.tour(tour_) == &tour_) {
    return;
  }
  if (search.exposure != nullptr) {
    // The return belongs to the iteration that `finishIteration` has already counted.
    search.exposure->replace(tour_, kept.tour(tour_), search.iteration - 1);
  }
  best_.offerNext(tour_, kept.length());
  tour_ = kept.tour(tour_);
  search.length = kept.length();
  if (search.instance->oneWay()) {
    turningCosts_.follow(tour_);
  }
}

std::vector<double> MeritGuided::startProbabilities(const Tour& tour) const {
  return startProbabilities(tour, schedule_.window);
}

std::vector<double> MeritGuided::startProbabilities(const Tour& tour, City window) const {
  return guide_ == Guide::Merit ? roulette_->probabilities(tour, window)
                                : std::vector<double>(tour.size(), 1.0 / cities());
}

std::vector<double> MeritGuided::cutChances() const {
  const std::vector<double> starts = startProbabilities(tour_);
  const auto startBefore = [&](City edge, City back) { return starts[(edge + cities() - back) % cities()]; };
  const City longest = schedule_.window;
  const City shortest = rules_ == Rules::Printed ? longest : 2;
  // A block of L cities cuts the edge before its start, and the edge L - 1 after it.
  double endingHere = 0;
  for (City size = shortest; size <= longest; ++size) {
    endingHere += startBefore(0, size - 1);
  }
  std::vector<double> chances(tour_.size());
  for (City edge = 0; edge < cities(); ++edge) {
    chances[edge] = startBefore(edge, -1) + endingHere / (longest - shortest + 1);
    endingHere += startBefore(edge, shortest - 2) - startBefore(edge, longest - 1);
  }
  return chances;
}

} // namespace recocido
