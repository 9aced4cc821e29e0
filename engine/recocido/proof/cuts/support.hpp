#pragma once

#include <vector>

#include "recocido/proof/record.hpp"
#include "recocido/proof/simplex/sparse_matrix.hpp"

namespace recocido::proof {

using NodeSet = std::vector<City>;

/// A value this near to 0 or 1 counts as whole.
inline constexpr double nearlyWhole = 1e-6;

/// A cut must be broken by this much to be worth adding.
inline constexpr double leastViolation = 1e-3;

/// Disjoint sets of nodes, which can be merged.
class Partition {
public:
  explicit Partition(City size);

  /// The least node of this node's set.
  City find(City node);

  /// Returns false if the two were in one set already.
  bool merge(City a, City b);

private:
  std::vector<City> parents_;
};

/// The support graph of a relaxed solution: its edges of positive value. A node may stand for a set of the problem's
/// nodes that has been shrunk to one.
class Support {
public:
  Support(City size, std::vector<EdgeValue> edges);

  [[nodiscard]] City size() const { return neighbours_.lines(); }
  [[nodiscard]] const std::vector<EdgeValue>& edges() const { return edges_; }
  [[nodiscard]] std::span<const Entry> neighbours(City node) const { return neighbours_[node]; }

  /// The graph with each set shrunk to one node, and parallel edges added up.
  [[nodiscard]] Support shrunk(Partition& partition) const;

  /// The problem's nodes for which these stand.
  [[nodiscard]] NodeSet expand(const NodeSet& nodes) const;

private:
  std::vector<EdgeValue> edges_;
  SparseMatrix neighbours_;
  SparseMatrix members_;
};

} // namespace recocido::proof
