#pragma once

#include "recocido/graph/near_edges.hpp"

namespace recocido {

/// The constants that shape a chained run. Links name an edition by its number, so a released edition never changes.
/// Below, n is the number of cities, and the defaults are edition 1.
struct Tuning {
  // The subgradient ascent that sets the penalties.
  Neighbourhood neighbourhood{6, 3}; ///< The sparse graph that it runs on. The candidates are chosen from it too.
  int ascentSteps = 200;             ///< The most steps that it takes.
  int ascentWork = 4'000'000;        ///< It also takes at most ascentWork/n steps.
  double ascentMomentum = 0.8;       ///< See Ascent.
  double stepSizePerStep = 0.01;     ///< The first step size is this times the number of steps, in mean edge lengths.
  double lastStepSize = 0.005;       ///< The last step size, in mean edge lengths.

  // Candidate edges.
  int candidates = 5;      ///< Each city gets this many of its best edges by alpha-nearness.
  int mostCandidates = 10; ///< Edges that lead in other directions are added, up to this many in all.
  double cover = 1.5;      ///< An extra edge is skipped if a chosen neighbour is this many times nearer to its far end.

  // The repair.
  int depth = 25;             ///< The most 3-opt moves in one chain.
  int citiesPerBuild = 4'000; ///< The most cities that one opening iteration tries to improve.

  // The kick.
  int suspects = 8;  ///< The value of `kickSampleSize`.
  int doublings = 0; ///< Each kick doubles its sample 0 to this many times, at random, to find rare long edges.
  int walk = 120;    ///< The most steps of the random walk along candidate edges from one cut to the next.

  // The temperature.
  int spacingRank = 5;         ///< The spacing of the cities is the mean distance to the neighbour of this rank.
  int spacingWork = 4'000'000; ///< The most distances computed to estimate the spacing.
  double heat = 8;             ///< T0 is this times the spacing.
  double fall = 80;            ///< A cycle cools from T0 to T0/fall.
  double plunge = 0.9;         ///< The value of `coolingRateAboveT0`.

  // Numbers of kicks.
  int cycleBase = 200; ///< The first cycle has cycleBase + cyclePerCity * n kicks.
  double cyclePerCity = 0.4;
  double growth = 1.1; ///< Each cycle is this many times as long as the last.
  int mergeBase = 20;  ///< Merges are mergeBase + mergePerCity * n kicks apart.
  double mergePerCity = 0.125;
  /// The default count is defaultBase + defaultPerCity * n kicks, and at most mostByDefault. A run with no limit on its
  /// iterations passes that count, and stops at the end of the cycle or, if it breeds, of the breeding then due.
  int defaultBase = 10'000;
  double defaultPerCity = 30;
  int mostByDefault = 600'000;
  int effortPerKick = 600; ///< The count is also reached once the repair has tried this many edges for each kick of it.

  // Breeding: the current tour is remembered at each merge, and those tours are crossed with one another.
  int generations = 0;        ///< The generations in one breeding. 0 turns breeding off.
  int mostMembers = 160;      ///< The most tours remembered. The oldest is dropped first.
  int mostCities = 3'500'000; ///< Also, at most mostCities/n tours are remembered.
  /// Breeding is first due at the default count divided by this. It is due again at each doubling up to the default
  /// count, and then at each multiple of that.
  int firstBreeding = 16;
  int fewestMembers = 20;     ///< Before the default count, a breeding is skipped if it would have fewer tours.
  int citiesPerPause = 1'000; ///< Breeding takes one step every 1 + n/citiesPerPause kicks.
  double breedingHeat = 0.02; ///< The population's starting temperature; see Crossover::cross for its unit.
  double breedingFall = 100;  ///< The temperature falls by this factor over the generations.

  /// The share of kicks that cut four costly edges wherever they are, and so can change the order of whole clusters.
  double farShare = 0;

  // These two are functions because C++ cannot give a field a second name, and programs may name the fields.

  /// A kick starts at the worst tour edge of this many random cities.
  [[nodiscard]] constexpr int kickSampleSize() const { return suspects; }
  constexpr int& kickSampleSize() { return suspects; }
  /// While the temperature is above T0, as after a switch from another method, each kick multiplies it by this.
  [[nodiscard]] constexpr double coolingRateAboveT0() const { return plunge; }
  constexpr double& coolingRateAboveT0() { return plunge; }
};

/// Refuses an edition that does not exist.
const Tuning& tuningOf(int edition);

/// The tuning of every edition on one-way costs. In it, n counts the nodes of the doubled instance.
const Tuning& oneWayTuning();

} // namespace recocido
