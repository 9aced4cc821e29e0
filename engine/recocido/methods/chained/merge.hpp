#pragma once

#include "recocido/problem/instance.hpp"

namespace recocido {

/// A tour no longer than either. Two good tours differ in many separate regions, and each is the better in some of
/// them; this takes every region from the better one wherever the result is still a tour (partition crossover).
Tour mergeTours(const Instance& instance, const Tour& first, const Tour& second);

} // namespace recocido
