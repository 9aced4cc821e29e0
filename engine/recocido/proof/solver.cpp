#include "recocido/proof/solver.hpp"

#include <algorithm>
#include <utility>

#include "recocido/proof/search/branch_and_cut.hpp"

namespace recocido::proof {

Solver::Solver(std::shared_ptr<const Problem> problem, const Tour& start, SolverOptions options)
    : search_(std::make_unique<BranchAndCut>(std::move(problem), start, options)) {}

Solver::Solver(Solver&&) noexcept = default;
Solver& Solver::operator=(Solver&&) noexcept = default;
Solver::~Solver() = default;

void Solver::advance(int slices) {
  for (; slices > 0 && !done(); --slices) {
    search_->advance();
  }
}

SolverStatus Solver::status() const { return search_->status_; }
const Tour& Solver::tour() const { return search_->incumbent_.tour(); }
Length Solver::length() const { return search_->incumbent_.length(); }
Length Solver::bound() const { return std::min(search_->tree_.bound(), length()); }
const Record& Solver::record() const { return search_->record_; }

SolverCounts Solver::counts() const {
  return {search_->nodesBegun_, search_->pool_.size(), search_->relaxation_.simplex().pivots()};
}

Certificate Solver::certificate() const {
  Certificate certificate;
  certificate.claim = length();
  if (!search_->tree_.isAtRoot()) {
    certificate.steps.push_back({StepKind::Narrow, {}, search_->rootDuals_});
  }
  if (search_->problem_->size >= 3) {
    search_->tree_.writeTo(certificate, search_->pool_);
  }
  return certificate;
}

} // namespace recocido::proof
