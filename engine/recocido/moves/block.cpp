#include "recocido/moves/block.hpp"

#include <algorithm>

namespace recocido {

void reverseBlock(Tour& tour, Block block) {
  const auto cities = static_cast<City>(tour.size());
  City left = block.start;
  City right = (block.start + block.size - 1) % cities;
  // Swap in stretches that do not wrap, so that the inner loop has no branch and can be vectorised.
  for (City swaps = block.size / 2; swaps > 0;) {
    const City stretch = std::min({swaps, cities - left, right + 1});
    City* rising = &tour[left];
    City* falling = &tour[right];
    for (City i = 0; i < stretch; ++i) {
      std::swap(rising[i], falling[-i]);
    }
    swaps -= stretch;
    left = left + stretch == cities ? 0 : left + stretch;
    right = right < stretch ? cities - 1 : right - stretch;
  }
}

void describeReversal(const Instance& instance, const Tour& tour, Block block, Step& step) {
  step.kind = StepKind::Block;
  step.move = rewiringOf(tour, block).asExchange(instance);
  step.block = citiesOf(tour, block);
}

} // namespace recocido
