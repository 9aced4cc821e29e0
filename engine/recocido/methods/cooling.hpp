#pragma once

#include "recocido/anneal/search.hpp"

/// The schedule that the settings ask for. A fitted one grows with `repertoire`, the number of different proposals that
/// the method can make on one tour: each must get its chances while it is warm, and one more before the run gives up.
namespace recocido {

void useSchedule(Search& search, const Settings& settings, double repertoire);

/// The same, or with a budget the rate that takes T0 to T0/200 over it.
void useScheduleOrBudget(Search& search, const Settings& settings, double repertoire);

Iteration patienceOf(const Settings& settings, double repertoire);

/// Merit-guided's K at the start of a pass. It grows with either fit: at the paper's, the blocks have all shrunk before
/// a slow schedule has cooled.
int firstKOf(const Settings& settings, City cities);

} // namespace recocido
