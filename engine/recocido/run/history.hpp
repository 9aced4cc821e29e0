#pragma once

#include <optional>
#include <vector>

#include "recocido/run/run.hpp"

namespace recocido {

/// Advances the run and returns the samples that it passed. Every early iteration is sampled, and then 512 for each
/// doubling, so a history of any length stays small and does not depend on how the run is cut. The end and the start of
/// a pass are sampled too, and the last iteration is explained.
std::vector<Sample> advanceRecording(Run& run, Iteration count);

/// How many iterations from here the run next takes a move (one uphill, if asked), found on a copy. Nothing if that
/// is more than `limit` away or never happens.
std::optional<Iteration> iterationsToMove(Run run, bool uphill, Iteration limit);

} // namespace recocido
