#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "recocido/anneal/settings.hpp"
#include "recocido/problem/instance.hpp"

namespace recocido {

/// Every tour of a few cities, and which tours are neighbours under one move. A tour is identified by its rank: its
/// index when sorted by length, with ties in dictionary order. Each is written from city 0 towards the lower-numbered
/// of that city's two neighbours.
class TourSpace {
public:
  using Rank = std::int32_t;

  static constexpr City fewestCities = 4;
  static constexpr City mostCities = 10;

  /// Throws InputError for other counts of cities, for one-way costs, and for a method other than reversal, swap and
  /// insertion.
  TourSpace(const SharedInstance& instance, MethodKind method);

  [[nodiscard]] Rank size() const { return static_cast<Rank>(tours_.size()); }
  [[nodiscard]] Length length(Rank rank) const { return tours_[rank].length; }
  [[nodiscard]] Tour tour(Rank rank) const;

  /// The rank of a tour, which may start at any city and run in either direction.
  [[nodiscard]] Rank rankOf(const Tour& tour) const;

  /// Overwrites `ranks` with each neighbour, once.
  void neighbours(Rank rank, std::vector<Rank>& ranks) const;

private:
  using Order = std::array<std::uint8_t, mostCities>;

  struct Entry {
    Length length = 0;
    Order order{};
  };

  [[nodiscard]] std::size_t dictionaryIndex(const Order& order, const Order& positions) const;

  City cities_;
  std::vector<Order> moves_; ///< Each move, as a permutation of positions.
  std::vector<Entry> tours_;
  std::vector<Rank> ranks_; ///< By dictionary index, for both directions.
};

} // namespace recocido
