#include "recocido/methods/cooling.hpp"

namespace recocido {

void useScheduleOrBudget(Search& search, const Settings& settings) {
  constexpr double fall = 200;
  const auto budget = static_cast<double>(settings.budget.value_or(0));
  if (!settings.budget || search.t0 == 0) {
    search.thermostat.useScheduleOf(settings);
  } else if (settings.cooling == Cooling::Geometric) {
    search.thermostat.useGeometric(portable::exp(-portable::log(fall) / budget));
  } else {
    // Each Lundy-Mees step adds beta to 1/T.
    search.thermostat.useLundyMees((fall - 1) / (search.t0 * budget));
  }
}

} // namespace recocido
