#include "recocido/proof/search/branch_and_cut.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "recocido/proof/cuts/subtours.hpp"
#include "recocido/proof/search/first_subproblem.hpp"
#include "recocido/proof/search/recorder.hpp"
#include "recocido/proof/search/rounding.hpp"

namespace recocido::proof {
namespace {

constexpr int pivotsInSlice = 50;
constexpr int mostRetries = 8;
constexpr std::size_t cutsInRecordedRound = 24;

// These are shares of `scale`.
constexpr double firstPerturbation = 1e-6;
constexpr double firstOvershoot = 1e-3;
constexpr double tolerableShortfall = 0.02;

// Cutting ends when so many rounds together close less than this share of the gap.
constexpr int tailAtRoot = 5;
constexpr double leastGainAtRoot = 0.02;
constexpr int tailInTree = 2;
constexpr double leastGainInTree = 0.05;

} // namespace

BranchAndCut::BranchAndCut(std::shared_ptr<const Problem> problem, const Tour& start, SolverOptions options)
    : problem_(std::move(problem)), options_(options), incumbent_(*problem_), pool_(problem_->size),
      separator_(pool_, problem_->required, options.recordedRounds > 0), pricing_(*problem_, pool_),
      relaxation_(*problem_, pool_) {
  if (problem_->size < 3) {
    incumbent_.offer({0, 1});
    tree_.raiseBound(incumbent_.length());
    status_ = SolverStatus::Finished;
    return;
  }
  if (!start.empty()) {
    incumbent_.offer(start);
  }
  beginNode(firstSubproblem(*problem_, start));
}

void BranchAndCut::advance() {
  switch (phase_) {
  case Phase::Load:
    return load();
  case Phase::Pivot:
    return pivot();
  case Phase::Price:
    return price();
  case Phase::Cut:
    return cut();
  case Phase::Branch:
    return branch();
  }
}

void BranchAndCut::beginNode(Subproblem subproblem) {
  relaxation_.subproblem() = std::move(subproblem);
  ++nodesBegun_;
  boundBeforeCuts_ = tree_.currentBound() * fixedOne;
  gains_.clear();
  retries_ = 0;
  phase_ = Phase::Load;
}

void BranchAndCut::endNode() {
  if (tree_.hasOpenNodes()) {
    beginNode(tree_.takeNext());
  } else {
    status_ = SolverStatus::Finished;
  }
}

void BranchAndCut::load() {
  if (tree_.bytes() + pool_.bytes() > options_.memoryLimit) {
    status_ = SolverStatus::OutOfMemory;
    return;
  }
  // Each retry perturbs the costs less, and goes further past the bound that would end the node.
  const double effort = 1 << (2 * retries_);
  perturbation_ = firstPerturbation * scale() / effort;
  relaxation_.load(perturbation_);
  cutoff_ = relaxation_.objectiveAt(incumbent_.length() - 1) + firstOvershoot * scale() * effort;
  if (options_.recordedRounds > 0) {
    // A branch's last relaxation is worth showing too, so it is solved in full.
    cutoff_ += static_cast<double>(incumbent_.length());
  }
  slicesOfPivots_ = 0;
  phase_ = Phase::Pivot;
}

void BranchAndCut::pivot() {
  solved_ = relaxation_.simplex().run(pivotsInSlice, cutoff_);
  const bool isStuck = ++slicesOfPivots_ > static_cast<int>(relaxation_.subproblem().rows.size()) + 100;
  if (solved_ != Simplex::Status::Unfinished || isStuck) {
    phase_ = Phase::Price;
  }
}

void BranchAndCut::price() {
  const bool isSolved = solved_ == Simplex::Status::Optimal;
  solution_.clear();
  if (isSolved) {
    solution_ = relaxation_.solution();
    roundSolution();
  }
  const Relaxation::Priced priced = relaxation_.price(pricing_, Simplex::blur * perturbation_);
  bound_ = priced.bound;
  const Length bound = roundUp(bound_, incumbent_.length());
  tree_.raiseBound(bound);
  if (bound == incumbent_.length()) {
    record(ending());
    tree_.close(relaxation_.duals());
    endNode();
  } else if (!isSolved || (priced.shortfall > tolerableShortfall * scale() && retries_ < mostRetries / 2)) {
    solveAgain(priced.hasNewColumns);
  } else {
    beginCutting();
  }
}

/// The bound falls short of the solution's cost, for want of some edges or of some digits in the duals.
void BranchAndCut::solveAgain(bool hasNewColumns) {
  retries_ += hasNewColumns ? 0 : 1;
  status_ = retries_ > mostRetries ? SolverStatus::Stalled : status_;
  phase_ = Phase::Load;
}

void BranchAndCut::roundSolution() {
  const Tour order = roundToTour(*problem_, solution_);
  pricing_.follow(order);
  if (incumbent_.offer(order) && !tree_.isAtRoot()) {
    eliminateEdges();
  }
}

void BranchAndCut::beginCutting() {
  gains_.push_back(std::max(0.0, toUnits(bound_ - boundBeforeCuts_)));
  boundBeforeCuts_ = std::max(boundBeforeCuts_, bound_);
  branching_.begin(relaxation_.simplex(), relaxation_.loadedColumns(), relaxation_.objectiveAt(incumbent_.length()));
  separator_.begin(Support(problem_->size, solution_), relaxation_.cuts(), /*onlyIslands=*/isTailingOff());
  phase_ = Phase::Cut;
}

void BranchAndCut::cut() {
  if (!separator_.done()) {
    separator_.advance();
    return;
  }
  const std::vector<int> cuts = separator_.takeBest();
  if (!cuts.empty()) {
    record(Outcome::Cuts, cuts);
    // A cut that was retired while the bound stood still could come and go for ever.
    if (gains_.back() > 0) {
      relaxation_.retire(gap());
    }
    relaxation_.addCuts(cuts);
    retries_ = 0;
    phase_ = Phase::Load;
  } else if (branching_.hasCandidates()) {
    phase_ = Phase::Branch;
  } else {
    solveAgain(relaxation_.loadedColumns() < static_cast<int>(relaxation_.subproblem().columns.size()));
  }
}

void BranchAndCut::branch() {
  if (!branching_.isDecided()) {
    branching_.tryNext(relaxation_.simplex());
    return;
  }
  record(Outcome::Branch, {}, relaxation_.subproblem().columns[branching_.choice()].edge);
  if (tree_.isAtRoot()) {
    rootDuals_ = relaxation_.duals();
    rootBound_ = bound_;
    eliminateEdges();
  }
  tree_.branch(relaxation_.subproblem(), branching_.choice());
  endNode();
}

void BranchAndCut::eliminateEdges() {
  pricing_.eliminate(rootDuals_, (incumbent_.length() - 1) * fixedOne - rootBound_);
}

/// How far the current node's bound is from the shortest tour known, counted as at least 1.
double BranchAndCut::gap() const {
  return static_cast<double>(std::max<Length>(1, incumbent_.length() - tree_.currentBound()));
}

/// The size of the differences that matter now: a typical edge's cost, or the gap once that is less.
double BranchAndCut::scale() const {
  return std::min(gap(), 1 + static_cast<double>(tree_.currentBound()) / problem_->size);
}

/// Whether the last few rounds of cuts have closed too little of the gap to be worth another.
bool BranchAndCut::isTailingOff() const {
  const int rounds = tree_.isAtRoot() ? tailAtRoot : tailInTree;
  // A poor tour, or none, would overstate the gap.
  const double likelyGap = std::min(gap(), 1 + 0.01 * static_cast<double>(tree_.currentBound()));
  return static_cast<int>(gains_.size()) > rounds &&
         std::accumulate(gains_.end() - rounds, gains_.end(), 0.0) <
             (tree_.isAtRoot() ? leastGainAtRoot : leastGainInTree) * likelyGap;
}

/// Why the current node's bound has reached the shortest tour known.
Outcome BranchAndCut::ending() const {
  if (solved_ == Simplex::Status::Infeasible) {
    return Outcome::Infeasible;
  }
  const bool isWhole = static_cast<City>(solution_.size()) == problem_->size;
  return isWhole && findIslands(Support(problem_->size, solution_)).empty() ? Outcome::Tour : Outcome::Bound;
}

void BranchAndCut::record(Outcome outcome, const std::vector<int>& cuts, Edge edge) {
  if (options_.recordedRounds == 0) {
    return;
  }
  const Length length = incumbent_.length();
  Round round{tree_.decisions(),
              solution_,
              std::min(tree_.currentBound(), length),
              std::min(tree_.bound(), length),
              length,
              outcome,
              {},
              static_cast<int>(cuts.size()),
              edge};
  for (std::size_t k = 0; k < std::min(cuts.size(), cutsInRecordedRound); ++k) {
    round.cuts.push_back(pool_[cuts[k]]);
  }
  addRound(record_, std::move(round), options_.recordedRounds);
}

} // namespace recocido::proof
