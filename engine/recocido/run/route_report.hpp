#pragma once

#include <vector>

#include "recocido/anneal/exposure.hpp"
#include "recocido/anneal/step.hpp"
#include "recocido/problem/instance.hpp"

/// What a method reports of an open route's ring, put in terms of the user's cities; see problem/route.hpp.
namespace recocido {

/// A proposal that would have unseated a fixed end becomes StepKind::Idle. `stops` is the route after the step.
void hideDummy(Step& step, const Instance& rings, const Tour& stops);

void hideDummy(std::vector<Exposure::Trace>& traces);

} // namespace recocido
