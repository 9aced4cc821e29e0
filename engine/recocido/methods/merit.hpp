#pragma once

#include <memory>
#include <vector>

#include "recocido/anneal/kept_tour.hpp"
#include "recocido/anneal/method.hpp"
#include "recocido/moves/block.hpp"
#include "recocido/moves/roulette.hpp"
#include "recocido/moves/turning_costs.hpp"

namespace recocido {

/// Where a merit-guided run stands in its schedule.
struct MeritSchedule {
  int pass = 0;    ///< Counted from 1.
  int stale = 0;   ///< Passes in a row that found no better tour.
  City window = 0; ///< L: the longest block of this epoch.
  int k = 0;       ///< K: an epoch ends after more than nK/L failures in a row.
};

/// Merit-guided annealing, the paper's "preservation of short paths" (its Fig. 3). It reverses blocks whose starts are
/// drawn by Roulette. A run is a series of passes, and a pass is a series of epochs with ever shorter blocks.
class MeritGuided final : public Method {
public:
  MeritGuided(const Search& search, const Settings& settings, Tours tours);

  [[nodiscard]] std::unique_ptr<Method> clone() const override { return std::make_unique<MeritGuided>(*this); }
  [[nodiscard]] double estimateT0(const Search& search, const Settings& settings) const override;
  void begin(Search& search, const Settings& settings) override;
  void iterate(Search& search, Iteration count, Step* step) override;
  [[nodiscard]] Tour tour() const override { return tour_; }
  [[nodiscard]] Tour bestTour() const override { return best_.tour(tour_); }
  [[nodiscard]] std::vector<double> cutChances() const override;
  [[nodiscard]] Iteration failures() const override { return failures_; }

  [[nodiscard]] const MeritSchedule& schedule() const { return schedule_; }
  [[nodiscard]] Epoch epoch() const;
  [[nodiscard]] const Roulette& roulette() const { return *roulette_; }

  /// Each edge's merit, and each start's chance, by position in `tour`: the current tour, started at any city.
  [[nodiscard]] std::vector<double> edgeMerits(const Tour& tour) const { return roulette_->edgeMerits(tour); }
  [[nodiscard]] std::vector<double> startProbabilities(const Tour& tour) const;

  /// The same chances for any tour of these cities and any L.
  [[nodiscard]] std::vector<double> startProbabilities(const Tour& tour, City window) const;

private:
  /// The direction of costs is a choice made at compile time, so that it costs symmetric runs nothing.
  template <bool OneWayCosts> void iterateOn(Search& search, Iteration count, Step* step);
  template <bool OneWayCosts> Block propose(Random& random) const;
  void describe(const Instance& instance, Block block, Step& step) const;
  void beginPass(Search& search);
  void beginEpoch();
  void endEpoch(Search& search);
  void endPass(Search& search);
  void returnTo(const KeptTour& kept, Search& search);

  [[nodiscard]] City cities() const { return static_cast<City>(tour_.size()); }

  std::shared_ptr<const Roulette> roulette_;
  Rules rules_;
  Guide guide_;
  int passLimit_;
  int firstK_;
  Tour tour_;
  TurningCosts turningCosts_; ///< Of `tour_`, on one-way costs.
  KeptTour best_;
  KeptTour passBest_; ///< The best tour of this pass. Each epoch ends by returning to it.
  MeritSchedule schedule_;
  Length bestBeforePass_ = 0;
  Iteration failures_ = 0;
  Iteration failureLimit_ = 0;
  bool reheated_ = false; ///< Whether this pass began by going back to T0.
};

} // namespace recocido
