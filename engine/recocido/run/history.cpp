#include "recocido/run/history.hpp"

namespace recocido {
namespace {

Iteration nextSampled(Iteration after) {
  constexpr Iteration perDoubling = 512;
  Iteration interval = 1;
  while (after / interval >= 2 * perDoubling) {
    interval *= 2;
  }
  return (after / interval + 1) * interval;
}

} // namespace

std::vector<Sample> advanceRecording(Run& run, Iteration count) {
  std::vector<Sample> samples;
  const Iteration target = run.search().iteration + count;
  while (!run.done() && run.search().iteration < target) {
    const Iteration from = run.search().iteration;
    const Iteration next = nextSampled(from);
    if (next < target) {
      run.advance(next - from);
    } else {
      run.advanceExplaining(target - from);
    }
    const Search& search = run.search();
    const bool isDue = run.done() || search.iteration == next;
    const auto reheatedAt = static_cast<Iteration>(search.lastReheat.iteration);
    if (reheatedAt > from && !(isDue && reheatedAt == search.iteration)) {
      samples.push_back(search.lastReheat);
    }
    if (isDue) {
      samples.push_back(search.sample());
    }
  }
  return samples;
}

std::optional<Iteration> iterationsToMove(Run run, bool uphill, Iteration limit) {
  const Iteration& taken = uphill ? run.search().climbs : run.search().changes;
  const Iteration before = taken;
  for (Iteration count = 1; count <= limit && !run.done(); ++count) {
    run.advance(1);
    if (taken != before) {
      return count;
    }
  }
  return std::nullopt;
}

} // namespace recocido
