#pragma once

#include <optional>
#include <vector>

#include "recocido/core/types.hpp"

namespace recocido {

enum class StepKind {
  Block,     ///< A block reversal.
  Kick,      ///< A kick and its repair.
  Build,     ///< One of the chained method's opening steps, which improve the tour without a kick.
  Swap,      ///< Two cities change places.
  Insertion, ///< A few cities move into another edge.
  Idle,      ///< A proposal that cannot be made, or changes no edge.
  Compound,  ///< Several actions of a custom move, judged together.
};

/// Edges taken out of the tour and edges put in, with the change in length that they make.
struct Exchange {
  std::vector<Edge> removed;
  std::vector<Edge> added;
  Length delta = 0;
  Length turning = 0; ///< On one-way costs, the part of `delta` from edges that stay but are now travelled backwards.
};

/// Where a merit-guided run stands between two iterations. An epoch is a stretch of the run with one value of L.
struct Epoch {
  int pass = 0;               ///< Counted from 1.
  int number = 0;             ///< Counted from 1 in each pass.
  int stale = 0;              ///< Passes in a row that found no better tour.
  City window = 0;            ///< L.
  int k = 0;                  ///< K.
  Iteration failures = 0;     ///< In a row.
  Iteration failureLimit = 0; ///< nK/L. One failure more than this ends the epoch.
  bool reheated = false;      ///< Whether this pass began by going back to T0.
};

/// What a merit-guided iteration chose, and what it chose from.
struct MeritChoice {
  Tour tour;      ///< As it was before the iteration, with any dummy city.
  City start = 0; ///< The position in `tour` that the roulette gave.
  City size = 0;  ///< The number of cities in the block.
  Epoch before;
  Epoch after;
};

/// A record of one iteration: what was proposed, and how the Metropolis test decided.
struct Step {
  Iteration iteration = 0; ///< Counted from 1.
  StepKind kind = StepKind::Block;
  Tour block;      ///< The cities reversed or moved, in their order before the move.
  Exchange move;   ///< The proposal, or the kick.
  Exchange repair; ///< What the repair changed after the kick, net.
  Length delta = 0;
  double temperature = 0;
  double probability = 1;
  std::optional<double> draw; ///< The random number compared with `probability`, drawn only for a move uphill.
  bool accepted = false;
  std::optional<MeritChoice> merit; ///< Only from the merit-guided method.
};

} // namespace recocido
