#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <memory>
#include <vector>

#include "recocido/problem/cities.hpp"

namespace recocido {

class Instance;
using SharedInstance = std::shared_ptr<const Instance>;

/// The city that closes an open route into a ring. City 0 is the one that tours start from, and that a 1-tree sets
/// apart.
inline constexpr City dummy = 0;

/// Checked cities with integer distances, so that lengths add up exactly. Immutable; runs share one.
class Instance {
public:
  /// Throws InputError if the cities are not valid.
  explicit Instance(Cities cities);

  /// The dummy, and then these cities, each one number up. The dummy is at no distance from a fixed end, and at one
  /// huge distance from every other city. Its `cities` hold only their metric and count. See route.hpp.
  Instance(SharedInstance instance, const Route& route);

  [[nodiscard]] City size() const { return cities_.count; }
  [[nodiscard]] Metric metric() const { return cities_.metric; }
  [[nodiscard]] const Cities& cities() const { return cities_; }

  /// The points that distances are measured between: scaled for Plane, unit vectors if geographic, none for a matrix.
  [[nodiscard]] const std::vector<Point>& embedding() const { return embedding_; }

  /// O(1). Requires two different cities.
  [[nodiscard]] Length distance(City a, City b) const {
    if (tableSide_ > 0) {
      return table_[static_cast<std::size_t>(a) * tableSide_ + static_cast<std::size_t>(b)];
    }
    if (std::min(a, b) >= firstInPlane_) {
      const double dx = embedding_[a].x - embedding_[b].x;
      const double dy = embedding_[a].y - embedding_[b].y;
      // NOLINTNEXTLINE(bugprone-incorrect-roundings): this is TSPLIB's definition
      return static_cast<Length>(std::sqrt(dx * dx + dy * dy) + 0.5);
    }
    return isDummyEdge(a, b) ? distanceToDummy(a + b) : measure(metric(), embedding_[a], embedding_[b]);
  }

  /// At least the longest distance.
  [[nodiscard]] Length diameter() const;

  /// Null unless this one has the dummy. Whatever depends on the cities' places or spacing should ask that one.
  [[nodiscard]] const SharedInstance& withoutDummy() const { return withoutDummy_; }
  [[nodiscard]] bool isDummyEdge(City a, City b) const { return withoutDummy_ && std::min(a, b) == dummy; }

  /// What the dummy's two edges cost every ring that keeps the fixed ends. `tourLength` leaves it out.
  [[nodiscard]] Length toll() const { return toll_; }

  /// A move lengthens a ring by this much only if it unseats a fixed end.
  [[nodiscard]] Length barrier() const { return far_ / 2; }

  /// One unit of Length in the user's units: 1 for TSPLIB, otherwise a power of ten that suits the extent.
  [[nodiscard]] double unit() const { return unit_; }
  [[nodiscard]] double toUserUnits(Length length) const;

  /// The largest change that our own rounding of four edges can give a move that is really a tie.
  [[nodiscard]] Length roundingSlack() const { return metric() == Metric::Plane || metric() == Metric::Sphere ? 2 : 0; }

private:
  void embed();
  void tabulate();
  [[nodiscard]] Length distanceToDummy(City city) const;

  Cities cities_;
  std::vector<Point> embedding_;
  std::vector<Length> table_;
  int decimals_ = 0;
  double unit_ = 1;
  std::size_t tableSide_ = 0;
  City firstInPlane_ = std::numeric_limits<City>::max(); ///< From this city on, distances are rounded straight lines.
  SharedInstance withoutDummy_;
  Route route_;
  Length far_ = std::numeric_limits<Length>::max();
  Length toll_ = 0;
};

inline SharedInstance makeInstance(Cities cities) { return std::make_shared<const Instance>(std::move(cities)); }

} // namespace recocido
