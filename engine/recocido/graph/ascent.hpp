#pragma once

#include <limits>
#include <vector>

#include "recocido/graph/one_tree.hpp"

namespace recocido {

/// Held and Karp's subgradient ascent: a city with more than two edges in the cheapest 1-tree gets costlier and a leaf
/// gets cheaper, which raises the tree's value towards the length of the shortest tour.
class Ascent {
public:
  /// `momentum` is the share of each direction that carries over to the next, which damps zigzags.
  Ascent(SharedInstance instance, double momentum);

  /// Moves the penalties by `stepSize`, in units of length, for each edge too many or too few. Returns false, and moves
  /// nothing, if the tree is a tour.
  bool step(const Graph& graph, double stepSize);

  /// The penalties whose tree had the highest value.
  [[nodiscard]] const Costs& best() const { return best_; }
  [[nodiscard]] Length bestValue() const { return bestValue_; }

  /// For a graph that has grown: the best penalties are worth only `value` in it.
  void revalue(Length value) { bestValue_ = value; }

private:
  Costs latest_;
  Costs best_;
  Length bestValue_ = std::numeric_limits<Length>::min();
  std::vector<double> direction_;
  double momentum_;
};

} // namespace recocido
