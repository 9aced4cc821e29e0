#pragma once

#include <vector>

#include "recocido/core/random.hpp"
#include "recocido/proof/cuts/pool.hpp"

namespace recocido::proof {

/// Looks for the cuts that a relaxed solution breaks, the simplest kinds first, a slice at a time.
class Separator {
public:
  /// With `oneKindAtATime`, blossoms and combs wait until no subtour is left, which is easier to follow.
  Separator(CutPool& pool, const std::vector<Edge>& required, bool oneKindAtATime)
      : pool_(pool), required_(required), oneKindAtATime_(oneKindAtATime) {}

  /// `present` are the cuts of the relaxation. With `onlyIslands` it looks for nothing else.
  void begin(Support support, std::vector<int> present, bool onlyIslands);

  [[nodiscard]] bool done() const { return stage_ == Stage::Done; }
  void advance();

  /// Adds the best of the cuts found to the pool, and returns their indices.
  std::vector<int> takeBest();

private:
  enum class Stage : std::uint8_t { Subtours, Pool, Reshape, Combs, Done };

  void recallFromPool();
  void reshapeSome();
  void shrinkAndSeek();

  CutPool& pool_;
  const std::vector<Edge>& required_;
  bool oneKindAtATime_;
  Random random_{1};

  Stage stage_ = Stage::Done;
  Support support_{0, {}};
  Support shrunk_{0, {}};
  int shrinkings_ = 0;
  std::vector<int> toReshape_;
  std::vector<Cut> found_;
};

} // namespace recocido::proof
