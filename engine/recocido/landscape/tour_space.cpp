#include "recocido/landscape/tour_space.hpp"

#include <algorithm>
#include <bit>
#include <set>

#include "recocido/core/input_error.hpp"
#include "recocido/methods/table.hpp"
#include "recocido/moves/block_reversal.hpp"
#include "recocido/moves/insertion.hpp"
#include "recocido/moves/swap.hpp"
#include "recocido/problem/tour.hpp"

namespace recocido {
namespace {

using Order = std::array<std::uint8_t, TourSpace::mostCities>;

constexpr Order forwards{0, 1, 2, 3, 4, 5, 6, 7, 8, 9};

Order orderOf(const Tour& tour) {
  Order order{};
  std::transform(tour.begin(), tour.end(), order.begin(), [](City city) { return static_cast<std::uint8_t>(city); });
  return order;
}

/// Finds every permutation of positions that a move can make by sampling the move itself, so that the landscape cannot
/// disagree with a run. That works because these moves choose positions without looking at the cities. The rarest
/// proposal has a chance of 1 in 90, so it is expected about 45 times.
template <Move M> std::vector<Order> rearrangementsBy(const SharedInstance& instance) {
  constexpr int draws = 4'096;
  Random random(1);
  std::set<Order> found;
  for (int i = 0; i < draws; ++i) {
    M move(instance, fileOrder(instance->size()), {});
    move.apply(move.propose(random));
    Tour tour = fromFirstCity(move.tour());
    if (tour[1] > tour.back()) {
      std::reverse(tour.begin() + 1, tour.end());
    }
    found.insert(orderOf(tour));
  }
  found.erase(orderOf(fileOrder(instance->size())));
  return {found.begin(), found.end()};
}

std::vector<Order> rearrangements(const SharedInstance& instance, MethodKind method) {
  if (instance->oneWay()) {
    refuse("a landscape needs costs that are the same in both directions");
  }
  if (instance->size() < TourSpace::fewestCities || instance->size() > TourSpace::mostCities) {
    refuse("a landscape needs {0} to {1} cities, not {2}", TourSpace::fewestCities, TourSpace::mostCities,
           instance->size());
  }
  switch (method) {
  case MethodKind::Reversal:
    return rearrangementsBy<ReversalMove>(instance);
  case MethodKind::Swap:
    return rearrangementsBy<SwapMove>(instance);
  case MethodKind::Insertion:
    return rearrangementsBy<InsertionMove>(instance);
  default:
    refuse("a landscape needs the method reversal, swap or insertion, not {0}", methodName(method));
  }
}

} // namespace

TourSpace::TourSpace(const SharedInstance& instance, MethodKind method)
    : cities_(instance->size()), moves_(rearrangements(instance, method)) {
  Tour tour = fileOrder(cities_);
  do {
    if (tour[1] < tour.back()) {
      tours_.push_back({tourLength(*instance, tour), orderOf(tour)});
    }
  } while (std::next_permutation(tour.begin() + 1, tour.end()));
  std::sort(tours_.begin(), tours_.end(), [](const Entry& a, const Entry& b) {
    return a.length != b.length ? a.length < b.length : a.order < b.order;
  });

  std::reverse(tour.begin() + 1, tour.end());
  const Order backwards = orderOf(tour);
  ranks_.resize(2 * tours_.size());
  for (Rank rank = 0; rank < size(); ++rank) {
    ranks_[dictionaryIndex(tours_[rank].order, forwards)] = rank;
    ranks_[dictionaryIndex(tours_[rank].order, backwards)] = rank;
  }
}

/// The Lehmer code of `order` read at these positions. Both start with 0.
std::size_t TourSpace::dictionaryIndex(const Order& order, const Order& positions) const {
  std::size_t index = 0;
  unsigned unused = ~1U;
  for (City i = 1; i < cities_ - 1; ++i) {
    const unsigned bit = 1U << order[positions[i]];
    index = index * static_cast<std::size_t>(cities_ - i) + static_cast<std::size_t>(std::popcount(unused & (bit - 1)));
    unused ^= bit;
  }
  return index;
}

Tour TourSpace::tour(Rank rank) const { return {tours_[rank].order.begin(), tours_[rank].order.begin() + cities_}; }

TourSpace::Rank TourSpace::rankOf(const Tour& tour) const {
  checkTour(tour, cities_);
  return ranks_[dictionaryIndex(orderOf(fromFirstCity(tour)), forwards)];
}

void TourSpace::neighbours(Rank rank, std::vector<Rank>& ranks) const {
  ranks.resize(moves_.size());
  std::transform(moves_.begin(), moves_.end(), ranks.begin(),
                 [&](const Order& move) { return ranks_[dictionaryIndex(tours_[rank].order, move)]; });
}

} // namespace recocido
