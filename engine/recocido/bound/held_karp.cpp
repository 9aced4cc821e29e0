#include "recocido/bound/held_karp.hpp"

#include <algorithm>
#include <utility>

#include "recocido/core/input_error.hpp"
#include "recocido/graph/greedy.hpp"
#include "recocido/graph/legs.hpp"
#include "recocido/graph/near_edges.hpp"
#include "recocido/problem/tour.hpp"

namespace recocido {
namespace {

constexpr Neighbourhood neighbourhood{5, 2};
constexpr double momentum = 0.95;
constexpr int stepsPerStage = 150;

// The work allowed in one round: cities times steps of the ascent, or pairs of cities in the complete graph.
constexpr int ascentWorkPerRound = 100'000;
constexpr int pairsPerRound = 4'000'000;

/// The step size of each stage, in units of length, for an instance that has a tour of this length.
std::vector<double> planStepSizes(const Instance& instance, Length length) {
  const City cities = instance.size();
  const Doubling* const doubling = instance.doubling();
  const double meanEdge = doubling != nullptr ? legSpacing(*doubling) : static_cast<double>(length) / cities;
  // Reduced costs can be tiny inside clusters, when the penalties must still close the whole gap between them.
  const double largest =
      std::max(30 * meanEdge, doubling != nullptr ? 30 * static_cast<double>(length - doubling->offset()) / cities : 0);
  // Three quickly shrinking step sizes give a useful bound early.
  std::vector<double> stepSizes{meanEdge / 2, meanEdge / 10, meanEdge / 50};
  // Then the step size shrinks slowly, from a size large enough to shift the penalties of whole clusters. On small
  // instances, where the bound may reach the optimum, it goes on down to a fraction of a unit.
  const double shrink = cities <= 3'000 ? 0.75 : 0.55;
  const double coarseEnd = meanEdge / 3'000;
  const double end = cities <= 500 ? std::min(coarseEnd, 0.01) : coarseEnd;
  for (double stepSize = largest; stepSize > end;) {
    stepSizes.push_back(stepSize);
    stepSize *= shrink;
  }
  return stepSizes;
}

} // namespace

HeldKarp::HeldKarp(SharedInstance instance) : instance_(std::move(instance)) {
  const City cities = instance_->size();
  const City given = instance_->withoutDummy() ? cities - 1 : cities;
  if (given > maxBoundCities) {
    refuse("the lower bound is offered for up to {0} cities, and there are {1}", maxBoundCities, given);
  }
  if (cities <= 3) {
    Tour backwards = fileOrder(cities);
    std::reverse(backwards.begin(), backwards.end());
    bound_ = std::min(tourLength(*instance_, fileOrder(cities)), tourLength(*instance_, backwards));
    done_ = true;
  }
}

void HeldKarp::advance(int rounds) {
  for (; rounds > 0 && !done(); --rounds) {
    if (!ascent_) {
      prepare();
    } else if (check_) {
      confirm();
    } else {
      ascend();
    }
  }
}

double HeldKarp::progress() const {
  return done_ ? 1 : static_cast<double>(stagesBegun_) / static_cast<double>(stepSizes_.size() + 1);
}

void HeldKarp::prepare() {
  if (instance_->oneWay()) {
    instance_ = doubled(instance_);
    bound_ = std::max<Length>(0, instance_->doubling()->offset());
    return;
  }
  const Instance& instance = *instance_;
  const Graph near(instance, nearEdges(instance, fileOrder(instance.size()), neighbourhood));
  const Tour tour = greedyTour(instance, near);
  graph_ = withTour(instance, near, tour);
  upperBound_ = tourLength(instance, tour);
  stepSizes_ = planStepSizes(instance, upperBound_);
  check_.emplace(ascent_.emplace(instance_, momentum).best());
}

void HeldKarp::ascend() {
  for (int steps = ascentWorkPerRound / instance_->size(); steps > 0 && stepsLeft_ > 0; --steps) {
    foundTour_ = !ascent_->step(graph_, stepSizes_[stagesBegun_ - 1]);
    stepsLeft_ = foundTour_ ? 0 : stepsLeft_ - 1;
  }
  if (stepsLeft_ == 0) {
    check_.emplace(ascent_->best());
  }
}

void HeldKarp::confirm() {
  check_->grow(pairsPerRound);
  if (!check_->done()) {
    return;
  }
  const Length value = valueOf(check_->tree(), check_->costs());
  const Length scale = check_->costs().scale();
  const Length offset = instance_->doubling() != nullptr ? instance_->doubling()->offset() : -instance_->toll();
  bound_ = std::max(bound_, (value + scale - 1) / scale + offset);
  const bool isOptimal = bound_ == upperBound_ || (foundTour_ && value == ascent_->bestValue());
  ascent_->revalue(value);
  widenGraph(check_->tree());
  check_.reset();
  done_ = isOptimal || stagesBegun_ == stepSizes_.size();
  ++stagesBegun_;
  stepsLeft_ = stepsPerStage;
}

void HeldKarp::widenGraph(const OneTree& tree) {
  std::vector<Edge> edges = graph_.edges();
  for (const WeightedEdge& edge : tree) {
    edges.push_back({edge.from, edge.to});
  }
  graph_ = Graph(*instance_, edges);
}

} // namespace recocido
