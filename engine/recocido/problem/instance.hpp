#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <memory>
#include <vector>

#include "recocido/problem/cities.hpp"

namespace recocido {

class Doubling;
class Instance;
using SharedInstance = std::shared_ptr<const Instance>;

/// The dummy city: an extra city that joins the two ends of an open route, making it a closed tour (a "ring"). It is
/// city 0, because tours start from that city and a 1-tree treats it specially.
inline constexpr City dummy = 0;

/// A validated problem with integer distances, so that lengths add up exactly. It is immutable, so runs can share one.
class Instance {
public:
  /// Throws InputError if the cities are not valid.
  explicit Instance(Cities cities);

  /// Makes the instance for an open route: the dummy city is 0, and city c of `instance` becomes c + 1. The dummy is at
  /// distance 0 from a fixed end, and at one huge distance from every other city. On one-way costs, only the ways to
  /// the first stop and from the last are free. The result's `cities()` has only a metric and a count. See route.hpp.
  Instance(SharedInstance instance, const Route& route);

  /// Makes the symmetric instance whose cities are the nodes of a Doubling. See doubling.hpp.
  explicit Instance(std::shared_ptr<const Doubling> doubling);

  [[nodiscard]] City size() const { return cities_.count; }
  [[nodiscard]] Metric metric() const { return cities_.metric; }

  /// Whether a distance may depend on its direction. A tour then runs in the order of its cities, and is never turned
  /// round.
  [[nodiscard]] bool oneWay() const { return cities_.oneWay; }

  /// One-way weights are missing from these, because their memory has become the table of distances.
  [[nodiscard]] const Cities& cities() const { return cities_; }

  /// The points that distances are measured between: scaled for Plane, unit vectors if geographic, none for a matrix.
  [[nodiscard]] const std::vector<Point>& embedding() const { return embedding_; }

  /// From `a` to `b`, in O(1). Requires two different cities.
  [[nodiscard]] Length distance(City a, City b) const {
    if (tableSide_ > 0) {
      return bitCast<Length>(table_[static_cast<std::size_t>(a) * tableSide_ + static_cast<std::size_t>(b)]);
    }
    if (std::min(a, b) >= firstInPlane_) {
      const double dx = embedding_[a].x - embedding_[b].x;
      const double dy = embedding_[a].y - embedding_[b].y;
      // NOLINTNEXTLINE(bugprone-incorrect-roundings): this is TSPLIB's definition
      return static_cast<Length>(std::sqrt(dx * dx + dy * dy) + 0.5);
    }
    return computeDistance(a, b);
  }

  /// An upper bound on the distance between any two cities.
  [[nodiscard]] Length diameter() const;

  /// The instance of the real cities if this one has a dummy city, and otherwise null. Use it for anything that depends
  /// on the cities' coordinates or spacing.
  [[nodiscard]] const SharedInstance& withoutDummy() const { return withoutDummy_; }
  [[nodiscard]] const Route& route() const { return route_; } ///< Closed, unless there is a dummy city.
  [[nodiscard]] bool isDummyEdge(City a, City b) const { return withoutDummy_ && std::min(a, b) == dummy; }

  /// Null, unless this instance was made from one.
  [[nodiscard]] const Doubling* doubling() const { return doubling_.get(); }

  /// The length of the dummy city's two edges in any tour that respects the fixed ends. `tourLength` subtracts it.
  [[nodiscard]] Length toll() const { return toll_; }

  /// A length greater than any real change to a tour. A move adds this much only by separating the dummy city from a
  /// fixed end, and is then always rejected.
  [[nodiscard]] Length prohibitiveLength() const { return dummyDistance_ / 2; }
  /// The earlier name of `prohibitiveLength`, kept for programs that use it.
  [[nodiscard]] Length barrier() const { return prohibitiveLength(); }

  /// One unit of Length in the user's units: 1 for TSPLIB, otherwise a power of ten that suits the extent.
  [[nodiscard]] double unit() const { return unit_; }
  [[nodiscard]] double toUserUnits(Length length) const;

  /// The most that our rounding of four distances can change a move's delta. A move within it counts as a tie.
  [[nodiscard]] Length roundingSlack() const { return metric() == Metric::Plane || metric() == Metric::Sphere ? 2 : 0; }

private:
  /// std::bit_cast, which the library of Emscripten 3 lacks.
  template <typename To, typename From> static To bitCast(From from) { return __builtin_bit_cast(To, from); }

  void embed();
  void tabulate();
  void tabulateOneWay();
  void tabulateOneWayRing();
  [[nodiscard]] Length computeDistance(City a, City b) const;
  [[nodiscard]] Length distanceToDummy(City city) const;

  Cities cities_;
  std::vector<Point> embedding_;
  std::vector<double> table_; ///< Each holds the bits of a Length, so that one-way weights can be converted in place.
  int decimals_ = 0;
  double unit_ = 1;
  std::size_t tableSide_ = 0;
  City firstInPlane_ = std::numeric_limits<City>::max(); ///< From this city on, distances are rounded straight lines.
  SharedInstance withoutDummy_;
  std::shared_ptr<const Doubling> doubling_;
  Route route_;
  Length dummyDistance_ = std::numeric_limits<Length>::max();
  Length toll_ = 0;
};

inline SharedInstance makeInstance(Cities cities) { return std::make_shared<const Instance>(std::move(cities)); }

} // namespace recocido
