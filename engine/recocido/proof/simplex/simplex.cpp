#include "recocido/proof/simplex/simplex.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace recocido::proof {
namespace {

constexpr double primalTolerance = 1e-7;
constexpr double leastPivot = 1e-9;
constexpr double relativeError = 1e-12;
constexpr double leastWeight = 1e-4;
constexpr double notBasic = -1;
constexpr int pivotsBetweenFactors = 50;

void addMultiple(std::vector<double>& sum, std::span<const Entry> line, double multiple) {
  for (const Entry& entry : line) {
    sum[entry.index] += multiple * entry.value;
  }
}

double squaredLength(const std::vector<double>& v) {
  double sum = 0;
  for (const double element : v) {
    sum += element * element;
  }
  return sum;
}

} // namespace

void Simplex::load(LinearProgram program, double perturbation) {
  program_ = std::move(program);
  rowCount_ = program_.rows.lines();
  variableCount_ = static_cast<int>(program_.variables.size());
  columns_ = program_.rows.transposed(variableCount_);
  rayLength_ = 0;
  now_.basis.clear();
  for (auto* list : {&now_.values, &now_.costs, &now_.directions, &now_.weights}) {
    list->assign(variableCount_, 0);
  }
  for (int j = 0; j < variableCount_; ++j) {
    const Variable& variable = program_.variables[j];
    if (variable.standing.basic) {
      now_.basis.push_back(j);
      now_.weights[j] = variable.standing.weight;
    } else {
      rest(j, variable.standing.atUpper);
    }
    now_.costs[j] = variable.cost;
  }
  perturb(perturbation);
  refresh();
}

/// Moves each cost outside the basis in the direction that keeps it there.
void Simplex::perturb(double amount) {
  perturbation_ = amount;
  for (int j = 0; j < variableCount_; ++j) {
    now_.costs[j] += now_.directions[j] * amount * (1 + random_.unit());
  }
}

/// Works everything out afresh from the basis, which clears the rounding errors of the updates.
void Simplex::refresh() {
  factor();
  computeReducedCosts();
  computeValues();
  inaccurate_ = false;
}

void Simplex::factor() {
  while (!inverse_.factor(columns_, now_.basis)) {
    // Slacks take the places of dependent columns.
    for (int j = 0; j < variableCount_; ++j) {
      if (now_.weights[j] != notBasic) {
        rest(j, false);
      }
    }
    for (int position = 0; position < rowCount_; ++position) {
      int& variable = now_.basis[position];
      variable = variable < 0 ? variableCount_ - rowCount_ + position : variable;
      now_.directions[variable] = now_.weights[variable] = 0;
    }
  }
  for (int position = 0; position < rowCount_; ++position) {
    if (double& weight = now_.weights[now_.basis[position]]; weight == 0) {
      computeInverseRow(position);
      weight = squaredLength(inverseRow_);
    }
  }
}

void Simplex::computeReducedCosts() {
  scratch_.resize(rowCount_);
  for (int position = 0; position < rowCount_; ++position) {
    scratch_[position] = now_.costs[now_.basis[position]];
  }
  inverse_.solveTransposed(scratch_);
  for (const double dual : scratch_) {
    // A perturbation that is lost in the duals' rounding errors would break no ties.
    if (const double error = relativeError * std::abs(dual); error > perturbation_) {
      perturb(10 * error);
    }
  }
  now_.reducedCosts = now_.costs;
  for (int row = 0; row < rowCount_; ++row) {
    addMultiple(now_.reducedCosts, program_.rows[row], -scratch_[row]);
  }
  // A wrong sign is put right by the other bound or, if it is slight, by a further perturbation.
  for (int j = 0; j < variableCount_; ++j) {
    const double margin = now_.reducedCosts[j] * now_.directions[j];
    if (margin < -blur * perturbation_) {
      rest(j, now_.directions[j] > 0);
    } else if (margin < 0) {
      const double shift = now_.directions[j] * (perturbation_ * random_.unit() - margin);
      now_.costs[j] += shift;
      now_.reducedCosts[j] += shift;
    }
  }
}

