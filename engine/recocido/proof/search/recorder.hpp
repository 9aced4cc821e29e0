#pragma once

#include "recocido/proof/record.hpp"

namespace recocido::proof {

/// Adds a round to a record of at most `limit` rounds. A full record keeps its first half and its newest round, and of
/// the others it drops rounds of cuts first, so that the shape of the tree lasts longest.
void addRound(Record& record, Round round, int limit);

} // namespace recocido::proof
