#pragma once

#include <vector>

#include "recocido/proof/cuts/pool.hpp"
#include "recocido/proof/problem.hpp"

namespace recocido::proof {

/// The exact reduced costs of the edges at one node, and then at another. Each takes constant time. Moving on takes
/// time for each set that is entered or left, so nodes are best visited along a short tour.
class ReducedCosts {
public:
  ReducedCosts(const Problem& problem, const CutPool& pool, const Duals& duals);

  void moveTo(City node);

  /// That of the edge from the current node to another.
  [[nodiscard]] Fixed to(City other) const {
    return (Fixed{problem_.cost(node_, other)} << fractionBits) - totals_[node_] - shares_[other];
  }

private:
  struct Set {
    const NodeSet* nodes = nullptr;
    Fixed dual = 0;
    int moves = 0; ///< The latest move that ended in it.
  };

  void addToShares(const Set& set, Fixed amount);

  const Problem& problem_;
  std::vector<Set> sets_;
  SparseMatrix setsOf_;
  std::vector<Fixed> totals_; ///< Each node's dual, plus those of the sets that hold it.
  std::vector<Fixed> shares_; ///< The same, less twice those of the sets that also hold the current node.
  City node_ = -1;
  int moves_ = 1;
};

} // namespace recocido::proof
