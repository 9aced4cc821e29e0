#pragma once

#include <array>
#include <memory>
#include <vector>

#include "recocido/formula/formula.hpp"
#include "recocido/moves/draft.hpp"
#include "recocido/moves/move.hpp"

namespace recocido {

/// The move that a user writes as a formula. On an open route the dummy city stays at position 0, so the formula's
/// positions 1 to n are the route's stops in order, and a proposal that would move a fixed end cannot be made.
class CustomMove : public MoveOn<IndexedTour> {
public:
  CustomMove(const SharedInstance& instance, Tour tour, const Settings& settings);

  /// The first `count` of the move's latest actions, so it is good only until the next proposal. It also stands in for
  /// a Rewiring, which holds too few edges.
  struct Proposal {
    const CustomMove* move = nullptr;
    int count = 0;
    Length delta = 0;

    [[nodiscard]] Length price(const Instance& /*instance*/) const { return delta; }
    void showTo(Exposure& exposure, Iteration iteration) const;
  };

  void useFormula(const Settings& settings, const FormulaConstants& constants);

  void setClock(double step, double temperature) {
    formula_.set(Variable::Step, step);
    formula_.set(Variable::T, temperature);
  }

  /// Whether the latest proposal was lost for want of a usable position, and if so why.
  [[nodiscard]] bool failed() const { return failure_ != Failure::None; }
  [[nodiscard]] InputError failureAt(Iteration step) const;

  Proposal propose(Random& random) const;
  [[nodiscard]] static Proposal rewiring(Proposal proposal) { return proposal; }
  void apply(Proposal proposal);
  void describe(Proposal proposal, Step& step) const;
  [[nodiscard]] Tour tour() const { return tour_.tour(); }

  [[nodiscard]] Length turning(Proposal proposal, const TurningCosts& costs) const;
  void afterTurning(Proposal /*proposal*/, TurningCosts& costs) const { costs.follow(tour()); }

  /// An estimate, from a sample of proposals that has a random stream of its own.
  [[nodiscard]] std::vector<double> cutChances() const;

  [[nodiscard]] double repertoire() const { return 0.5 * cities() * cities(); }

private:
  enum class Failure { None, Position, Rank };
  class Host;

  [[nodiscard]] Draft draftAfter(int count) const { return {tour_, actions_.data(), count}; }

  /// Lists the edges that the actions exchange, without any that one removes and another puts back.
  void listEdges(Proposal proposal, Exchange& exchange) const;

  /// Points each edge the way that it is travelled, before the proposal or after it, and works out the turning.
  void directEdges(Proposal proposal, Exchange& exchange) const;

  City skipped_; ///< 1 if position 0 holds the dummy city, and otherwise 0.
  int nearCount_ = 0;
  std::shared_ptr<const std::vector<City>> nearest_; ///< Of the real cities, if the formula asks for them.
  mutable Formula formula_;                          ///< Running it changes only its registers.
  mutable std::array<Action, Formula::mostActions> actions_{};
  mutable Failure failure_ = Failure::None;
};

} // namespace recocido
