#pragma once

#include <optional>

#include "recocido/methods/chained/candidates.hpp"

namespace recocido {

/// What the chained method works out about an instance before it starts. Each part is computed when first asked for,
/// and depends on the instance and the tuning alone, so the clones of a run share one preprocessing (on one thread).
class Preprocessing {
public:
  Preprocessing(SharedInstance instance, const Tuning& tuning);

  [[nodiscard]] const Tuning& tuning() const { return *tuning_; }

  const Tour& greedy(const Progress& progress);
  const Candidates& candidates(const Progress& progress);

private:
  SharedInstance instance_;
  const Tuning* tuning_;
  Graph near_; ///< Kept only until the candidates are chosen.
  Tour greedy_;
  std::optional<Candidates> candidates_;
};

} // namespace recocido
