#pragma once

#include <vector>

#include "recocido/graph/one_tree.hpp"

namespace recocido {

/// Prim's algorithm for the cheapest 1-tree of the complete graph: O(n^2) time, taken in slices, and O(n) memory.
class CompleteTree {
public:
  /// Requires three cities or more.
  explicit CompleteTree(Costs costs);

  /// Looks at about this many pairs of cities, or finishes.
  void grow(std::int64_t pairs);

  [[nodiscard]] bool done() const { return outside_.empty(); }
  [[nodiscard]] const Costs& costs() const { return costs_; }

  /// Complete once it is done.
  [[nodiscard]] const OneTree& tree() const { return tree_; }

private:
  void addCity();
  [[nodiscard]] bool isSurelyCostlier(const WeightedEdge& edge) const;

  Costs costs_;
  OneTree tree_;
  std::vector<WeightedEdge> outside_; ///< The cheapest edge from the tree to each city that is not yet in it.
  City newest_ = 1;
  double radius_ = 0; ///< For geographic cities: a little less than the Earth's, in units of length.
};

} // namespace recocido
