#include "recocido/proof/prover.hpp"

#include <new>
#include <utility>

namespace recocido::proof {

Prover::Prover(Reduction reduction, const Tour& start, SolverOptions options)
    : reduction_(std::move(reduction)), solver_(reduction_.problem(), reduction_.toNodes(start), options) {}

void Prover::advance(int slices) {
  try {
    for (; slices > 0 && !done(); --slices) {
      if (checker_) {
        check();
      } else {
        search();
      }
    }
  } catch (const std::bad_alloc&) {
    status_ = ProofStatus::OutOfMemory;
  }
}

void Prover::search() {
  solver_.advance(1);
  if (solver_.status() == SolverStatus::Finished) {
    // The checker sees the route and the length that we report, and not the solver's own copies of them.
    Certificate certificate = solver_.certificate();
    certificate.claim = length();
    checker_.emplace(reduction_.problem(), reduction_.toNodes(stops()), std::move(certificate));
    status_ = ProofStatus::Checking;
  } else if (solver_.done()) {
    status_ = solver_.status() == SolverStatus::OutOfMemory ? ProofStatus::OutOfMemory : ProofStatus::Stalled;
  }
}

void Prover::check() {
  checker_->advance(1);
  if (checker_->done()) {
    status_ = checker_->holds() ? ProofStatus::Proved : ProofStatus::Rejected;
  }
}

std::string faultIn(const Reduction& reduction, const Tour& stops, Certificate certificate) {
  const Tour nodes = reduction.toNodes(stops);
  if (nodes.empty() && !stops.empty()) {
    return "the tour: it does not visit each of these cities once";
  }
  Checker checker(reduction.problem(), nodes, std::move(certificate));
  while (!checker.done()) {
    checker.advance(1);
  }
  return checker.fault();
}

} // namespace recocido::proof
