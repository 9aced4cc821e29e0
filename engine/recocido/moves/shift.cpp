#include "recocido/moves/shift.hpp"

namespace recocido {

Block shiftBlock(Tour& tour, Shift shift) {
  const auto cities = static_cast<City>(tour.size());
  const auto [start, size] = shift.block;
  const City gapBehind = cities - size - shift.gap;
  const Block passed = shift.gap <= gapBehind ? Block{(start + size) % cities, shift.gap}
                                              : Block{(start + cities - gapBehind) % cities, gapBehind};
  const Block both{shift.gap <= gapBehind ? start : passed.start, size + passed.size};
  // Two neighbouring blocks change places when each is reversed, and then the two together.
  if (!shift.reversed) {
    reverseBlock(tour, shift.block);
  }
  reverseBlock(tour, passed);
  reverseBlock(tour, both);
  return both;
}

void describeShift(const Instance& instance, const Tour& tour, Shift shift, Step& step) {
  describeRewiring(instance, StepKind::Insertion, rewiringOf(tour, shift), citiesOf(tour, shift.block), step);
}

} // namespace recocido
