#include "recocido/methods/chained/tuning.hpp"

#include "recocido/core/input_error.hpp"

namespace recocido {

const Tuning& tuningOf(int edition) {
  if (edition != 1) {
    refuse("{0} is out of range: {1}", "tuning", edition);
  }
  static constexpr Tuning first;
  return first;
}

} // namespace recocido
