#pragma once

#include <memory>

#include "recocido/anneal/method.hpp"

namespace recocido {

/// Makes an Annealer that runs formulas, for any move of the table. These are compiled apart from the plain ones, whose
/// heavy inlining would gain them little and make them much larger. On one-way costs, a move that reverses anything is
/// wrapped in OneWay, and this Annealer serves it with formulas or without.
template <typename M>
std::unique_ptr<Method> makeWithFormulas(const Search& search, const Settings& settings, Tours tours);

} // namespace recocido
