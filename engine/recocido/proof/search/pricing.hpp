#pragma once

#include <vector>

#include "recocido/proof/cuts/pool.hpp"
#include "recocido/proof/problem.hpp"
#include "recocido/proof/search/subproblem.hpp"

namespace recocido::proof {

/// Keeps account, in integers, of every edge that a shorter tour could use, though only a few of them are columns.
class Pricing {
public:
  Pricing(const Problem& problem, const CutPool& pool);

  /// Any order of the nodes gives true results, but a short tour gives them sooner.
  void follow(const Tour& order) { order_ = order; }

  /// Returns the bound that the duals give over all edges, and updates the subproblem's reduced costs and
  /// `columnsBound`. For each node, the best other edge becomes a column if its reduced cost is below -`tolerance`.
  Fixed price(Subproblem& subproblem, const Duals& duals, double tolerance) const;

  /// Forgets for good each edge whose reduced cost exceeds `room`. The duals must hold for the whole tree.
  void eliminate(const Duals& duals, Fixed room);

private:
  const Problem& problem_;
  const CutPool& pool_;
  Tour order_;
  std::vector<NodeSet> partners_; ///< For each node, the lower nodes to which it still has an edge.
};

} // namespace recocido::proof
