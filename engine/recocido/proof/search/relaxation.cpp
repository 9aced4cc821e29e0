#include "recocido/proof/search/relaxation.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace recocido::proof {
namespace {

constexpr int idleRoundsOfCut = 3;
constexpr int idleRoundsOfColumn = 30;

/// More slack than any cut can have, given the degree constraints.
constexpr double greatestSlack = 5 * maxNodes;

/// Well within `maxDual`, so that sums over all sets and edges cannot overflow.
constexpr Fixed greatestDual = maxDual >> 8U;

Fixed toFixed(double units) {
  constexpr double limit = 2 * static_cast<double>(greatestDual);
  const double scaled = units * static_cast<double>(fixedOne);
  return std::abs(scaled) <= limit ? static_cast<Fixed>(std::floor(scaled + 0.5)) : 0;
}

} // namespace

void Relaxation::load(double perturbation) {
  loadedColumns_ = static_cast<int>(subproblem_.columns.size());
  loadedBound_ = subproblem_.columnsBound;
  LinearProgram program;
  SparseMatrix ends;
  for (const Column& column : subproblem_.columns) {
    program.variables.push_back({column.reducedCost, 1.0 * column.lower, 1.0 * column.upper, column.standing});
    ends.add(column.edge.from, 1);
    ends.add(column.edge.to, 1);
    ends.endLine();
  }
  const SparseMatrix columnsAt = ends.transposed(nodes_);
  for (const Row& row : subproblem_.rows) {
    const int index = program.rows.lines();
    if (row.cut < 0) {
      for (const Entry& entry : columnsAt[index]) {
        program.rows.add(entry.index, 1);
      }
      program.rightSides.push_back(2);
      program.variables.push_back({0, 0, 0, row.standing});
    } else {
      pool_.addCoefficients(row.cut, subproblem_.columns, program.rows);
      program.rightSides.push_back(rightSideOf(pool_[row.cut]));
      program.variables.push_back({-toUnits(row.dual), -greatestSlack, 0, row.standing});
    }
    program.rows.add(loadedColumns_ + index, 1);
    program.rows.endLine();
  }
  simplex_.load(std::move(program), perturbation);
}

Relaxation::Priced Relaxation::price(const Pricing& pricing, double tolerance) {
  Priced priced;
  const std::vector<double> corrections = simplex_.duals();
  for (int index = 0; index < static_cast<int>(corrections.size()); ++index) {
    Row& row = subproblem_.rows[index];
    row.standing = simplex_.standing(loadedColumns_ + index);
    row.dual = std::clamp(row.dual + toFixed(corrections[index]), row.cut < 0 ? -greatestDual : 0, greatestDual);
    row.idleRounds = row.standing.basic && row.dual == 0 ? row.idleRounds + 1 : 0;
    priced.shortfall -= row.cut < 0 ? 0 : toUnits(row.dual) * simplex_.value(loadedColumns_ + index);
  }
  priced.bound = pricing.price(subproblem_, duals(), tolerance);
  priced.hasNewColumns = static_cast<int>(subproblem_.columns.size()) > loadedColumns_;
  priced.shortfall += toUnits(subproblem_.columnsBound - priced.bound);
  for (int index = 0; index < static_cast<int>(subproblem_.columns.size()); ++index) {
    Column& column = subproblem_.columns[index];
    double value = 0;
    if (index < loadedColumns_) {
      value = simplex_.value(index);
      column.standing = simplex_.standing(index);
      column.idleRounds = column.standing.basic || value > 0 ? 0 : column.idleRounds + 1;
    }
    priced.shortfall += column.reducedCost * (value - (column.reducedCost < 0 ? column.upper : column.lower));
  }
  return priced;
}

Duals Relaxation::duals() const {
  Duals duals;
  duals.nodes.reserve(nodes_);
  for (const Row& row : subproblem_.rows) {
    if (row.cut < 0) {
      duals.nodes.push_back(row.dual);
    } else if (row.dual > 0) {
      duals.cuts.push_back({row.cut, row.dual});
    }
  }
  return duals;
}

std::vector<int> Relaxation::cuts() const {
  std::vector<int> cuts;
  for (std::size_t index = nodes_; index < subproblem_.rows.size(); ++index) {
    cuts.push_back(subproblem_.rows[index].cut);
  }
  return cuts;
}

std::vector<EdgeValue> Relaxation::solution() const {
  std::vector<EdgeValue> solution;
  for (int index = 0; index < loadedColumns_; ++index) {
    if (const double value = simplex_.value(index); value > nearlyWhole) {
      const Edge edge = subproblem_.columns[index].edge;
      solution.push_back({edge.from, edge.to, value > 1 - nearlyWhole ? 1 : value});
    }
  }
  return solution;
}

void Relaxation::addCuts(const std::vector<int>& cuts) {
  for (const int cut : cuts) {
    subproblem_.rows.push_back({.cut = cut});
  }
}

void Relaxation::retire(double gap) {
  std::erase_if(subproblem_.rows, [](const Row& row) { return row.cut >= 0 && row.idleRounds >= idleRoundsOfCut; });
  std::erase_if(subproblem_.columns, [&](const Column& column) {
    return column.idleRounds > 0 && column.upper == 1 && column.reducedCost >= 0 &&
           (column.idleRounds >= idleRoundsOfColumn || column.reducedCost > gap);
  });
}

} // namespace recocido::proof
