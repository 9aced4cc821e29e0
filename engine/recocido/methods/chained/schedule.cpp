#include "recocido/methods/chained/schedule.hpp"

#include <algorithm>
#include <vector>

#include "recocido/graph/graph.hpp"

namespace recocido {
namespace {

/// The distance from a city to its neighbour of this rank, or the last that it has. Duplicate cities do not count.
Length distanceToNeighbour(const Instance& instance, City city, int rank) {
  std::vector<Arc> arcs;
  arcs.reserve(static_cast<std::size_t>(instance.size()));
  for (City other = 0; other < instance.size(); ++other) {
    const Length distance = other == city ? 0 : instance.distance(city, other);
    if (distance > 0) {
      arcs.push_back({distance, other});
    }
  }
  return arcs.empty() ? 0 : cheapestOf(arcs, rank).back().cost;
}

} // namespace

double estimateChainedT0(const Instance& instance, const Tuning& tuning) {
  const City samples = std::min(instance.size(), tuning.spacingWork / instance.size());
  Length total = 0;
  for (City i = 0; i < samples; ++i) {
    total += distanceToNeighbour(instance, static_cast<City>(std::int64_t{i} * instance.size() / samples),
                                 tuning.spacingRank);
  }
  return tuning.heat * instance.toUserUnits(total) / samples;
}

Schedule::Schedule(City cities, const Tuning& tuning)
    : tuning_(&tuning), mergeInterval_(tuning.mergeBase + static_cast<Iteration>(tuning.mergePerCity * cities)),
      defaultKicks_(
          std::min(tuning.mostByDefault, tuning.defaultBase + static_cast<int>(tuning.defaultPerCity * cities))) {
  planCycle(tuning.cycleBase + tuning.cyclePerCity * cities);
}

void Schedule::planCycle(double kicks) {
  cycle_ = kicksLeft_ = static_cast<Iteration>(kicks);
  rate_ = portable::exp(-portable::log(tuning_->fall) / static_cast<double>(cycle_));
}

void Schedule::beforeKick(Search& search) const {
  if (kicks_ > 0 && isBetweenCycles()) {
    search.thermostat.schedule(search.t0);
  }
  search.thermostat.useGeometric(search.thermostat.temperature() > search.t0 ? tuning_->plunge : rate_);
}

void Schedule::afterKick(std::int64_t effort) {
  ++kicks_;
  effort_ += effort;
  if (--kicksLeft_ == 0) {
    planCycle(tuning_->growth * static_cast<double>(cycle_));
  }
}

bool Schedule::isTimeToStop() const {
  // Tight clusters make a repair several times costlier, and should not make the wait that much longer.
  return isBetweenCycles() && std::max(kicks_, effort_ / tuning_->effortPerKick) >= defaultKicks_;
}

} // namespace recocido
