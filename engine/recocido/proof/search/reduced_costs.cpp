#include "recocido/proof/search/reduced_costs.hpp"

namespace recocido::proof {

ReducedCosts::ReducedCosts(const Problem& problem, const CutPool& pool, const Duals& duals)
    : problem_(problem), totals_(duals.nodes) {
  SparseMatrix members;
  for (const CutDual& dual : duals.cuts) {
    for (const NodeSet& nodes : pool[dual.cut].sets) {
      sets_.push_back({&nodes, dual.value});
      for (const City node : nodes) {
        totals_[node] += dual.value;
        members.add(node, 1);
      }
      members.endLine();
    }
  }
  setsOf_ = members.transposed(problem.size);
  shares_ = totals_;
}

void ReducedCosts::moveTo(City node) {
  for (const Entry& entry : setsOf_[node]) {
    Set& set = sets_[entry.index];
    if (set.moves != moves_) {
      addToShares(set, -2 * set.dual);
    }
    set.moves = moves_ + 1;
  }
  ++moves_;
  if (node_ >= 0) {
    for (const Entry& entry : setsOf_[node_]) {
      if (const Set& set = sets_[entry.index]; set.moves != moves_) {
        addToShares(set, 2 * set.dual);
      }
    }
  }
  node_ = node;
}

void ReducedCosts::addToShares(const Set& set, Fixed amount) {
  for (const City node : *set.nodes) {
    shares_[node] += amount;
  }
}

} // namespace recocido::proof
