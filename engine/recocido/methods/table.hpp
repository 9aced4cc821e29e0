#pragma once

#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "recocido/anneal/method.hpp"

namespace recocido {

/// Requires four cities or more.
std::unique_ptr<Method> makeMethod(MethodKind kind, const Search& search, const Settings& settings, Tours tours);

std::vector<MethodKind> methodKinds();

/// As in a link.
std::string_view methodName(MethodKind kind);
std::optional<MethodKind> methodNamed(std::string_view name);

} // namespace recocido
