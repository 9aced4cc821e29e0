#include "recocido/proof/search/rounding.hpp"

#include <algorithm>
#include <cstdint>

#include "recocido/proof/cuts/order.hpp"
#include "recocido/proof/cuts/support.hpp"

namespace recocido::proof {

Tour roundToTour(const Problem& problem, const std::vector<EdgeValue>& solution) {
  Partition paths(problem.size);
  std::vector<int> degrees(problem.size);
  std::vector<City> neighbourSums(problem.size); // Taking one neighbour from the sum leaves the other.
  const auto join = [&](City a, City b) {
    if (degrees[a] < 2 && degrees[b] < 2 && paths.merge(a, b)) {
      ++degrees[a];
      ++degrees[b];
      neighbourSums[a] += b;
      neighbourSums[b] += a;
    }
  };
  for (const Edge edge : problem.required) {
    join(edge.from, edge.to);
  }
  std::vector<double> values;
  values.reserve(solution.size());
  for (const EdgeValue& edge : solution) {
    values.push_back(edge.value);
  }
  for (const int k : greatestFirst(values)) {
    join(solution[k].from, solution[k].to);
  }

  NodeSet ends;
  for (City node = 0; node < problem.size; ++node) {
    if (degrees[node] < 2) {
      ends.push_back(node);
    }
  }
  Tour order;
  for (City node = ends.front();;) {
    std::erase(ends, node);
    order.push_back(node);
    for (City previous = 0, left = degrees[node]; left > 0; left = degrees[node] - 1) {
      const City next = neighbourSums[node] - previous;
      previous = node;
      node = next;
      order.push_back(node);
    }
    std::erase(ends, node);
    if (ends.empty()) {
      return order;
    }
    // Without its sign, the cost of a forbidden pair is the greatest of all.
    const auto costTo = [&](City end) { return static_cast<std::uint64_t>(problem.cost(order.back(), end)); };
    node = *std::min_element(ends.begin(), ends.end(), [&](City a, City b) { return costTo(a) < costTo(b); });
  }
}

} // namespace recocido::proof
