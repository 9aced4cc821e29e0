#include <map>
#include <set>

#include "catch.hpp"
#include "recocido/run/visits.hpp"
#include "support.hpp"

using namespace recocido;
using namespace recocido::test;

namespace {

constexpr std::array blindMoves{MethodKind::Reversal, MethodKind::Swap, MethodKind::Insertion};

Tour canonical(Tour tour) {
  tour = fromFirstCity(std::move(tour));
  if (tour[1] > tour.back()) {
    std::reverse(tour.begin() + 1, tour.end());
  }
  return tour;
}

/// From the moves' definitions, with none of their code.
std::set<Tour> plainNeighbours(const Tour& tour, MethodKind method) {
  std::set<Tour> found;
  const auto cities = static_cast<City>(tour.size());
  for (City i = 0; i < cities; ++i) {
    for (City j = 0; j < cities; ++j) {
      Tour next = tour;
      if (method == MethodKind::Swap) {
        std::swap(next[i], next[j]);
      } else if (method == MethodKind::Insertion) {
        next.erase(next.begin() + i);
        next.insert(next.begin() + j, tour[i]);
      } else if (i < j) {
        std::reverse(next.begin() + i, next.begin() + j + 1);
      }
      found.insert(canonical(next));
    }
  }
  found.erase(tour);
  return found;
}

/// Every tour by length and then in dictionary order, with its neighbours.
struct BruteForce {
  std::vector<std::pair<Length, Tour>> tours;
  std::vector<std::vector<int>> neighbours;

  BruteForce(const Instance& instance, MethodKind method) {
    std::set<std::pair<Length, Tour>> all;
    Tour tour = fileOrder(instance.size());
    do {
      all.emplace(tourLength(instance, tour), canonical(tour));
    } while (std::next_permutation(tour.begin() + 1, tour.end()));
    tours.assign(all.begin(), all.end());
    std::map<Tour, int> places;
    for (const auto& each : tours) {
      places.emplace(each.second, static_cast<int>(places.size()));
    }
    for (const auto& each : tours) {
      neighbours.emplace_back();
      for (const Tour& next : plainNeighbours(each.second, method)) {
        neighbours.back().push_back(places.at(next));
      }
    }
  }

  [[nodiscard]] bool isDeadEnd(int place) const {
    return std::none_of(neighbours[place].begin(), neighbours[place].end(),
                        [&](int next) { return tours[next].first < tours[place].first; });
  }

  /// To each tour, the least length that some path from `start` never exceeds.
  [[nodiscard]] std::vector<Length> barriersFrom(int start) const {
    std::vector<Length> barriers(tours.size(), -1);
    for (std::set<std::pair<Length, int>> open{{tours[start].first, start}}; !open.empty();) {
      const auto [level, place] = open.extract(open.begin()).value();
      if (barriers[place] < 0) {
        barriers[place] = level;
        for (const int next : neighbours[place]) {
          if (barriers[next] < 0) {
            open.emplace(std::max(level, tours[next].first), next);
          }
        }
      }
    }
    return barriers;
  }
};

/// Returns how many valleys there are.
std::size_t checkAgainstBruteForce(const SharedInstance& instance, MethodKind method) {
  const BruteForce plain(*instance, method);
  const Landscape landscape(instance, method);
  REQUIRE(static_cast<std::size_t>(landscape.space().size()) == plain.tours.size());

  std::vector<int> deadEnds;
  std::size_t valleys = 0;
  for (int place = 0; place < landscape.space().size(); ++place) {
    if (!plain.isDeadEnd(place)) {
      continue;
    }
    deadEnds.push_back(place);
    const auto& [length, tour] = plain.tours[place];
    CHECK(landscape.space().tour(place) == tour);
    const std::vector<Length> barriers = plain.barriersFrom(place);
    const Length slack = instance->roundingSlack() > 0 ? instance->size() : 0;
    CHECK(barriers[landscape.valleys()[landscape.valleyOf(place)].floor] <= length + slack);
    const auto lowest = std::min_element(barriers.begin(), barriers.begin() + place);
    if (place > 0 && *lowest <= length + slack) {
      continue;
    }
    REQUIRE(valleys < landscape.valleys().size());
    const auto [floor, pass] = landscape.valleys()[valleys++];
    CHECK(floor == place);
    CHECK(pass.has_value() == (place > 0));
    if (pass) {
      CHECK(pass->length == *lowest);
      CHECK(landscape.valleys()[pass->to].floor == lowest - barriers.begin());
    }
  }
  CHECK(landscape.deadEnds() == deadEnds);
  CHECK(landscape.valleys().size() == valleys);
  return valleys;
}

} // namespace

