#pragma once

#include <array>

#include "recocido/anneal/step.hpp"
#include "recocido/core/random.hpp"
#include "recocido/moves/rewiring.hpp"
#include "recocido/problem/instance.hpp"

namespace recocido {

/// `size` consecutive positions of a tour from `start`, wrapping round. It leaves at least one city out.
struct Block {
  City start = 0;
  City size = 0;
};

/// The paper's standard draw (eq. 3 and 4), which never moves position 0.
inline Block drawBlock(City cities, Random& random) {
  const City start = random.between(1, cities - 2);
  return {start, random.between(2, cities - start)};
}

/// The city at a position, wrapping round. Requires a position below 2n. In this file, `auto` stands for a Tour or an
/// IndexedTour.
City cityAt(const auto& tour, City position) {
  const auto cities = static_cast<City>(tour.size());
  return tour[position >= cities ? position - cities : position];
}

/// The city before the block, its first, its last, and the one after it.
std::array<City, 4> blockEnds(const auto& tour, Block block) {
  return {cityAt(tour, block.start + static_cast<City>(tour.size()) - 1), tour[block.start],
          cityAt(tour, block.start + block.size - 1), cityAt(tour, block.start + block.size)};
}

Tour citiesOf(const auto& tour, Block block) {
  Tour cities(static_cast<std::size_t>(block.size));
  for (City offset = 0; offset < block.size; ++offset) {
    cities[offset] = cityAt(tour, block.start + offset);
  }
  return cities;
}

/// The two edges that reversing the block would remove, and the two that it would add.
Rewiring rewiringOf(const auto& tour, Block block) {
  const auto [before, first, last, after] = blockEnds(tour, block);
  return {2, {{{before, first}, {last, after}}}, {{{before, last}, {first, after}}}};
}

/// The change in length that reversing the block would make, in O(1). One-way costs need TurningCosts too.
inline Length reversalDelta(const Instance& instance, const Tour& tour, Block block) {
  return rewiringOf(tour, block).price(instance);
}

void reverseBlock(Tour& tour, Block block);

/// Writes the proposal, on the tour as it stands before the move, into `step`.
void describeReversal(const Instance& instance, const Tour& tour, Block block, Step& step);

} // namespace recocido
