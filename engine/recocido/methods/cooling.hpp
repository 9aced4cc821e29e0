#pragma once

#include "recocido/anneal/search.hpp"

namespace recocido {

/// Cools as the settings say, or with a budget at the rate that takes T0 to T0/200 over it.
void useScheduleOrBudget(Search& search, const Settings& settings);

} // namespace recocido
