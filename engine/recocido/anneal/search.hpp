#pragma once

#include <algorithm>
#include <cstdlib>
#include <utility>
#include <vector>

#include "recocido/anneal/exposure.hpp"
#include "recocido/anneal/step.hpp"
#include "recocido/anneal/thermostat.hpp"
#include "recocido/core/input_error.hpp"
#include "recocido/core/portable_math.hpp"
#include "recocido/core/random.hpp"
#include "recocido/problem/instance.hpp"

namespace recocido {

/// Why a run has stopped, if it has.
enum class Stop {
  Running,
  Trivial,    ///< Three cities or fewer have only one tour, apart from its direction.
  Frozen,     ///< More than NC failures in a row.
  Stale,      ///< NS passes in a row without a better tour.
  Budget,     ///< The budget is spent.
  Iterations, ///< NI, or the chained method's default count, is reached.
  TooHot,     ///< Still hot under a schedule too slow to cool it; see Watchdog.
  Fault,      ///< A formula gave no number; see Search::fault.
};

/// A run's figures at one iteration, for charts. Lengths and the temperature are in the user's units.
struct Sample {
  double iteration = 0;
  double length = 0;
  double bestLength = 0;
  double temperature = 0;
  double changes = 0; ///< This and `climbs` are running totals; see Search.
  double climbs = 0;
};

/// One step of the staircase that merit-guided's L makes over a run.
struct Stair {
  /// A run keeps only its first stairs, up to this many, so that copying it stays cheap.
  static constexpr std::size_t mostKept = 4096;

  Iteration iteration = 0; ///< L had this value once the run had made this many iterations.
  City window = 0;         ///< L, or 0 where another method took over.
  bool beginsPass = false;
  bool reheats = false;
};

/// The state of the search that every method shares. It survives a switch from one method to another.
struct Search {
  Search(SharedInstance cities, std::uint64_t seed) : instance(std::move(cities)), random(seed) {}

  SharedInstance instance;
  Random random;
  Thermostat thermostat;
  double t0 = 0; ///< The present method's starting temperature.
  Length length = 0;
  Length bestLength = 0;
  Iteration iteration = 0;
  Iteration changes = 0;  ///< Accepted moves that were not ties.
  Iteration climbs = 0;   ///< Those of them that went uphill.
  Iteration patience = 0; ///< NC as the latest Annealer set it, perhaps fitted. Watchdog reads it.
  Stop stop = Stop::Running;
  Progress progress;
  Exposure* exposure = nullptr; ///< If there is one, a method tells it of every change to the current tour.
  Sample lastReheat;            ///< The start of merit-guided's latest pass, which regular samples would miss.
  std::vector<Stair> stairs;    ///< Every epoch below 128 cities, and at most 128 evenly spaced ones of a pass above.

  void addStair(City window, bool beginsPass = false, bool reheats = false) {
    if (stairs.size() < Stair::mostKept) {
      stairs.push_back({iteration, window, beginsPass, reheats});
    }
  }

  Iteration heatOrigin = 0;        ///< A heat formula counts its steps from here: the user's latest reheat.
  bool quenched = false;           ///< A quench overrides a heat formula, until the next hold or reheat.
  std::optional<InputError> fault; ///< Why a formula stopped the run.

  /// Stops the run for good. Only the first fault is kept.
  void fail(const InputError& error) {
    if (!fault) {
      fault = error;
    }
    stop = Stop::Fault;
  }

  [[nodiscard]] Sample sample() const {
    return {static_cast<double>(iteration), instance->toUserUnits(length), instance->toUserUnits(bestLength),
            thermostat.temperature(),       static_cast<double>(changes),  static_cast<double>(climbs)};
  }

  /// The Metropolis criterion: whether to accept a move that changes the length by `delta`. It draws a random number
  /// only for a move uphill. If `step` is given, it records the probability, the draw and the decision there.
  bool accepts(Length delta, Step* step) {
    bool accepted = true;
    double draw = 0;
    double exponent = 0;
    if (delta > 0) {
      draw = random.unit();
      exponent = static_cast<double>(delta) * instance->unit() / thermostat.temperature();
      // exp(x) exceeds this cubic, so the first test rejects most moves without calling exp. It also covers T = 0,
      // where x is infinite.
      accepted = draw * (1 + exponent * (1 + exponent * (0.5 + exponent * 0.16))) < 1 &&
                 draw < portable::exp(-exponent) && delta < instance->prohibitiveLength();
    }
    if (step != nullptr) {
      describeTest(delta, portable::exp(-exponent), draw, accepted, *step);
    }
    return accepted;
  }

  void describeTest(Length delta, double probability, double draw, bool accepted, Step& step) const {
    step.iteration = iteration + 1;
    step.delta = delta;
    step.temperature = thermostat.temperature();
    step.probability = probability;
    step.draw = delta > 0 ? std::optional(draw) : std::nullopt;
    step.accepted = accepted;
  }

  /// Ends an iteration that changed the length by `delta` (0 if rejected), and cools. Returns false for a failure: an
  /// iteration that left the length the same, to within rounding.
  bool finishIteration(Length delta) {
    ++iteration;
    thermostat.cool();
    if (delta == 0) {
      return false;
    }
    length += delta;
    bestLength = std::min(bestLength, length);
    const bool changed = std::abs(delta) > instance->roundingSlack();
    changes += changed ? 1 : 0;
    climbs += changed && delta > 0 ? 1 : 0;
    return changed;
  }
};

} // namespace recocido
