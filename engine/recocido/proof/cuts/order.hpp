#pragma once

#include <vector>

namespace recocido::proof {

/// The indices of the `most` greatest keys, greatest first. Equal keys keep their order.
std::vector<int> greatestFirst(const std::vector<double>& keys, int most);

inline std::vector<int> greatestFirst(const std::vector<double>& keys) {
  return greatestFirst(keys, static_cast<int>(keys.size()));
}

} // namespace recocido::proof
