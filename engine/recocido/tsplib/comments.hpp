#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "recocido/problem/metric.hpp"

namespace recocido {

/// What TSPLIB has no keyword for, and our exports keep in comments that other programs pass over:
///
///     COMMENT : recocido distance = sphere
///     COMMENT : recocido city 12 = Rosario
class TsplibComments {
public:
  /// Any other comment is ignored.
  void read(std::string_view comment);

  /// Plane or Sphere, where EDGE_WEIGHT_TYPE is only the nearest that TSPLIB has.
  [[nodiscard]] std::optional<Metric> exactMetric() const { return exactMetric_; }

  /// One to a city, or none.
  [[nodiscard]] std::vector<std::string> names(City count) &&;

private:
  std::optional<Metric> exactMetric_;
  std::vector<std::string> names_;
};

} // namespace recocido
