#pragma once

#include <memory>

#include "recocido/methods/chained/breeding/crossover.hpp"

namespace recocido {

/// Never changed in place, so that the copies of a run can share it.
using SharedTour = std::shared_ptr<const Tour>;

/// Tours that are crossed with one another for a set number of ever colder generations, in steps of about n each.
class Population {
public:
  /// `tuning` must outlive it.
  Population(std::vector<SharedTour> members, const Tuning& tuning);

  [[nodiscard]] bool done() const { return generation_ > tuning_->generations + 1; }

  /// Does one member's part in a generation. After the last generation, that is to be handed back.
  SharedTour step(const Candidates& candidates, Random& random);

private:
  [[nodiscard]] double temperature() const;

  const Tuning* tuning_;
  std::vector<SharedTour> members_;
  Crossover crossover_;
  int generation_ = 0; ///< In generation 0 the edges are counted.
  std::size_t turn_ = 0;
};

} // namespace recocido
