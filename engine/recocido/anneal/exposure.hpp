#pragma once

#include <span>
#include <vector>

#include "recocido/problem/cities.hpp"

namespace recocido {

/// A long exposure of a run: the share of recent iterations that each edge spent in the tour. It hears only of changes.
/// A clock runs ever faster, so that old iterations fade by themselves, and an edge is owed the clock's reading when it
/// leaves the tour less the reading when it came.
class Exposure {
public:
  /// It keeps a number for each pair of cities. With more than these it shows nothing.
  static constexpr City mostCities = 3'000;

  struct Trace {
    Edge edge;
    double share = 0;
  };

  /// What "recent" means: an iteration this far back counts 1/e as much as the latest.
  static Iteration memory(City cities, Iteration iteration);

  /// Opens after this many iterations.
  Exposure(City cities, Iteration iteration);

  /// The iteration after `iteration` ends with these edges changed.
  void exchange(std::span<const Edge> removed, std::span<const Edge> added, Iteration iteration) {
    if (owed_.empty()) {
      return;
    }
    const double now = readClock(iteration);
    for (std::size_t i = 0; i < removed.size(); ++i) {
      pending_.push_back({triangleIndex(removed[i].from, removed[i].to), now});
      pending_.push_back({triangleIndex(added[i].from, added[i].to), -now});
    }
    if (pending_.size() >= mostPending) {
      settle();
    }
  }

  void replace(const Tour& before, const Tour& after, Iteration iteration);

  /// The shares add up to the number of cities. Edges below `faintest` are too many to draw, so a fixed few of them
  /// stand for the rest, each with that share. `tour` is the current one.
  [[nodiscard]] std::vector<Trace> traces(const Tour& tour, Iteration iteration, double faintest);

private:
  struct Entry {
    std::size_t index = 0;
    double amount = 0;
  };

  /// Each entry misses the cache. Made together, they wait for memory at the same time.
  static constexpr std::size_t mostPending = 256;

  double readClock(Iteration iteration) {
    while (iteration > nextQuickening_) {
      quicken();
    }
    return clock_ + speed_ * static_cast<double>(iteration - lastQuickening_);
  }

  void quicken();
  void settle();
  void credit(const Tour& tour, double amount);

  City cities_;
  std::vector<double> owed_; ///< As Cities::weights.
  std::vector<Entry> pending_;
  double clock_ = 0;
  double speed_ = 1;
  Iteration lastQuickening_;
  Iteration nextQuickening_;
};

} // namespace recocido
