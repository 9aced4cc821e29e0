#pragma once

#include <vector>

#include "recocido/landscape/landscape.hpp"
#include "recocido/run/run.hpp"

namespace recocido {

/// Advances the run, and counts how many of those iterations ended in each of the landscape's bins. A rejected move
/// counts as another visit to the same tour. Requires a run that is on the landscape's cities throughout.
std::vector<double> countVisits(Run& run, Iteration count, const Landscape& landscape);

} // namespace recocido
