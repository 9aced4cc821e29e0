#pragma once

#include <optional>

#include "recocido/core/random.hpp"
#include "recocido/methods/chained/breeding/edge_counts.hpp"
#include "recocido/methods/chained/candidates.hpp"

namespace recocido {

/// Edge-assembly crossover within a population, whose edges it counts. A change must shorten the tour by more than it
/// costs the population in variety: length less temperature times entropy may only fall.
class Crossover {
public:
  Crossover(City cities, int members);

  /// Every member is counted once, before any is crossed.
  void count(const Tour& member);

  /// `tour` with what is worth taking from `donor`, if anything is. The temperature is in lengths of the edges at hand,
  /// so that dense and sparse regions cool together.
  std::optional<Tour> cross(const Tour& tour, const Tour& donor, const Candidates& candidates, double temperature,
                            Random& random);

private:
  double recount(Edge edge, bool joins);

  EdgeCounts counts_;
  std::vector<double> crowding_; ///< By count: the entropy lost when one more member takes such an edge.
};

} // namespace recocido
