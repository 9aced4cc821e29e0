#pragma once

#include <cmath>
#include <memory>
#include <vector>

#include "recocido/problem/cities.hpp"

namespace recocido {

/// Checked cities with integer distances, so that lengths add up exactly. Immutable; runs share one.
class Instance {
public:
  /// Throws InputError if the cities are not valid.
  explicit Instance(Cities cities);

  [[nodiscard]] City size() const { return cities_.count; }
  [[nodiscard]] Metric metric() const { return cities_.metric; }
  [[nodiscard]] const Cities& cities() const { return cities_; }

  /// The points that distances are measured between: scaled for Plane, unit vectors if geographic, none for a matrix.
  [[nodiscard]] const std::vector<Point>& embedding() const { return embedding_; }

  /// O(1). Requires two different cities.
  [[nodiscard]] Length distance(City a, City b) const {
    if (!table_.empty()) {
      return table_[static_cast<std::size_t>(a) * static_cast<std::size_t>(size()) + static_cast<std::size_t>(b)];
    }
    if (roundsInPlane_) {
      const double dx = embedding_[a].x - embedding_[b].x;
      const double dy = embedding_[a].y - embedding_[b].y;
      // NOLINTNEXTLINE(bugprone-incorrect-roundings): this is TSPLIB's definition
      return static_cast<Length>(std::sqrt(dx * dx + dy * dy) + 0.5);
    }
    return measure(metric(), embedding_[a], embedding_[b]);
  }

  /// One unit of Length in the user's units: 1 for TSPLIB, otherwise a power of ten that suits the extent.
  [[nodiscard]] double unit() const { return unit_; }
  [[nodiscard]] double toUserUnits(Length length) const;

  /// The largest change that our own rounding of four edges can give a move that is really a tie.
  [[nodiscard]] Length roundingSlack() const { return metric() == Metric::Plane || metric() == Metric::Sphere ? 2 : 0; }

private:
  void embed();
  void tabulate();

  Cities cities_;
  std::vector<Point> embedding_;
  std::vector<Length> table_;
  int decimals_ = 0;
  double unit_ = 1;
  bool roundsInPlane_ = false;
};

using SharedInstance = std::shared_ptr<const Instance>;

inline SharedInstance makeInstance(Cities cities) { return std::make_shared<const Instance>(std::move(cities)); }

} // namespace recocido
