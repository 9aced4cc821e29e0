#include "recocido/moves/edge_merit.hpp"

#include <algorithm>
#include <utility>

#include "recocido/graph/nearest.hpp"
#include "recocido/moves/roulette.hpp"

namespace recocido {

std::vector<double> localScales(const Instance& instance) {
  const std::vector<City> nearest = nearestCities(instance, 2);
  std::vector<double> scales(static_cast<std::size_t>(instance.size()));
  for (City city = 0; city < instance.size(); ++city) {
    scales[city] = static_cast<double>(std::max<Length>(1, instance.distance(city, nearest[2 * city + 1])));
  }
  return scales;
}

EdgeMerit::EdgeMerit(SharedInstance instance, Formula formula)
    : instance_(std::move(instance)), formula_(std::move(formula)) {
  const Instance& real = instance_->withoutDummy() ? *instance_->withoutDummy() : *instance_;
  const std::vector<double> zeros(static_cast<std::size_t>(real.size()));
  const bool needsSums = formula_.uses(Variable::SumX) || formula_.uses(Variable::SumY);
  scales_ = std::make_shared<const std::vector<double>>(real.size() >= 3 ? localScales(real) : zeros);
  sums_ = std::make_shared<const std::vector<double>>(needsSums ? distanceSums(real) : zeros);
}

double EdgeMerit::of(City a, City b) {
  const City skipped = instance_->withoutDummy() ? 1 : 0;
  const City x = std::min(a, b) - skipped;
  const City y = std::max(a, b) - skipped;
  const Length distance = instance_->distance(a, b);
  if (!instance_->isDummyEdge(a, b)) {
    const bool runsDown = instance_->oneWay() && a > b;
    return between(runsDown ? y : x, runsDown ? x : y, static_cast<double>(distance));
  }
  // A fixed end is never worth cutting. A free end counts as a long edge, as it does under the built-in rule.
  return distance == 0 ? arithmetic::infinity : between(y, y, 2 * (*scales_)[y]);
}

double EdgeMerit::between(City x, City y, double distance) {
  const double unit = instance_->unit();
  formula_.set(Variable::D, distance * unit);
  formula_.set(Variable::NearX, (*scales_)[x] * unit);
  formula_.set(Variable::NearY, (*scales_)[y] * unit);
  formula_.set(Variable::SumX, (*sums_)[x] * unit);
  formula_.set(Variable::SumY, (*sums_)[y] * unit);
  return formula_.evaluate();
}

} // namespace recocido
