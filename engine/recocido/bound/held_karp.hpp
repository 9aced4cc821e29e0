#pragma once

#include <optional>
#include <vector>

#include "recocido/bound/complete_tree.hpp"
#include "recocido/graph/ascent.hpp"

namespace recocido {

inline constexpr City maxBoundCities = 20'000;

/// The Held-Karp lower bound on the length of every tour, computed in rounds. It climbs on a sparse graph, which is
/// quick, and believes a value only when the complete graph confirms it.
class HeldKarp {
public:
  /// Throws InputError above maxBoundCities. For an open route, give it `ringsOf` the route.
  explicit HeldKarp(SharedInstance instance);

  /// A round takes some tens of milliseconds at most. How rounds are cut into calls does not affect the result.
  void advance(int rounds);

  [[nodiscard]] bool done() const { return done_; }

  /// From 0 to 1.
  [[nodiscard]] double progress() const;

  /// Never above the optimum, and never falling. It is 0 until the first tree is confirmed.
  [[nodiscard]] Length bound() const { return bound_; }

private:
  void prepare();
  void climb();
  void confirm();
  void widenGraph(const OneTree& tree);

  SharedInstance instance_;
  Graph graph_;
  std::optional<Ascent> ascent_;
  std::optional<CompleteTree> check_;
  Length bound_ = 0;
  Length ceiling_ = 0;            ///< The length of a tour.
  std::vector<double> stepSizes_; ///< One to a stage, which is a climb and then a check.
  std::size_t stagesBegun_ = 0;
  int stepsLeft_ = 0;
  bool foundTour_ = false;
  bool done_ = false;
};

} // namespace recocido
