#pragma once

#include "recocido/methods/chained/breeding/population.hpp"

namespace recocido {

/// Remembers tours that a run has passed through, and now and then breeds a copy of them, a step after each kick. The
/// remembered ones stay as they were, since a bred population has no variety left for next time. Progress is
/// Schedule::progress.
class Breeder {
public:
  /// `tuning` must outlive it.
  Breeder(City cities, const Tuning& tuning);

  /// Starts a breeding too, if one is due.
  void remember(const Tour& tour, double progress);

  /// Null unless it hands back a finished member.
  SharedTour step(const Candidates& candidates, Random& random);

  /// The progress at which the latest finished breeding was due.
  [[nodiscard]] double bredUpTo() const { return bredUpTo_; }

private:
  const Tuning* tuning_;
  std::size_t most_;
  int pause_;
  int waited_ = 0;
  double due_;
  double bredUpTo_ = 0;
  std::vector<SharedTour> tours_;
  std::optional<Population> population_;
};

} // namespace recocido
