#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>

#include "recocido/proof/certificate.hpp"
#include "recocido/proof/problem.hpp"
#include "recocido/proof/record.hpp"

namespace recocido::proof {

struct SolverOptions {
  /// The search stops once its tree and its cuts take this many bytes.
  std::size_t memoryLimit = std::size_t{150} << 20U;

  /// The most rounds to keep in the record. Recording makes the search slower
  /// and changes its course, but not the length that it proves.
  int recordedRounds = 0;
};

enum class SolverStatus : std::uint8_t {
  Searching,
  Finished,    ///< `tour` is optimal, or is empty and there is no tour. `certificate` shows it.
  OutOfMemory, ///< The search has stopped, and `bound` and `tour` stand.
  Stalled,     ///< The same, because rounding errors left a branch that could be neither ended nor split.
};

struct SolverCounts {
  std::int64_t nodes = 0;  ///< The nodes of the tree that have been taken up.
  std::int64_t cuts = 0;   ///< The distinct cuts that have been added.
  std::int64_t pivots = 0; ///< The steps of the simplex method.
};

class BranchAndCut;

/// Finds a shortest tour by branch and cut, with a certificate. Its course is the same on every platform.
class Solver {
public:
  /// `start` is a tour of the problem's nodes, or is empty. One that uses a forbidden pair or lacks a required edge
  /// only suggests edges.
  Solver(std::shared_ptr<const Problem> problem, const Tour& start, SolverOptions options = {});
  Solver(Solver&&) noexcept;
  Solver& operator=(Solver&&) noexcept;
  ~Solver();

  /// A slice takes some tens of milliseconds at most, and often far less. How slices are cut into calls does not affect
  /// the result.
  void advance(int slices);

  [[nodiscard]] SolverStatus status() const;
  [[nodiscard]] bool done() const { return status() != SolverStatus::Searching; }

  /// The shortest tour known, starting at node 0. It is empty if none is known.
  [[nodiscard]] const Tour& tour() const;

  /// The length of `tour`. While there is no tour, it is 1 more than the number of nodes times the greatest cost.
  [[nodiscard]] Length length() const;

  /// No tour is shorter than this. It is worked out in integers, never falls, and equals `length` once Finished.
  [[nodiscard]] Length bound() const;

  [[nodiscard]] SolverCounts counts() const;

  /// The proof that no tour is shorter than `length`, with only the cuts that it needs. Requires Finished.
  [[nodiscard]] Certificate certificate() const;

  [[nodiscard]] const Record& record() const;

private:
  std::unique_ptr<BranchAndCut> search_;
};

} // namespace recocido::proof
