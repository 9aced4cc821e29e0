#pragma once

#include <memory>
#include <vector>

#include "recocido/formula/formula.hpp"
#include "recocido/problem/instance.hpp"

namespace recocido {

/// s for each city: the distance to its second nearest, and at least one unit of Length. Requires three cities.
std::vector<double> localScales(const Instance& instance);

/// The worth of an edge by a user's formula. X is the edge's lower-numbered city, so its direction makes no difference.
/// On one-way costs, the edge goes from X to Y.
class EdgeMerit {
public:
  /// The instance may have a dummy city, of which the formula knows nothing.
  EdgeMerit(SharedInstance instance, Formula formula);

  double of(City a, City b);

  [[nodiscard]] const Formula& formula() const { return formula_; }

private:
  double between(City x, City y, double distance);

  SharedInstance instance_;
  Formula formula_;
  std::shared_ptr<const std::vector<double>> scales_; ///< s, by real city.
  std::shared_ptr<const std::vector<double>> sums_;   ///< S, or zeros if the formula does not need it.
};

} // namespace recocido
