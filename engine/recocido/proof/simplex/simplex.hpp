#pragma once

#include <cstdint>
#include <vector>

#include "recocido/core/random.hpp"
#include "recocido/proof/simplex/basis_inverse.hpp"
#include "recocido/proof/simplex/ratio_test.hpp"

namespace recocido::proof {

/// Where a variable stands in a basis. It is all that a later solve needs in order to go on from there.
struct Standing {
  bool basic = false;
  bool atUpper = false; ///< Which bound it is at, if it is not basic.
  float weight = 0;     ///< Its steepest-edge weight if it is basic, or 0 if that is not known.
};

struct Variable {
  double cost = 0;
  double lower = 0;
  double upper = 0;
  Standing standing;
};

/// Minimise the cost of the variables, within their bounds, so that each row's sum equals its right side.
struct LinearProgram {
  /// The last variables are the rows' slacks, in order. Each has the coefficient 1 in its own row, and no other.
  SparseMatrix rows;
  std::vector<double> rightSides;
  std::vector<Variable> variables; ///< All bounds are finite, and there is one basic variable for each row.
};

/// The dual simplex method, with steepest-edge pricing and bound flipping. Since every variable has two bounds, any
/// basis is dual feasible once each other variable is at the bound that its reduced cost favours. So there is no first
/// phase, and a solve can start from the last basis after any change of rows, columns, bounds or costs.
class Simplex {
public:
  enum class Status : std::uint8_t { Unfinished, Optimal, CutOff, Infeasible };

  /// Costs are moved at random by about `perturbation`, which breaks the ties that would stall the method. Reduced
  /// costs of up to `blur` times as much may keep the wrong sign.
  void load(LinearProgram program, double perturbation);
  static constexpr double blur = 20;

  /// Takes up to `pivots` steps, and stops early if the objective passes `cutoff`.
  Status run(int pivots, double cutoff);

  /// How far the objective rises in up to `pivots` steps, with a basic variable fixed at `value`. It changes nothing.
  double probe(int variable, double value, int pivots, double cutoff);

  /// The cost of the basic solution, less the least cost that the bounds alone allow. It rises to the optimum.
  [[nodiscard]] double objective() const { return now_.objective; }

  [[nodiscard]] double value(int variable) const { return now_.values[variable]; }
  [[nodiscard]] Standing standing(int variable) const;

  /// One for each row, for the costs as they were given. After Infeasible, they lie so far along the Farkas ray that
  /// the bound which they give is past the cutoff.
  [[nodiscard]] std::vector<double> duals() const;

  [[nodiscard]] std::int64_t pivots() const { return pivots_; }

private:
  /// What a pivot changes, besides the inverse. All but the basis have one element for each variable.
  struct Iterate {
    std::vector<int> basis;
    std::vector<double> values;
    std::vector<double> costs; ///< With the perturbation.
    std::vector<double> reducedCosts;
    std::vector<double> directions; ///< The way that it could move: 1 or -1, or 0 if it is basic or fixed.
    std::vector<double> weights;    ///< The squared length of its row of the inverse if it is basic, and otherwise -1.
    double objective = 0;
  };

  void perturb(double amount);
  void refresh();
  void factor();
  void computeReducedCosts();
  void computeValues();
  void rest(int variable, bool atUpper);
  void computeInverseRow(int position);

  Status iterate(double cutoff);
  [[nodiscard]] int chooseLeaving() const;
  void findBreakpoints(double sign);
  void flipBounds(int count);
  void updateWeights(int position, int entering);
  void moveBasics(const std::vector<double>& solved, double amount);

  LinearProgram program_;
  SparseMatrix columns_;
  int rowCount_ = 0;
  int variableCount_ = 0;
  double perturbation_ = 0;
  Random random_{1};
  BasisInverse inverse_;
  Iterate now_;
  Iterate beforeProbe_;
  bool inaccurate_ = false; ///< Whether rounding errors call for new factors.
  double rayLength_ = 0;    ///< The multiple of `inverseRow_` that shows infeasibility.
  std::int64_t pivots_ = 0;

  std::vector<double> inverseRow_;  ///< The leaving variable's row of the inverse.
  std::vector<double> pivotRow_;    ///< That row times the matrix.
  std::vector<double> pivotColumn_; ///< The inverse times the entering column.
  std::vector<double> scratch_;
  std::vector<Breakpoint> breakpoints_;
};

} // namespace recocido::proof
