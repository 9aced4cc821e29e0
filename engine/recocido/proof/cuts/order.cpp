#include "recocido/proof/cuts/order.hpp"

#include <algorithm>
#include <numeric>

namespace recocido::proof {

std::vector<int> greatestFirst(const std::vector<double>& keys, int most) {
  std::vector<int> order(keys.size());
  std::iota(order.begin(), order.end(), 0);
  const auto end = order.begin() + std::min(most, static_cast<int>(keys.size()));
  std::partial_sort(order.begin(), end, order.end(),
                    [&](int a, int b) { return keys[a] != keys[b] ? keys[a] > keys[b] : a < b; });
  order.erase(end, order.end());
  return order;
}

} // namespace recocido::proof
