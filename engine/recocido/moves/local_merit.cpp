#include "recocido/moves/local_merit.hpp"

#include <utility>

namespace recocido {
namespace {

/// For each edge, the chance that it is the worst of `focus` uniform draws. Equally bad edges share the chance equally.
std::vector<double> chancesOfBeingWorst(const std::vector<double>& badness, int focus) {
  std::vector<double> sorted = badness;
  std::sort(sorted.begin(), sorted.end());
  const auto allBefore = [&](auto end) {
    double chance = 1;
    for (int drawn = 0; drawn < focus; ++drawn) {
      chance *= static_cast<double>(end - sorted.begin()) / static_cast<double>(sorted.size());
    }
    return chance;
  };
  std::vector<double> chances;
  chances.reserve(badness.size());
  for (const double value : badness) {
    const auto [first, end] = std::equal_range(sorted.begin(), sorted.end(), value);
    chances.push_back((allBefore(end) - allBefore(first)) / static_cast<double>(end - first));
  }
  return chances;
}

} // namespace

LocalMeritMove::LocalMeritMove(SharedInstance instance, Tour tour, const Settings& settings)
    : MoveBase(std::move(instance), std::move(tour), settings), focus_(settings.focus),
      scales_(std::make_shared<const std::vector<double>>(localScales(*instance_))), badness_(tour_.size()) {
  for (City edge = 0; edge < cities(); ++edge) {
    measure(edge);
  }
}

void LocalMeritMove::useFormula(const Settings& settings, const FormulaConstants& constants) {
  if (!settings.merit.empty()) {
    merit_.emplace(instance_, Formula(FormulaKind::Merit, settings.merit, constants));
    for (City edge = 0; edge < cities(); ++edge) {
      measure(edge);
    }
  }
}

void LocalMeritMove::measure(City edge) {
  const City from = tour_[edge];
  const City to = cityAt(tour_, edge + 1);
  if (!merit_) {
    badness_[edge] = static_cast<double>(instance_->distance(from, to)) / ((*scales_)[from] + (*scales_)[to]);
  } else if (!failed_) {
    // After a failure the formula is left alone, so that it keeps the values that caused it.
    const double merit = merit_->of(from, to);
    failed_ = std::isnan(merit);
    badness_[edge] = failed_ ? 0 : -merit;
  }
}

void LocalMeritMove::apply(Block block) {
  if (block.size > 1) {
    const City lastEdge = block.start + block.size - 1;
    reverseBlock(tour_, block);
    std::reverse(badness_.begin() + block.start, badness_.begin() + lastEdge);
    measure(block.start - 1);
    measure(lastEdge);
  }
}

void LocalMeritMove::afterTurning(Block block, TurningCosts& costs) {
  costs.follow(tour_, block);
  for (City edge = block.start; edge < block.start + block.size - 1; ++edge) {
    measure(edge);
  }
}

void LocalMeritMove::describe(Block block, Step& step) const {
  describeRewiring(*instance_, StepKind::Block, rewiring(block), citiesOf(tour_, block), step);
}

std::vector<double> LocalMeritMove::cutChances() const {
  const std::vector<double> worst = chancesOfBeingWorst(badness_, focus_);
  std::vector<double> chances(worst.size());
  for (City edge = 0; edge < cities(); ++edge) {
    // Nothing changes if the other cut falls on this edge, or on one beside it.
    const double clash = worst[wrap(edge + cities() - 1)] + worst[edge] + worst[wrap(edge + 1)];
    chances[edge] = 2 * worst[edge] * std::max(0.0, 1 - clash);
  }
  return chances;
}

} // namespace recocido
