#pragma once

#include <cstdint>
#include <optional>

#include "recocido/core/types.hpp"

namespace recocido {

enum class MethodKind { Reversal, Merit, Chained, Swap, Insertion, LocalMerit, Neighbour };
enum class Rules { Refined, Printed };
enum class Guide { Merit, Uniform };
enum class Cooling { Geometric, LundyMees };

/// Everything that shapes a run, besides its cities and events. Temperatures are in the user's units.
struct Settings {
  MethodKind method = MethodKind::Reversal;
  std::uint32_t seed = 1;
  Rules rules = Rules::Refined;
  Guide guide = Guide::Merit;
  Cooling cooling = Cooling::Geometric;
  double alpha = 0.999;
  double beta = 0.1;
  std::optional<double> t0;            ///< Estimated if missing.
  double tau = 0.5;                    ///< The share of typical uphill moves that an estimated T0 accepts.
  std::optional<Iteration> iterations; ///< NI. It only cuts a run short: no schedule depends on it.
  Iteration patience = 10'000;         ///< NC.
  int passes = 5;                      ///< NS.
  int k = 10;                          ///< K at the start of a pass.
  std::optional<Iteration> budget;     ///< An Annealer runs exactly this long, cooling to T0/200.
  int tuning = 1;                      ///< Which edition of the chained method's constants.
  Tour start;                          ///< Random if empty.
  int focus = 4;                       ///< Local merit cuts the worst of this many edges.
  bool fitAlpha = false;    ///< Ignores `alpha`, and fits it and an estimated T0 to the instance and the method.
  bool fitPatience = false; ///< The same for `patience`.
  Route route;              ///< Its ends are counted as if no edit removed a city, with added cities after the others.

  [[nodiscard]] bool fitsCooling() const { return fitAlpha && cooling == Cooling::Geometric; }
};

/// Refuses values with which a run could not proceed or end.
void checkSettings(const Settings& settings);

} // namespace recocido
