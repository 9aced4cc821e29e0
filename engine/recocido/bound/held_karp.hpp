#pragma once

#include <optional>
#include <vector>

#include "recocido/bound/complete_tree.hpp"
#include "recocido/graph/ascent.hpp"

namespace recocido {

inline constexpr City maxBoundCities = 20'000;

/// The Held-Karp lower bound on the length of every tour, computed in rounds. The subgradient ascent runs on a sparse
/// graph for speed. A sparse graph's 1-tree is not a valid bound, so only values from the complete graph are reported.
/// One-way costs are doubled first, and the ascent then starts from the assignment bound.
class HeldKarp {
public:
  /// Throws InputError above maxBoundCities. For an open route, pass the instance that `ringsOf` returns.
  explicit HeldKarp(SharedInstance instance);

  /// A round takes some tens of milliseconds at most. How rounds are cut into calls does not affect the result.
  void advance(int rounds);

  [[nodiscard]] bool done() const { return done_; }

  /// From 0 to 1.
  [[nodiscard]] double progress() const;

  /// The best bound so far. It never exceeds the optimum and never falls. It is 0 until the first 1-tree of the
  /// complete graph, or the assignment, has been found.
  [[nodiscard]] Length bound() const { return bound_; }

private:
  void prepare();
  void ascend();
  void confirm();
  void widenGraph(const OneTree& tree);

  SharedInstance instance_;
  Graph graph_;
  std::optional<Ascent> ascent_;
  std::optional<CompleteTree> check_;
  Length bound_ = 0;
  Length upperBound_ = 0;         ///< The greedy tour's length, which no bound can exceed.
  std::vector<double> stepSizes_; ///< One for each stage: an ascent, then a check on the complete graph.
  std::size_t stagesBegun_ = 0;
  int stepsLeft_ = 0;
  bool foundTour_ = false;
  bool done_ = false;
};

} // namespace recocido
