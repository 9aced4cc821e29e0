#pragma once

#include <array>

#include "recocido/anneal/exposure.hpp"
#include "recocido/anneal/step.hpp"
#include "recocido/problem/instance.hpp"

namespace recocido {

/// The edges that a proposal would remove from the tour, and the equal number that it would add. `count` is 0 if the
/// proposal cannot be made.
struct Rewiring {
  static constexpr int most = 4;

  int count = 0;
  std::array<Edge, most> removed{};
  std::array<Edge, most> added{};

  /// The change in length.
  [[nodiscard]] Length price(const Instance& instance) const {
    // The loop is unrolled by hand, so that the edges stay in registers.
    const auto term = [&](int i) {
      return i < count
                 ? instance.distance(added[i].from, added[i].to) - instance.distance(removed[i].from, removed[i].to)
                 : 0;
    };
    return term(0) + term(1) + term(2) + term(3);
  }

  void showTo(Exposure& exposure, Iteration iteration) const {
    const auto size = static_cast<std::size_t>(count);
    exposure.exchange({removed.data(), size}, {added.data(), size}, iteration);
  }

  /// The same rewiring, without any edge that is both removed and added.
  [[nodiscard]] Rewiring net() const;

  [[nodiscard]] Exchange asExchange(const Instance& instance) const {
    return {{removed.begin(), removed.begin() + count}, {added.begin(), added.begin() + count}, price(instance)};
  }
};

/// Writes a proposal into `step`, as StepKind::Idle if it changes no edge.
void describeRewiring(const Instance& instance, StepKind kind, const Rewiring& rewiring, Tour moved, Step& step);

/// Adds to the proposal in `step` what it costs to reverse the edges that its rewiring did not list. `tour` is as it
/// stands before the move.
void describeTurning(Length turning, const Tour& tour, Step& step);

} // namespace recocido
