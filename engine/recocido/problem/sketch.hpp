#pragma once

#include <vector>

#include "recocido/problem/instance.hpp"

namespace recocido {

/// Where to draw each city. A matrix that came without a drawing gets a sketch by multidimensional scaling: a plane
/// layout whose distances resemble its own. No run depends on it.
std::vector<Point> drawing(const Instance& instance);

} // namespace recocido
