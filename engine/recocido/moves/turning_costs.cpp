#include "recocido/moves/turning_costs.hpp"

namespace recocido {

TurningCosts::TurningCosts(const Instance& instance, const Tour& tour)
    : instance_(&instance), sums_(tour.size() + 1), edges_(tour.size()) {
  follow(tour);
}

void TurningCosts::follow(const Tour& tour, Block changed) {
  const City end = changed.start + changed.size;
  if (changed.start == 0 || end > static_cast<City>(tour.size())) {
    follow(tour);
  } else {
    followEdges(tour, changed.start - 1, end);
  }
}

/// The edges that leave the positions from `first` up to `end` may have changed, and no others.
void TurningCosts::followEdges(const Tour& tour, City first, City end) {
  const Length oldSum = sums_[end];
  Length sum = sums_[first];
  for (City position = first; position < end; ++position) {
    const City from = tour[position];
    const City to = cityAt(tour, position + 1);
    if (edges_[from].to != to) {
      edges_[from] = {to, edges_[to].to == from ? -edges_[to].turning : ofEdge(from, to)};
    }
    sum += edges_[from].turning;
    sums_[position + 1] = sum;
  }
  for (auto later = sums_.begin() + end + 1; later != sums_.end(); ++later) {
    *later += sum - oldSum;
  }
}

} // namespace recocido
