#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "recocido/core/types.hpp"

namespace recocido {

/// Finds the points nearest to a place, overall or in one direction from it. Library trees offer no quadrants, and
/// their order among equal distances may change with a release; this one's shape depends on its input alone.
class KdTree {
public:
  using Place = std::array<double, 3>;

  /// Where to look along an axis, from the place.
  enum Side : std::uint8_t { Below = 1, Level = 2, Above = 4, NotBelow = Level | Above, Any = Below | NotBelow };
  using Sides = std::array<Side, 3>;
  static constexpr Sides everywhere{Any, Any, Any};

  struct Entry {
    Place place{};
    City city = 0;
  };

  struct Found {
    double squaredDistance = 0;
    City city = 0;
  };

  /// Requires at least one entry.
  explicit KdTree(std::vector<Entry> entries);

  /// In an order that keeps neighbours together.
  [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }

  /// Fills `found` with up to `count` cities, nearest first, leaving out any at `place` itself. Requires count > 0.
  void nearest(const Place& place, const Sides& sides, int count, std::vector<Found>& found) const;

private:
  struct Box {
    Place low{};
    Place high{};
  };

  /// Node k's children are 2k and 2k+1, and each holds half of its entries.
  struct Node {
    int index = 1;
    int begin = 0;
    int end = 0;
  };

  struct Query;

  void build(Node node);
  void search(Node node, Query& query) const;

  std::vector<Entry> entries_;
  std::vector<Box> boxes_;
};

} // namespace recocido
