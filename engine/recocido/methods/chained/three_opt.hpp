#pragma once

#include <optional>

#include "recocido/methods/chained/candidates.hpp"
#include "recocido/methods/chained/draft_tour.hpp"
#include "recocido/methods/chained/edge_list.hpp"

namespace recocido {

/// One link of a Lin-Kernighan chain, in their notation: it removes t1-t2, t3-t4 and t5-t6, adds t2-t3 and t4-t5, and
/// closes the tour with t6-t1.
struct ThreeOpt {
  enum class Shape {
    OneFlip,  ///< A 2-opt move: it closes with t4-t1, and has no t5 or t6.
    TwoFlips, ///< One 2-opt move after another.
    Swap,     ///< The paths t2…t5 and t6…t3 change places.
    TurnBoth, ///< The paths t2…t6 and t5…t3 are each reversed in place.
  };

  Shape shape = Shape::OneFlip;
  City t1 = 0;
  City t2 = 0;
  City t3 = 0;
  City t4 = 0;
  City t5 = 0;
  City t6 = 0;
  Length gain = 0;       ///< What the chain has saved so far: with the closing edge if it improves, else without.
  bool improves = false; ///< The closed tour is shorter than the one that the chain started from.

  void apply(DraftTour& tour) const;
};

/// The first move that improves the tour, or else the one that leaves the most gain for the chain to go on with.
/// `gain` counts t1-t2 as removed. It must stay positive at each added edge, and no edge in `kept` may be removed.
/// `effort` grows by the number of candidate edges tried.
std::optional<ThreeOpt> findThreeOpt(const DraftTour& tour, const Candidates& candidates, City t1, City t2, Length gain,
                                     const EdgeList& kept, std::int64_t& effort);

} // namespace recocido
