#pragma once

#include <vector>

#include "recocido/proof/search/pricing.hpp"

namespace recocido::proof {

/// Solves a subproblem, and joins the simplex method's floating point to the proof's integers. The duals are kept in
/// integers, and the simplex method is given the reduced costs that they leave. So each solve only corrects the duals
/// of the last, and a second solve recovers the digits that the first has lost, however long the tour is.
class Relaxation {
public:
  Relaxation(const Problem& problem, const CutPool& pool) : nodes_(problem.size), pool_(pool) {}

  [[nodiscard]] Subproblem& subproblem() { return subproblem_; }
  [[nodiscard]] Simplex& simplex() { return simplex_; }
  [[nodiscard]] const Simplex& simplex() const { return simplex_; }

  /// So many columns, the first, are variables of the simplex method. Pricing may since have added others.
  [[nodiscard]] int loadedColumns() const { return loadedColumns_; }

  /// Hands the subproblem to the simplex method.
  void load(double perturbation);

  /// The simplex method's objective when its bound is `length`. It holds from `load` on.
  [[nodiscard]] double objectiveAt(Length length) const { return toUnits(length * fixedOne - loadedBound_); }

  struct Priced {
    Fixed bound = 0;      ///< No tour of the subproblem is shorter.
    double shortfall = 0; ///< How far that is below the cost of the solution.
    bool hasNewColumns = false;
  };

  /// Takes the basis and the duals from the simplex method, and prices all edges.
  Priced price(const Pricing& pricing, double tolerance);

  [[nodiscard]] Duals duals() const;
  [[nodiscard]] std::vector<int> cuts() const;

  /// The edges of positive value in the simplex method's solution.
  [[nodiscard]] std::vector<EdgeValue> solution() const;

  void addCuts(const std::vector<int>& cuts);

  /// Removes the cuts and columns that have been idle for some rounds, and the columns whose reduced cost exceeds
  /// `gap`.
  void retire(double gap);

private:
  City nodes_;
  const CutPool& pool_;
  Subproblem subproblem_;
  Simplex simplex_;
  int loadedColumns_ = 0;
  Fixed loadedBound_ = 0;
};

} // namespace recocido::proof
