#pragma once

#include <cstdint>

#include "recocido/problem/cities.hpp"

namespace recocido {

enum class Pattern { Random, Clusters, Circle, Grid, OneWay };

/// Cities on a 1000 by 1000 plane, the same on every platform. A circle and a grid have only one shape, so `layout`
/// shuffles the numbering of their cities. OneWay is the town of town.hpp. Links name these layouts: they must never
/// change.
Cities generate(Pattern pattern, City count, std::uint32_t layout);

} // namespace recocido
