#include "recocido/methods/chained/breeding/breeder.hpp"

namespace recocido {

Breeder::Breeder(City cities, const Tuning& tuning)
    : tuning_(&tuning), most_(static_cast<std::size_t>(std::min(tuning.mostMembers, tuning.mostCities / cities))),
      pause_(cities / tuning.citiesPerPause), due_(1.0 / tuning.firstBreeding) {}

void Breeder::remember(const Tour& tour, double progress) {
  if (tuning_->generations == 0) {
    return;
  }
  if (tours_.size() == most_) {
    tours_.erase(tours_.begin());
  }
  tours_.push_back(std::make_shared<const Tour>(tour));
  if (!population_ && progress >= due_) {
    population_.emplace(tours_, *tuning_);
  }
}

SharedTour Breeder::step(const Candidates& candidates, Random& random) {
  if (!population_ || waited_++ < pause_) {
    return {};
  }
  waited_ = 0;
  SharedTour finished = population_->step(candidates, random);
  if (population_->done()) {
    population_.reset();
    bredUpTo_ = due_;
    due_ += std::min(due_, 1.0);
  }
  return finished;
}

} // namespace recocido
