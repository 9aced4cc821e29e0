#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

// Inlines every call in an annealing loop, because a call costs far more in WebAssembly than natively. Under the
// sanitizers that would only make the compiler four times as slow.
#ifdef __SANITIZE_ADDRESS__
#define RECOCIDO_FLATTEN
#else
#define RECOCIDO_FLATTEN [[gnu::flatten]]
#endif

namespace recocido {

/// A city's index, counted from 0.
using City = std::int32_t;

/// A distance in an instance's fixed-point unit; see Instance::toUserUnits.
using Length = std::int64_t;

using Iteration = std::int64_t;

/// Every city once, in visiting order. The last is joined to the first.
using Tour = std::vector<City>;

/// The kind of route wanted. An open route does not return to its start, and either end may be fixed. On a closed
/// route, `first` only says where the list of stops begins.
struct Route {
  bool open = false;
  std::optional<City> first = std::nullopt;
  std::optional<City> last = std::nullopt;
};

struct Edge {
  City from = 0;
  City to = 0;
  bool operator==(const Edge&) const = default;
};

struct Point {
  double x = 0;
  double y = 0;
  double z = 0;
  bool operator==(const Point&) const = default;
};

/// A callback that receives the completed fraction, 0 to 1, of a slow step. It may be empty, and never affects a
/// result.
using Progress = std::function<void(double)>;

inline constexpr City maxCities = 200'000;
inline constexpr City maxMatrixCities = 3'000;

} // namespace recocido
