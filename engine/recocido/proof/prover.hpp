#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "recocido/proof/checker.hpp"
#include "recocido/proof/reduction.hpp"
#include "recocido/proof/solver.hpp"

namespace recocido::proof {

enum class ProofStatus : std::uint8_t {
  Searching,
  Checking,
  Proved, ///< The checker has passed the proof: `stops` is optimal, or is empty and there is no route.
  OutOfMemory,
  Stalled,
  Rejected, ///< The checker found a fault in the solver's proof. That is a bug in the solver.
};

/// Finds the shortest route and has its proof checked. Like a run, it is deterministic and advances in slices.
class Prover {
public:
  /// `start` is the best route known, or is empty.
  Prover(Reduction reduction, const Tour& start, SolverOptions options = {});

  void advance(int slices);

  [[nodiscard]] ProofStatus status() const { return status_; }
  [[nodiscard]] bool done() const { return status_ != ProofStatus::Searching && status_ != ProofStatus::Checking; }

  /// The shortest route known, and its length. The length means nothing while the route is empty.
  [[nodiscard]] Tour stops() const { return reduction_.toStops(solver_.tour()); }
  [[nodiscard]] Length length() const { return solver_.length(); }

  /// No route is shorter than this. Until the status is Proved, that rests on the solver alone.
  [[nodiscard]] Length bound() const { return status_ == ProofStatus::Rejected ? 0 : solver_.bound(); }

  [[nodiscard]] const Reduction& reduction() const { return reduction_; }
  [[nodiscard]] const Solver& solver() const { return solver_; }

  /// Null until the search has finished.
  [[nodiscard]] const Checker* checker() const { return checker_ ? &*checker_ : nullptr; }

private:
  void search();
  void check();

  Reduction reduction_;
  Solver solver_;
  std::optional<Checker> checker_;
  ProofStatus status_ = ProofStatus::Searching;
};

/// Why the certificate does not prove these stops optimal, or "" if it does. With no stops, it must prove that there is
/// no route.
std::string faultIn(const Reduction& reduction, const Tour& stops, Certificate certificate);

} // namespace recocido::proof
