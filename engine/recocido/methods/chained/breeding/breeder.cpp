#include "recocido/methods/chained/breeding/breeder.hpp"

#include <utility>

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
  if (population_ || progress < due_) {
    return;
  }
  isPastDefault_ = due_ >= 1;
  if (isPastDefault_ || std::cmp_greater_equal(tours_.size(), tuning_->fewestMembers)) {
    population_.emplace(tours_, *tuning_);
  }
  due_ += std::min(due_, 1.0);
}

SharedTour Breeder::step(const Candidates& candidates, Random& random) {
  if (!population_ || waited_++ < pause_) {
    return {};
  }
  waited_ = 0;
  SharedTour finished = population_->step(candidates, random);
  if (population_->done()) {
    population_.reset();
  }
  return finished;
}

} // namespace recocido
