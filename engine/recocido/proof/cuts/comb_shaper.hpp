#pragma once

#include <array>
#include <vector>

#include "recocido/proof/cuts/support.hpp"

namespace recocido::proof {

/// Finds broken combs by local search. It moves nodes into and out of a comb's sets, so that the edges which leave them
/// add up to less. The graph must not be a shrunk one.
class CombShaper {
public:
  explicit CombShaper(const Support& support);

  /// Reshapes a comb, and adds the result to `cuts` if the solution breaks it.
  void addReshaped(const Cut& comb, std::vector<Cut>& cuts);

  /// The same for the comb whose teeth grow from the heaviest edges that leave this handle.
  void addCombWithHandle(const NodeSet& handle, std::vector<Cut>& cuts);

private:
  void addSet(const NodeSet& nodes);
  void removeTooth(int tooth);
  void finish(std::vector<Cut>& cuts);
  void clear();

  double improve(int set, bool adding);
  void pull(City node, double value);
  City takeMostPulled(int set);

  [[nodiscard]] bool holds(int set, City node) const { return set == 0 ? inHandle_[node] != 0 : toothOf_[node] == set; }
  [[nodiscard]] bool canMove(int set, City node) const;
  void move(int set, City node);

  const Support& support_;
  std::vector<NodeSet> sets_;             ///< Set 0 is the handle, and the others are the teeth.
  std::vector<int> inHandle_;             ///< For each node, 1 or 0.
  std::vector<int> toothOf_;              ///< For each node, its tooth or 0.
  std::vector<std::array<int, 2>> sides_; ///< How many nodes each tooth has outside the handle, and inside.
  std::vector<double> pulls_;             ///< The value of each node's edges to the side that it would move to.
  NodeSet pulled_;                        ///< The nodes whose pull is not 0.
  NodeSet moved_;
};

} // namespace recocido::proof
