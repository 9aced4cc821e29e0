#pragma once

#include <cstddef>
#include <vector>

#include "recocido/proof/cuts/pool.hpp"
#include "recocido/proof/record.hpp"
#include "recocido/proof/search/subproblem.hpp"

namespace recocido::proof {

/// The tree of branches. One node is the current one, which at first is the root. Others are open, and wait their turn.
class Tree {
public:
  [[nodiscard]] bool isAtRoot() const { return current_ == 0; }

  /// The branches that lead from the root to the current node.
  [[nodiscard]] std::vector<Decision> decisions() const;

  [[nodiscard]] Length currentBound() const { return nodes_[current_].bound; }
  void raiseBound(Length bound);

  /// The least bound of the current node and the open ones.
  [[nodiscard]] Length bound() const;

  /// Ends the current node, whose bound the duals prove.
  void close(const Duals& duals);

  /// Splits the current node into two open ones, on the edge of one of its columns.
  void branch(const Subproblem& subproblem, int column);

  [[nodiscard]] bool hasOpenNodes() const { return !open_.empty(); }

  /// Makes the open node of least bound the current one, and returns its subproblem. Of equals, it takes the newest.
  Subproblem takeNext();

  /// Adds the tree's steps to a certificate, and then the cuts to which all its steps refer.
  void writeTo(Certificate& certificate, const CutPool& pool) const;

  [[nodiscard]] std::size_t bytes() const { return bytes_; }

private:
  struct Node {
    Length bound = 0;
    int parent = 0;
    int firstChild = 0; ///< The child without the edge. The next node is the child with it.
    Step step;
    Subproblem subproblem; ///< Only while it is open.
  };

  [[nodiscard]] std::vector<int>::const_iterator leastOpen() const;

  std::vector<Node> nodes_{1};
  std::vector<int> open_;
  int current_ = 0;
  std::size_t bytes_ = 0;
};

} // namespace recocido::proof
