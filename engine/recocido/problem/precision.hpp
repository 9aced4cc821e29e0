#pragma once

#include "recocido/problem/cities.hpp"

namespace recocido {

/// The most decimals that keep `extent` within `limit` units.
int mostDecimals(double extent, double limit);

/// The decimals to which a matrix is held: the fewest that hold every weight, so that 0.1 + 0.2 ties with 0.3, or else
/// enough to get every tour right to one part in a million. Refuses weights that span too wide a range for that.
int matrixDecimals(const Cities& cities);

} // namespace recocido
