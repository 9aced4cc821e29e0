#include "recocido/proof/search/incumbent.hpp"

#include <algorithm>

namespace recocido::proof {

Incumbent::Incumbent(const Problem& problem) : problem_(problem) {
  Length greatest = 0;
  for (const Length cost : problem.costs) {
    greatest = std::max(greatest, cost);
  }
  length_ = problem.size * greatest + 1;
}

bool Incumbent::offer(const Tour& order) {
  const City size = problem_.size;
  std::vector<City> next(size);
  Length length = 0;
  for (City k = 0; k < size && size > 1; ++k) {
    next[order[k]] = order[(k + 1) % size];
    const Length cost = problem_.cost(order[k], next[order[k]]);
    if (cost == forbidden) {
      return false;
    }
    length += cost;
  }
  const auto isUsed = [&](Edge edge) { return next[edge.from] == edge.to || next[edge.to] == edge.from; };
  if (length >= length_ || !std::all_of(problem_.required.begin(), problem_.required.end(), isUsed)) {
    return false;
  }
  length_ = length;
  tour_.clear();
  for (City k = 0, node = 0; k < size; ++k, node = next[node]) {
    tour_.push_back(node);
  }
  return true;
}

} // namespace recocido::proof
