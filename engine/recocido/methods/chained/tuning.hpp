#pragma once

#include "recocido/graph/near_edges.hpp"

namespace recocido {

/// The constants that shape a chained run. Links name an edition by its number, so a released edition never changes.
struct Tuning {
  // The ascent that sets the penalties.
  Neighbourhood neighbourhood{6, 3}; ///< Its graph, from which the candidates are also chosen.
  int ascentSteps = 200;             ///< At most.
  int ascentWork = 4'000'000;        ///< Steps times cities, at most.
  double ascentMomentum = 0.8;
  double stepSizePerStep = 0.01; ///< The first step size is this many mean edges for each step there is to recover in.
  double lastStepSize = 0.005;   ///< In mean edges.

  // Candidate edges.
  int candidates = 5;      ///< Each city has this many of its best,
  int mostCandidates = 10; ///< and up to this many with those that lead somewhere new:
  double cover = 1.5;      ///< to a city that no earlier candidate is this many times nearer to.

  // The repair.
  int depth = 25;             ///< 3-opt moves in one chain, at most.
  int citiesPerBuild = 4'000; ///< Cities that one opening iteration tries to improve.

  // The kick.
  int suspects = 8;  ///< It starts at the worst edge of this many random cities,
  int doublings = 0; ///< doubled at random up to this often, so that even a few long edges get their share.
  int walk = 120;    ///< Steps along candidate edges from one cut to the next, at most.

  // The temperature.
  int spacingRank = 5;         ///< The spacing of cities is the mean distance to the neighbour of this rank,
  int spacingWork = 4'000'000; ///< over a sample of at most this many pairs.
  double heat = 8;             ///< T0, in spacings.
  double fall = 80;            ///< A cycle cools from T0 to T0 over this.
  double plunge = 0.9;         ///< The rate of cooling while above T0.

  // Counts of kicks: a base, and so many more for each city.
  int cycleBase = 200; ///< The first cycle.
  double cyclePerCity = 0.4;
  double growth = 1.1; ///< Each cycle is this many times as long as the last.
  int mergeBase = 20;  ///< From one merge to the next.
  double mergePerCity = 0.125;
  int defaultBase = 10'000; ///< A run that is given no count ends with the cycle in which it passes this one.
  double defaultPerCity = 30;
  int mostByDefault = 600'000;
  int effortPerKick = 600; ///< Towards the default, trying this many edges counts as a kick, if that gives more.

  // Breeding: the tours that the run has passed through at its merges are crossed with one another.
  int generations = 0;        ///< None means no breeding.
  int mostMembers = 160;      ///< The latest are kept,
  int mostCities = 3'500'000; ///< with at most this many cities in all.
  int firstBreeding = 16;     ///< It begins at the default count over this, and again whenever the count has doubled.
  int fewestMembers = 20;     ///< Before the default count, a breeding with fewer is left out.
  int citiesPerPause = 1'000; ///< A step of it follows each kick, or every so many where a step costs more.
  double breedingHeat = 0.02; ///< The population's first temperature, in edges.
  double breedingFall = 100;
};

/// Refuses an edition that does not exist.
const Tuning& tuningOf(int edition);

} // namespace recocido
