#pragma once

#include <vector>

namespace recocido::proof {

/// A variable whose reduced cost moves towards zero as the duals take a step.
struct Breakpoint {
  int variable = 0;
  double distance = 0; ///< How far its reduced cost is from zero.
  double rate = 0;     ///< How fast it gets there. It is positive.
  double range = 0;    ///< The distance between its bounds.
};

struct DualStep {
  int entering = -1; ///< The variable that enters the basis, or -1 if the objective rises without end.
  int flips = 0;     ///< So many breakpoints, now first in their list, are passed: each goes to its other bound.
  double length = 0;
  double rise = 0; ///< That of the objective.
};

/// The bound-flipping ratio test. The objective rises at first by `slope` for each unit of the step, and more slowly
/// after each breakpoint. The step ends where it would fall. If it never would, the step is long enough to rise by
/// `enough`. As Harris proposed, a reduced cost may overshoot zero by `tolerance` for the sake of a larger pivot.
DualStep chooseStep(std::vector<Breakpoint>& breakpoints, double slope, double tolerance, double enough);

} // namespace recocido::proof
