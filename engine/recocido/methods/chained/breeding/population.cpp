#include "recocido/methods/chained/breeding/population.hpp"

#include <utility>

#include "recocido/core/portable_math.hpp"

namespace recocido {

Population::Population(std::vector<SharedTour> members, const Tuning& tuning)
    : tuning_(&tuning), members_(std::move(members)),
      crossover_(static_cast<City>(members_.front()->size()), static_cast<int>(members_.size())) {}

double Population::temperature() const {
  return tuning_->breedingHeat *
         portable::exp(-portable::log(tuning_->breedingFall) * generation_ / tuning_->generations);
}

SharedTour Population::step(const Candidates& candidates, Random& random) {
  SharedTour& member = members_[turn_];
  SharedTour finished;
  if (generation_ == 0) {
    crossover_.count(*member);
  } else if (generation_ <= tuning_->generations) {
    const Tour& donor = *members_[(turn_ + 1) % members_.size()];
    if (std::optional<Tour> child = crossover_.cross(*member, donor, candidates, temperature(), random)) {
      member = std::make_shared<const Tour>(std::move(*child));
    }
  } else {
    finished = member;
  }
  if (++turn_ == members_.size()) {
    turn_ = 0;
    ++generation_;
    for (int i = static_cast<int>(members_.size()); i > 1; --i) {
      std::swap(members_[i - 1], members_[random.below(i)]);
    }
  }
  return finished;
}

} // namespace recocido
