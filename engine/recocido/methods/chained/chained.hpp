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

/// Chained Lin-Kernighan, which is annealing with a large step: it kicks the tour, repairs it by local search, and puts
/// the result to the Metropolis test. It starts by building a greedy tour and repairing that at every city. From time
/// to time it merges the current tour into the best one, so the best can be shorter than any current tour has been.
class Chained final : public Method {
public:
  /// Requires symmetric costs; see OneWayChained. `tuning` must outlive it and its clones.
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

  /// Everything that the rest of the run depends on, apart from the current tour.
  struct State {
    std::shared_ptr<Preprocessing> preprocessing;
    KeptTour best;
    Schedule schedule;
    Breeder breeder;
    Phase phase = Phase::Greedy;
    std::vector<City> unrepaired; ///< The cities that the opening local search has yet to try.
    bool stopsByItself = true;
  };

  /// Working memory. It is several times the size of a tour and can be rebuilt from one, so a clone does not copy it.
  struct Workspace {
    DraftTour tour;
    Repair repair;
  };

  Chained(State state, Tour tour);

  [[nodiscard]] const Tour& current() const { return workspace_ ? workspace_->tour.committed() : tour_; }
  Workspace& workspace(const Search& search);

  void startGreedily(Search& search, Step* step);
  void descend(Search& search, Step* step);
  void kickAndRepair(Search& search, Step* step);
  void mergeAndBreed(Search& search);
  void mergeIntoBest(Search& search, const Tour& tour);

  State state_;
  Tour tour_; ///< The current tour, while there is no workspace.
  std::optional<Workspace> workspace_;
};

} // namespace recocido
