#include "recocido/run/visits.hpp"

namespace recocido {

std::vector<double> countVisits(Run& run, Iteration count, const Landscape& landscape) {
  std::vector<double> visits(Landscape::bins);
  for (; count > 0 && !run.done(); --count) {
    run.advance(1);
    ++visits[landscape.binOf(run.search().length)];
  }
  return visits;
}

} // namespace recocido
