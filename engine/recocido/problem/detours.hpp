#pragma once

#include <vector>

#include "recocido/core/types.hpp"

namespace recocido {

/// The shortest ways round the gaps of a matrix, by Dijkstra's algorithm.
class Detours {
public:
  /// `full` is row by row, and infinite where there is no road. The diagonal is ignored. Throws InputError.
  Detours(std::vector<double> full, City count);

  /// The matrix with each gap priced by its shortest way, and still infinite where there is none. A road keeps its own
  /// length, even where a way round is shorter.
  [[nodiscard]] std::vector<double> priced() const;

  /// The cities between these two on the shortest way.
  [[nodiscard]] Tour via(City from, City to) const;

private:
  struct Road {
    double length = 0;
    City to = 0;
  };

  /// For each city, the length of the way to it and the city before it. They are final for the `wanted` cities.
  [[nodiscard]] std::vector<Road> waysFrom(City from, const std::vector<City>& wanted) const;

  std::vector<double> full_;
  std::vector<std::vector<Road>> roads_;
  bool symmetric_ = true;
};

} // namespace recocido