TEST_CASE("a tour's neighbours are those of each move's definition") {
  for (const MethodKind method : blindMoves) {
    for (City cities = 4; cities <= 8; ++cities) {
      const TourSpace space(scattered(cities), method);
      std::vector<TourSpace::Rank> ranks;
      for (TourSpace::Rank rank = 0; rank < space.size(); rank += 1 + space.size() / 5) {
        space.neighbours(rank, ranks);
        std::multiset<Tour> found;
        for (const auto next : ranks) {
          found.insert(space.tour(next));
        }
        const std::set<Tour> expected = plainNeighbours(space.tour(rank), method);
        CHECK(found == std::multiset<Tour>(expected.begin(), expected.end()));
      }
    }
  }
}

TEST_CASE("dead ends, valleys and barriers are those of a brute force") {
  const std::vector<SharedInstance> instances{scattered(4),
                                              scattered(5),
                                              scattered(7, 3),
                                              randomMatrix(7, 1),
                                              randomMatrix(7, 2, 3),
                                              randomMatrix(6, 3, 1),
                                              makeInstance(generate(Pattern::Circle, 7, 1)),
                                              makeInstance(generate(Pattern::Grid, 6, 1)),
                                              fromPoints({{0, 0}, {0, 0}, {5, 1}, {5, 1}, {2, 7}, {3, 3}})};
  std::size_t valleys = 0;
  for (const MethodKind method : blindMoves) {
    for (const SharedInstance& instance : instances) {
      valleys += checkAgainstBruteForce(instance, method);
    }
  }
  CHECK(valleys > blindMoves.size() * instances.size());

  // Swap on eight cities with no geometry makes a deep tree of valleys.
  CHECK(checkAgainstBruteForce(randomMatrix(8, 1, 1'000), MethodKind::Swap) >= 6);
}

TEST_CASE("level ground is one valley, even where rounding roughens it") {
  const Landscape flat(fromPoints(std::vector<Point>(6, {1, 1})), MethodKind::Swap);
  CHECK(flat.deadEnds().size() == 60);
  CHECK(flat.valleys().size() == 1);
  CHECK(flat.boltzmann(0)[0] == 1);

  const Landscape line(fromPoints({{0, 0}, {1, 1}, {2, 2}, {4, 4}, {7, 7}, {8, 8}, {13, 13}}), MethodKind::Reversal);
  CHECK(line.valleys().size() == 1);
}

TEST_CASE("a landscape refuses other sizes and methods") {
  const auto refusal = [](City cities, MethodKind method) {
    return refusalOf([&] { return Landscape(scattered(cities), method); });
  };
  CHECK(refusal(3, MethodKind::Swap) == "a landscape needs 4 to 10 cities, not 3");
  CHECK(refusal(11, MethodKind::Swap) == "a landscape needs 4 to 10 cities, not 11");
  CHECK(refusal(6, MethodKind::Merit) == "a landscape needs the method reversal, swap or insertion, not merit");
}

TEST_CASE("counting visits counts every iteration, and leaves the run's course alone") {
  const SharedInstance instance = scattered(6);
  const Landscape landscape(instance, MethodKind::Insertion);
  Run counted(instance, settingsFor(MethodKind::Insertion));
  Run plain = counted;
  std::vector<double> expected(Landscape::bins);
  for (int i = 0; i < 500; ++i) {
    plain.advance(1);
    ++expected[landscape.binOf(tourLength(*instance, plain.tour()))];
  }
  CHECK(countVisits(counted, 500, landscape) == expected);
  CHECK(sameState(counted, plain));
}
