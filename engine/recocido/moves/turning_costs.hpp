#pragma once

#include <vector>

#include "recocido/moves/block.hpp"

namespace recocido {

/// On one-way costs, reversing a block also changes the cost of every edge inside it. This keeps a running sum along a
/// tour of what each edge costs backwards less what it costs forwards, and so prices any block in O(1).
class TurningCosts {
public:
  TurningCosts() = default;

  /// The instance must outlive this object.
  TurningCosts(const Instance& instance, const Tour& tour);

  /// What it would add to travel this edge backwards. It need not be in the tour.
  [[nodiscard]] Length ofEdge(City from, City to) const {
    return instance_->distance(to, from) - instance_->distance(from, to);
  }

  /// What it would add to travel the edges inside the block backwards.
  [[nodiscard]] Length of(Block block) const {
    if (block.size < 2) {
      return 0;
    }
    const auto cities = static_cast<City>(edges_.size());
    const City last = block.start + block.size - 1;
    return (last > cities ? sums_[cities] + sums_[last - cities] : sums_[last]) - sums_[block.start];
  }

  /// Catches up with a tour that has changed, in O(n).
  void follow(const Tour& tour) { followEdges(tour, 0, static_cast<City>(tour.size())); }

  /// The same, and quicker, where only the cities of this block have moved.
  void follow(const Tour& tour, Block changed);

private:
  struct KnownEdge {
    City to = -1;
    Length turning = 0;
  };

  void followEdges(const Tour& tour, City first, City end);

  const Instance* instance_ = nullptr;
  std::vector<Length> sums_;     ///< Over the edges before each position. The last is over the whole tour.
  std::vector<KnownEdge> edges_; ///< The edge that leaves each city. It saves look-ups, which miss the cache.
};

} // namespace recocido
