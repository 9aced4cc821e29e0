#include "recocido/proof/simplex/ratio_test.hpp"

#include <algorithm>
#include <limits>

namespace recocido::proof {
namespace {

constexpr double flatSlope = 1e-8;
constexpr double safePivot = 1e-4;

/// Moves the breakpoints that come next, as far as the tolerance can tell, to `first`. Returns the end of that group.
int gatherNearest(std::vector<Breakpoint>& breakpoints, int first, double tolerance) {
  const int count = static_cast<int>(breakpoints.size());
  double reach = std::numeric_limits<double>::max();
  int nearest = first;
  for (int k = first; k < count; ++k) {
    if (breakpoints[k].distance + tolerance < reach * breakpoints[k].rate) {
      reach = (breakpoints[k].distance + tolerance) / breakpoints[k].rate;
      nearest = k;
    }
  }
  std::swap(breakpoints[first], breakpoints[nearest]);
  int end = first + 1;
  for (int k = end; k < count; ++k) {
    if (breakpoints[k].distance <= reach * breakpoints[k].rate) {
      std::swap(breakpoints[k], breakpoints[end++]);
    }
  }
  return end;
}

} // namespace

DualStep chooseStep(std::vector<Breakpoint>& breakpoints, double slope, double tolerance, double enough) {
  DualStep step;
  double length = 0;
  double forgone = 0; // The objective at any length beyond the breakpoints passed is forgone + slope * length.
  for (int passed = 0; passed < static_cast<int>(breakpoints.size()) && slope > flatSlope;) {
    const int end = gatherNearest(breakpoints, passed, tolerance);
    const Breakpoint& largest = *std::max_element(breakpoints.begin() + passed, breakpoints.begin() + end,
                                                  [](const auto& a, const auto& b) { return a.rate < b.rate; });
    length = largest.distance / largest.rate;
    if (step.entering < 0 || largest.rate >= safePivot) {
      step = {largest.variable, passed, length, forgone + slope * length};
    }
    for (; passed < end; ++passed) {
      slope -= breakpoints[passed].rate * breakpoints[passed].range;
      forgone += breakpoints[passed].distance * breakpoints[passed].range;
    }
  }
  if (slope > flatSlope) {
    length = std::max(length, (enough - forgone) / slope);
    return {-1, 0, length, forgone + slope * length};
  }
  return step;
}

} // namespace recocido::proof
