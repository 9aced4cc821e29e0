#pragma once

#include "recocido/problem/cities.hpp"

namespace recocido {

/// The largest d for which extent * 10^d is at most `limit`.
int mostDecimals(double extent, double limit);

/// How many decimals of a matrix's weights to keep as integers. It is the fewest that represent every weight exactly,
/// so that 0.1 + 0.2 ties with 0.3, or failing that enough to get every tour's length right to one part in a million.
/// Refuses weights that span too wide a range for that. One-way costs must have 0 on the diagonal.
int matrixDecimals(const Cities& cities);

} // namespace recocido
