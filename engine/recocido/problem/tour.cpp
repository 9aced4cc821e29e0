#include "recocido/problem/tour.hpp"

#include <algorithm>
#include <numeric>

#include "recocido/core/input_error.hpp"
#include "recocido/problem/doubling.hpp"

namespace recocido {
namespace {

Length sumOfDistances(const Instance& instance, const Tour& tour) {
  if (tour.size() < 2) {
    return 0;
  }
  Length length = -instance.toll();
  City previous = tour.back();
  for (const City city : tour) {
    length += instance.distance(previous, city);
    previous = city;
  }
  return length;
}

} // namespace

Length tourLength(const Instance& instance, const Tour& tour) {
  const Doubling* const doubling = instance.doubling();
  return doubling != nullptr ? sumOfDistances(doubling->rings(), doubling->toRing(tour))
                             : sumOfDistances(instance, tour);
}

Tour fileOrder(City count) {
  Tour tour(static_cast<std::size_t>(count));
  std::iota(tour.begin(), tour.end(), 0);
  return tour;
}

Tour randomTour(City count, Random& random) {
  Tour tour = fileOrder(count);
  for (City position = count - 1; position > 1; --position) {
    std::swap(tour[position], tour[random.between(1, position)]);
  }
  return tour;
}

Tour fromFirstCity(Tour tour) {
  std::rotate(tour.begin(), std::find(tour.begin(), tour.end(), 0), tour.end());
  return tour;
}

void checkTour(const Tour& tour, City count) {
  std::vector<bool> visited(static_cast<std::size_t>(count));
  for (const City city : tour) {
    if (city < 0 || city >= count) {
      refuse("the tour visits city {0}, but the cities run from 1 to {1}", std::int64_t{city} + 1, count);
    }
    if (visited[city]) {
      refuse("the tour repeats city {0}", city + 1);
    }
    visited[city] = true;
  }
  const auto missed = std::find(visited.begin(), visited.end(), false);
  if (missed != visited.end()) {
    refuse("the tour misses city {0}", missed - visited.begin() + 1);
  }
}

} // namespace recocido
