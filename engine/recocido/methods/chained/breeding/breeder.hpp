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

  /// Whether the breeding that was due at the default count is over.
  [[nodiscard]] bool hasBredByDefault() const { return isPastDefault_ && !population_; }

private:
  const Tuning* tuning_;
  std::size_t most_;
  int pause_;
  int waited_ = 0;
  double due_;
  bool isPastDefault_ = false;
  std::vector<SharedTour> tours_;
  std::optional<Population> population_;
};

} // namespace recocido
