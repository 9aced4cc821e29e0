#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "recocido/problem/cities.hpp"

namespace recocido {

/// What TSPLIB has no keyword for, and our exports keep in comments that other programs pass over:
///
///     COMMENT : recocido city 12 = Rosario
///     COMMENT : recocido distance = plane     The coordinates or display data are exact, and only the rounding is not
///     COMMENT : recocido exact = sphere       The data is for other programs, and the entries below give ours
///     COMMENT : recocido points = -60.65 -32.94 ...
///     COMMENT : recocido decimals = 2         The weights are 100 times ours
///     COMMENT : recocido weights = .25 . 1e9  For each weight, the digits that were cut off it, or all of it
///
/// The weights are those of Cities::weights: in a file of TYPE ATSP, every entry of the matrix. It keeps views of the
/// comments, which must outlive it.
class TsplibComments {
public:
  /// Any other comment is ignored.
  void read(std::string_view comment);

  /// Turns the cities that the sections gave into those that were exported, and gives a matrix its drawing.
  void restore(Cities& cities, std::vector<Point> display) const;

  /// Plane or Sphere, where EDGE_WEIGHT_TYPE is only the nearest that TSPLIB has.
  [[nodiscard]] std::optional<Metric> exactMetric() const { return exactMetric_ ? exactMetric_ : unroundedMetric_; }

  /// One to a city, or none.
  [[nodiscard]] std::vector<std::string> names(City count) &&;

private:
  void restorePoints(Cities& cities) const;
  void restoreWeights(Cities& cities) const;

  std::optional<Metric> unroundedMetric_;
  std::optional<Metric> exactMetric_;
  std::string_view decimals_ = "0";
  std::vector<std::string_view> points_;
  std::vector<std::string_view> weights_;
  std::vector<std::string> names_;
};

} // namespace recocido