void Simplex::computeValues() {
  scratch_ = program_.rightSides;
  for (int j = 0; j < variableCount_; ++j) {
    if (now_.weights[j] == notBasic && now_.values[j] != 0) {
      addMultiple(scratch_, columns_[j], -now_.values[j]);
    }
  }
  inverse_.solve(scratch_);
  for (int position = 0; position < rowCount_; ++position) {
    now_.values[now_.basis[position]] = scratch_[position];
  }
  now_.objective = 0;
  for (int j = 0; j < variableCount_; ++j) {
    const Variable& variable = program_.variables[j];
    now_.objective += variable.cost * (now_.values[j] - (variable.cost < 0 ? variable.upper : variable.lower));
  }
}

/// Puts a variable outside the basis, at one of its bounds.
void Simplex::rest(int variable, bool atUpper) {
  const Variable& bounds = program_.variables[variable];
  now_.values[variable] = atUpper ? bounds.upper : bounds.lower;
  now_.directions[variable] = bounds.lower == bounds.upper ? 0 : atUpper ? -1 : 1;
  now_.weights[variable] = notBasic;
}

void Simplex::computeInverseRow(int position) {
  inverseRow_.assign(rowCount_, 0);
  inverseRow_[position] = 1;
  inverse_.solveTransposed(inverseRow_);
}

Simplex::Status Simplex::run(int pivots, double cutoff) {
  Status status = Status::Unfinished;
  for (; pivots > 0 && status == Status::Unfinished; --pivots) {
    if (inaccurate_ || inverse_.replacements() >= pivotsBetweenFactors) {
      refresh();
    }
    status = iterate(cutoff);
  }
  return status;
}

double Simplex::probe(int variable, double value, int pivots, double cutoff) {
  if (inverse_.replacements() > 0) {
    refresh();
  }
  beforeProbe_ = now_;
  Variable& fixed = program_.variables[variable];
  const Variable original = fixed;
  fixed.lower = fixed.upper = value;
  while (pivots-- > 0 && !inaccurate_ && iterate(cutoff) == Status::Unfinished) {
  }
  const double rise = std::min(now_.objective, cutoff) - beforeProbe_.objective;
  fixed = original;
  std::swap(now_, beforeProbe_);
  inverse_.undoReplacements();
  inaccurate_ = false;
  rayLength_ = 0;
  return rise;
}

/// One pivot: a basic variable that is out of its bounds leaves the basis, and another enters.
Simplex::Status Simplex::iterate(double cutoff) {
  const int position = chooseLeaving();
  if (position < 0) {
    return Status::Optimal;
  }
  if (now_.objective > cutoff) {
    return Status::CutOff;
  }
  const int leaving = now_.basis[position];
  const bool isAbove = now_.values[leaving] > program_.variables[leaving].upper;
  const double bound = isAbove ? program_.variables[leaving].upper : program_.variables[leaving].lower;
  const double sign = isAbove ? 1 : -1;

  computeInverseRow(position);
  findBreakpoints(sign);
  const DualStep step = chooseStep(breakpoints_, std::abs(now_.values[leaving] - bound), perturbation_ / 100,
                                   2 * (cutoff - now_.objective));
  if (step.entering < 0) {
    rayLength_ = sign * step.length;
    now_.objective += step.rise;
    return Status::Infeasible;
  }

  pivotColumn_.assign(rowCount_, 0);
  addMultiple(pivotColumn_, columns_[step.entering], 1);
  inverse_.solve(pivotColumn_);
  const double pivot = pivotColumn_[position];
  inaccurate_ = std::abs(pivot - pivotRow_[step.entering]) > 1e-6 * std::abs(pivot);
  if (inaccurate_ && (inverse_.replacements() > 0 || pivot == 0)) {
    return Status::Unfinished;
  }

  const double dualChange = sign * step.length;
  for (int j = 0, count = variableCount_; j < count; ++j) {
    now_.reducedCosts[j] -= dualChange * pivotRow_[j];
  }
  now_.costs[step.entering] -= std::exchange(now_.reducedCosts[step.entering], 0);
  now_.reducedCosts[leaving] = -dualChange;
  now_.objective += step.rise;

  flipBounds(step.flips);
  const double primalChange = (now_.values[leaving] - bound) / pivot;
  moveBasics(pivotColumn_, primalChange);
  now_.values[step.entering] += primalChange;

  updateWeights(position, step.entering);
  rest(leaving, isAbove);
  now_.directions[step.entering] = 0;
  now_.basis[position] = step.entering;
  inverse_.replace(position, pivotColumn_);
  ++pivots_;
  return Status::Unfinished;
}

