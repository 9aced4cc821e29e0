#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "recocido/anneal/kept_tour.hpp"
#include "recocido/anneal/method.hpp"
#include "recocido/methods/chained/breeding/breeder.hpp"
#include "recocido/methods/chained/preprocessing.hpp"
#include "recocido/methods/chained/repair.hpp"
#include "recocido/methods/chained/schedule.hpp"

namespace recocido {

/// Annealing with a large step (chained Lin-Kernighan): kick the tour, repair it, and put the result to the Metropolis
/// test. It opens by building a greedy tour and repairing that everywhere. Now and then the best tour takes over
/// whatever the current one does better, so it can be shorter than any tour that the run has stood on.
class Chained final : public Method {
public:
  /// `tuning` must outlive it and its clones.
  Chained(const Search& search, const Tuning& tuning, Tours tours);
  Chained(const Search& search, const Settings& settings, Tours tours)
      : Chained(search, tuningOf(settings.tuning), std::move(tours)) {}

  [[nodiscard]] std::unique_ptr<Method> clone() const override;
  [[nodiscard]] double estimateT0(const Search& search, const Settings& settings) const override;
  void begin(Search& search, const Settings& settings) override;
  void iterate(Search& search, Iteration count, Step* step) override;
  [[nodiscard]] Tour tour() const override { return current(); }
  [[nodiscard]] Tour bestTour() const override { return state_.best.tour(current()); }

private:
  enum class Phase { Greedy, Descent, Kicks };

  /// With the current tour, all that the rest of the run depends on.
  struct State {
    std::shared_ptr<Preprocessing> preprocessing;
    KeptTour best;
    Schedule schedule;
    Breeder breeder;
    Phase phase = Phase::Greedy;
    std::vector<City> unrepaired; ///< Where the descent has still to look.
    bool stopsByItself = true;
  };

  /// Several times the size of a tour, and made from one, so a clone leaves it behind.
  struct Workspace {
    DraftTour tour;
    Repair repair;
  };

  Chained(State state, Tour tour);

  [[nodiscard]] const Tour& current() const { return workspace_ ? workspace_->tour.settled() : tour_; }
  Workspace& workspace(const Search& search);

  void startGreedily(Search& search, Step* step);
  void descend(Search& search, Step* step);
  void kickAndRepair(Search& search, Step* step);
  void keepTheBest(Search& search);
  void mergeIntoBest(Search& search, const Tour& tour);

  State state_;
  Tour tour_; ///< The current tour, while there is no workspace.
  std::optional<Workspace> workspace_;
};

} // namespace recocido
