#include "recocido/proof/search/pricing.hpp"

#include <algorithm>

#include "recocido/proof/search/reduced_costs.hpp"

namespace recocido::proof {

Pricing::Pricing(const Problem& problem, const CutPool& pool)
    : problem_(problem), pool_(pool), partners_(problem.size) {
  for (City node = 0; node < problem.size; ++node) {
    order_.push_back(node);
    partners_[node].reserve(node);
    for (City other = 0; other < node; ++other) {
      if (problem.cost(node, other) != forbidden) {
        partners_[node].push_back(other);
      }
    }
  }
}

Fixed Pricing::price(Subproblem& subproblem, const Duals& duals, double tolerance) const {
  Fixed bound = 0;
  for (const Fixed dual : duals.nodes) {
    bound += 2 * dual;
  }
  for (const CutDual& dual : duals.cuts) {
    bound += dual.value * rightSideOf(pool_[dual.cut]);
  }
  SparseMatrix higherEnds;
  for (const Column& column : subproblem.columns) {
    higherEnds.add(std::max(column.edge.from, column.edge.to), 1);
    higherEnds.endLine();
  }
  const SparseMatrix columnsAt = higherEnds.transposed(problem_.size);

  ReducedCosts reducedCosts(problem_, pool_, duals);
  std::vector<City> hasColumnTo(problem_.size, -1);
  Fixed outside = 0; // What the edges that are not columns take from the bound.
  for (const City node : order_) {
    reducedCosts.moveTo(node);
    for (const Entry& entry : columnsAt[node]) {
      Column& column = subproblem.columns[entry.index];
      const City other = std::min(column.edge.from, column.edge.to);
      const Fixed reducedCost = reducedCosts.to(other);
      column.reducedCost = toUnits(reducedCost);
      bound += (reducedCost < 0 ? column.upper : column.lower) == 1 ? reducedCost : 0;
      hasColumnTo[other] = node;
    }
    Fixed least = 0;
    City best = 0;
    for (const City other : partners_[node]) {
      if (const Fixed reducedCost = reducedCosts.to(other); reducedCost < 0 && hasColumnTo[other] != node) {
        outside += reducedCost;
        if (reducedCost < least) {
          least = reducedCost;
          best = other;
        }
      }
    }
    if (toUnits(least) < -tolerance) {
      subproblem.columns.push_back({{node, best}, toUnits(least), {}});
      bound += least;
      outside -= least;
    }
  }
  subproblem.columnsBound = bound;
  return bound + outside;
}

void Pricing::eliminate(const Duals& duals, Fixed room) {
  ReducedCosts reducedCosts(problem_, pool_, duals);
  for (const City node : order_) {
    reducedCosts.moveTo(node);
    NodeSet kept;
    for (const City other : partners_[node]) {
      if (reducedCosts.to(other) <= room) {
        kept.push_back(other);
      }
    }
    partners_[node].swap(kept);
  }
}

} // namespace recocido::proof
