#include "recocido/methods/initial_temperature.hpp"

#include <algorithm>
#include <cstdlib>

#include "recocido/core/portable_math.hpp"
#include "recocido/graph/nearest.hpp"
#include "recocido/moves/block.hpp"
#include "recocido/moves/turning_costs.hpp"
#include "recocido/problem/tour.hpp"

namespace recocido {

double estimatePaperT0(const Instance& instance, const Settings& settings) {
  Random start(settings.seed);
  const Tour tour = randomTour(instance.size(), start);
  constexpr std::uint64_t pastEverySeed = std::uint64_t{1} << 32U;
  Random random(pastEverySeed + settings.seed);
  const City side = std::min(instance.size(), 1'000);
  const int samples = side * side;
  const auto totalWith = [&](const auto& turningOf) {
    double sum = 0;
    for (int i = 0; i < samples; ++i) {
      const Block block = drawBlock(instance.size(), random);
      sum += static_cast<double>(std::abs(reversalDelta(instance, tour, block) + turningOf(block)));
    }
    return sum;
  };
  const double total = instance.oneWay()
                           ? totalWith([costs = TurningCosts(instance, tour)](Block block) { return costs.of(block); })
                           : totalWith([](Block /*block*/) { return 0; });
  return total / samples * instance.unit() / -portable::log(settings.tau);
}

double estimateNearT0(const Instance& instance, const Settings& settings) {
  return 2 * meanSpacing(instance, 5, 4'000'000) / -portable::log(settings.tau);
}

} // namespace recocido