/// The position whose variable is furthest out of bounds for its weight, or -1 if all are within them.
int Simplex::chooseLeaving() const {
  int best = -1;
  double steepest = 0;
  for (int position = 0; position < rowCount_; ++position) {
    const int j = now_.basis[position];
    const Variable& variable = program_.variables[j];
    const double excess = std::max(variable.lower - now_.values[j], now_.values[j] - variable.upper);
    if (excess > primalTolerance && excess * excess > steepest * now_.weights[j]) {
      steepest = excess * excess / now_.weights[j];
      best = position;
    }
  }
  return best;
}

void Simplex::findBreakpoints(double sign) {
  pivotRow_.assign(variableCount_, 0);
  for (int row = 0; row < rowCount_; ++row) {
    if (std::abs(inverseRow_[row]) > 1e-13) {
      addMultiple(pivotRow_, program_.rows[row], inverseRow_[row]);
    }
  }
  breakpoints_.clear();
  for (int j = 0, count = variableCount_; j < count; ++j) {
    if (const double rate = sign * pivotRow_[j] * now_.directions[j]; rate > leastPivot) {
      const Variable& variable = program_.variables[j];
      const double distance = std::max(0.0, now_.reducedCosts[j] * now_.directions[j]);
      breakpoints_.push_back({j, distance, rate, variable.upper - variable.lower});
    }
  }
}

void Simplex::flipBounds(int count) {
  if (count == 0) {
    return;
  }
  scratch_.assign(rowCount_, 0);
  for (int k = 0; k < count; ++k) {
    const int j = breakpoints_[k].variable;
    addMultiple(scratch_, columns_[j], now_.directions[j] * breakpoints_[k].range);
    rest(j, now_.directions[j] > 0);
  }
  inverse_.solve(scratch_);
  moveBasics(scratch_, 1);
}

void Simplex::moveBasics(const std::vector<double>& solved, double amount) {
  for (int position = 0; position < rowCount_; ++position) {
    now_.values[now_.basis[position]] -= amount * solved[position];
  }
}

/// Forrest and Goldfarb's update of the steepest-edge weights.
void Simplex::updateWeights(int position, int entering) {
  const double reciprocal = 1 / pivotColumn_[position];
  const double leavingWeight = squaredLength(inverseRow_);
  scratch_ = inverseRow_;
  inverse_.solve(scratch_);
  for (int k = 0; k < rowCount_; ++k) {
    const double ratio = pivotColumn_[k] * reciprocal;
    double& weight = now_.weights[now_.basis[k]];
    weight = std::max(leastWeight, weight + ratio * (ratio * leavingWeight - 2 * scratch_[k]));
  }
  now_.weights[entering] = std::max(leastWeight, leavingWeight * reciprocal * reciprocal);
}

Standing Simplex::standing(int variable) const {
  const double weight = now_.weights[variable];
  return {weight != notBasic, now_.directions[variable] < 0, static_cast<float>(std::clamp(weight, 0.0, 1e30))};
}

std::vector<double> Simplex::duals() const {
  std::vector<double> duals(rowCount_);
  for (int position = 0; position < rowCount_; ++position) {
    duals[position] = program_.variables[now_.basis[position]].cost;
  }
  inverse_.solveTransposed(duals);
  for (int row = 0; row < rowCount_ && rayLength_ != 0; ++row) {
    duals[row] += rayLength_ * inverseRow_[row];
  }
  return duals;
}

} // namespace recocido::proof
