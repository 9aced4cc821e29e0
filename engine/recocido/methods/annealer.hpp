#pragma once

#include <cassert>
#include <optional>
#include <utility>

#include "recocido/anneal/kept_tour.hpp"
#include "recocido/anneal/method.hpp"
#include "recocido/methods/cooling.hpp"
#include "recocido/methods/formula_rules.hpp"
#include "recocido/methods/initial_temperature.hpp"
#include "recocido/moves/move.hpp"
#include "recocido/problem/tour.hpp"

namespace recocido {

/// The paper's standard simulated annealing (its Fig. 1), with any move. It stops after more than NC failures in a row,
/// or when its budget of iterations is spent. Formulas are a choice made at compile time, so that they cost other runs
/// nothing. On one-way costs, a move that reverses any edge must be wrapped in OneWay.
template <Move M, bool WithFormulas = false> class Annealer final : public Method {
public:
  Annealer(const Search& search, const Settings& settings, Tours tours)
      : move_(search.instance, std::move(tours.current), settings), best_(std::move(tours.best), search.bestLength) {}
  Annealer(const Search& search, Tours tours) : Annealer(search, {}, std::move(tours)) {}

  [[nodiscard]] std::unique_ptr<Method> clone() const override { return std::make_unique<Annealer>(*this); }
  [[nodiscard]] Tour tour() const override { return move_.tour(); }
  [[nodiscard]] Tour bestTour() const override { return best_.tour(move_.tour()); }
  [[nodiscard]] std::vector<double> cutChances() const override { return move_.cutChances(); }
  [[nodiscard]] Iteration failures() const override { return failures_; }

  [[nodiscard]] double estimateT0(const Search& search, const Settings& settings) const override {
    const bool startsCool = M::staysNear && settings.fitsCooling() && !settings.budget;
    return (startsCool ? estimateNearT0 : estimatePaperT0)(*search.instance, settings);
  }

  void begin(Search& search, const Settings& settings) override {
    search.patience = patienceOf(settings, move_.repertoire());
    budget_ = settings.budget;
    useScheduleOrBudget(search, settings, move_.repertoire());
    checkStop(search);
    if constexpr (WithFormulas) {
      const FormulaConstants constants = formulaConstants(*search.instance, settings, search.t0);
      rules_.begin(search, settings, constants);
      if constexpr (takesFormula) {
        move_.useFormula(settings, constants);
      }
      checkMove(search);
      retune(search);
    }
  }

  /// Readies the formulas for the next iteration.
  void retune(Search& search) override {
    if constexpr (WithFormulas) {
      if (search.stop == Stop::Running) {
        rules_.setHeat(search);
      }
      if constexpr (requires { move_.setClock(0, 0); }) {
        move_.setClock(static_cast<double>(search.iteration), search.thermostat.temperature());
      }
    }
  }

  RECOCIDO_FLATTEN void iterate(Search& search, Iteration count, Step* step) override {
    const Instance& instance = *search.instance;
    for (; count > 0 && search.stop == Stop::Running; --count) {
      const auto proposal = move_.propose(search.random);
      const auto rewiring = move_.rewiring(proposal);
      const Length delta = rewiring.price(instance);
      if (step != nullptr) {
        move_.describe(proposal, *step);
      }
      const bool accepted = WithFormulas ? rules_.accepts(search, delta, step) : search.accepts(delta, step);
      if (accepted && rewiring.count > 0) {
        if (search.exposure != nullptr) {
          // The rewiring is computed again here, because passing `rewiring` on slows the loop even with no exposure.
          move_.rewiring(proposal).showTo(*search.exposure, search.iteration);
        }
        best_.offerNext([this]() -> decltype(auto) { return move_.tour(); }, search.length + delta);
        move_.apply(proposal);
        assert(tourLength(instance, move_.tour()) == search.length + delta);
      }
      checkMove(search);
      failures_ = search.finishIteration(accepted ? delta : 0) ? 0 : failures_ + 1;
      checkStop(search);
      retune(search);
    }
  }

private:
  static constexpr bool takesFormula = WithFormulas && requires(M move) { move.failed(); };

  void checkMove(Search& search) const {
    if constexpr (takesFormula) {
      if (move_.failed()) {
        search.fail(move_.failureAt(search.iteration));
      }
    }
  }

  void checkStop(Search& search) const {
    if (WithFormulas && search.stop == Stop::Fault) {
      return;
    }
    if (budget_ ? search.iteration >= *budget_ : failures_ > search.patience) {
      search.stop = budget_ ? Stop::Budget : Stop::Frozen;
    }
  }

  M move_;
  KeptTour best_;
  std::optional<Iteration> budget_;
  Iteration failures_ = 0;
  FormulaRules rules_;
};

} // namespace recocido
