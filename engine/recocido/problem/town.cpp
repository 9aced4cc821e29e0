#include "recocido/problem/town.hpp"

#include "recocido/problem/tour.hpp"

namespace recocido {
namespace {

/// On average. Stops that share a street make a stretch that is dear to reverse.
constexpr City mostStopsToStreet = 2;

/// The crossings, numbered row by row, and the streets between them.
struct Grid {
  explicit Grid(City stops) {
    checkCount(Metric::Matrix, stops);
    // With an even number of streets each way, the outer four make a ring road, and every crossing can be reached.
    while (2 * side * (side - 1) * mostStopsToStreet < stops) {
      side += 2;
    }
    spacing = 1000 / (side - 1);
    for (City line = 0; line < side; ++line) {
      for (City along = 0; along + 1 < side; ++along) {
        const Edge east{line * side + along, line * side + along + 1};
        const Edge south{(along + 1) * side + line, along * side + line};
        for (const Edge street : {east, south}) {
          streets.push_back(line % 2 == 0 ? street : Edge{street.to, street.from});
        }
      }
    }
  }

  /// The place this far along a street.
  [[nodiscard]] Point placeOn(Edge street, City offset) const {
    const auto between = [&](City from, City to) { return static_cast<double>(from * spacing + (to - from) * offset); };
    return {between(street.from % side, street.to % side), between(street.from / side, street.to / side)};
  }

  /// The shortest drive from this crossing to each, found by trying every street until none shortens a drive.
  [[nodiscard]] std::vector<City> drivesFrom(City crossing) const {
    std::vector<City> drives(static_cast<std::size_t>(side) * side, side * side * spacing);
    drives[crossing] = 0;
    for (bool shortened = true; shortened;) {
      shortened = false;
      for (const auto [from, to] : streets) {
        if (drives[from] + spacing < drives[to]) {
          drives[to] = drives[from] + spacing;
          shortened = true;
        }
      }
    }
    return drives;
  }

  City side = 4;
  City spacing = 0;
  std::vector<Edge> streets;
};

} // namespace

std::vector<Street> townStreets(City stops) {
  const Grid grid(stops);
  std::vector<Street> streets;
  streets.reserve(grid.streets.size());
  for (const Edge street : grid.streets) {
    streets.push_back({grid.placeOn(street, 0), grid.placeOn(street, grid.spacing)});
  }
  return streets;
}

Cities townStops(City stops, Random& random) {
  constexpr City doorsToStreet = 12;
  const Grid grid(stops);
  // Each stop takes a door of its own, so that no two are drawn on one spot.
  const Tour doors = randomTour(static_cast<City>(grid.streets.size()) * doorsToStreet, random);
  const auto streetOf = [&](City stop) { return grid.streets[doors[stop] / doorsToStreet]; };
  const auto offsetOf = [&](City stop) {
    return (doors[stop] % doorsToStreet + 1) * grid.spacing / (doorsToStreet + 1);
  };
  Cities cities{"", Metric::Matrix, stops, {}, {}, true};
  cities.weights.reserve(static_cast<std::size_t>(stops) * stops);
  for (City from = 0; from < stops; ++from) {
    cities.points.push_back(grid.placeOn(streetOf(from), offsetOf(from)));
    const std::vector<City> drives = grid.drivesFrom(streetOf(from).to);
    for (City to = 0; to < stops; ++to) {
      const City ahead = offsetOf(to) - offsetOf(from);
      const bool isAhead = streetOf(to) == streetOf(from) && ahead >= 0;
      cities.weights.push_back(isAhead ? ahead : grid.spacing + drives[streetOf(to).from] + ahead);
    }
  }
  return cities;
}

} // namespace recocido
