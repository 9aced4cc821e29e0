#include "catch.hpp"

#include <map>

#include "recocido/moves/block.hpp"
#include "recocido/moves/indexed_tour.hpp"
#include "support.hpp"

using namespace recocido;
using namespace recocido::test;

TEST_CASE("the paper's worked example: i = 2 and L = 3") {
  Tour tour{1, 2, 3, 4, 5};
  reverseBlock(tour, {2, 3});
  CHECK(tour == Tour{1, 2, 5, 4, 3});
}

TEST_CASE("every block, wrapping or not, is reversed and priced as a full recomputation says") {
  const City count = GENERATE(4, 5, 12, 37);
  const SharedInstance instance = randomMatrix(count, 7);
  Random random(3);
  const Tour before = randomTour(count, random);
  for (City start = 0; start < count; ++start) {
    for (City size = 2; size < count; ++size) {
      Tour expected = before;
      for (City offset = 0; offset < size; ++offset) {
        expected[(start + offset) % count] = before[(start + size - 1 - offset) % count];
      }
      Tour after = before;
      reverseBlock(after, {start, size});
      REQUIRE(after == expected);
      REQUIRE(reversalDelta(*instance, before, {start, size}) ==
              tourLength(*instance, after) - tourLength(*instance, before));
    }
  }
}

TEST_CASE("blocks are drawn as eq. 3 and 4 say") {
  constexpr City count = 6;
  constexpr int draws = 120'000;
  Random random(4);
  std::map<std::pair<City, City>, int> seen;
  for (int i = 0; i < draws; ++i) {
    const Block block = drawBlock(count, random);
    ++seen[{block.start, block.size}];
  }
  REQUIRE(seen.size() == 4 + 3 + 2 + 1);
  for (City start = 1; start <= count - 2; ++start) {
    for (City size = 2; size <= count - start; ++size) {
      CHECK(seen[{start, size}] == Approx(1.0 * draws / (count - 2) / (count - start - 1)).epsilon(0.04));
    }
  }
}

TEST_CASE("a starting tour is uniform over those that begin at the first city") {
  Random random(5);
  std::map<Tour, int> seen;
  for (int i = 0; i < 24'000; ++i) {
    ++seen[randomTour(5, random)];
  }
  REQUIRE(seen.size() == 24);
  for (const auto& [tour, count] : seen) {
    CHECK(tour.front() == 0);
    CHECK(count == Approx(1000).margin(130));
  }
}

TEST_CASE("an indexed tour reverses any block just as an array does") {
  const City cities = GENERATE(5, 2'100);
  Random random(1);
  Tour plain = randomTour(cities, random);
  IndexedTour indexed(plain);
  for (int trial = 0; trial < 600; ++trial) {
    const City start = trial % 7 == 0 ? 0 : random.below(cities);
    const City size =
        trial % 11 == 1 ? cities - std::max(1, start) : random.between(1, trial % 2 == 0 ? 3 : cities - 1);
    reverseBlock(plain, {start, size});
    indexed.reverse({start, size});
    const City position = random.below(cities);
    REQUIRE((indexed.tour() == plain && indexed[position] == plain[position]));
    REQUIRE(indexed.positionOf(plain[position]) == position);
  }
}
