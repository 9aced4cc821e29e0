#pragma once

#include <utility>

#include "recocido/moves/move.hpp"
#include "recocido/moves/turning_costs.hpp"

namespace recocido {

/// A move that can reverse part of the tour, and so must be wrapped in OneWay to be priced truly on one-way costs.
template <typename M>
concept TurningMove = Move<M> && requires(M move, typename M::Proposal proposal, TurningCosts& costs) {
  // What the proposal adds by reversing edges that its rewiring does not list.
  { move.turning(proposal, costs) } -> std::same_as<Length>;
  // Called once the proposal has been applied, to bring the costs up to date.
  move.afterTurning(proposal, costs);
};

/// The same move on one-way costs. The choice is made at compile time, so that it costs symmetric runs nothing.
template <TurningMove M> class OneWay : public M {
public:
  using Proposal = typename M::Proposal;
  using Rewired = decltype(std::declval<M>().rewiring(std::declval<Proposal>()));

  struct Priced : Rewired {
    Length turning = 0;

    [[nodiscard]] Length price(const Instance& instance) const { return Rewired::price(instance) + turning; }
  };

  OneWay(const SharedInstance& instance, Tour tour, const Settings& settings)
      : M(instance, std::move(tour), settings), costs_(*instance, M::tour()) {}

  [[nodiscard]] Priced rewiring(Proposal proposal) const {
    return {M::rewiring(proposal), M::turning(proposal, costs_)};
  }

  void apply(Proposal proposal) {
    M::apply(proposal);
    M::afterTurning(proposal, costs_);
  }

  void describe(Proposal proposal, Step& step) const {
    M::describe(proposal, step);
    describeTurning(M::turning(proposal, costs_), M::tour(), step);
  }

private:
  TurningCosts costs_;
};

} // namespace recocido
