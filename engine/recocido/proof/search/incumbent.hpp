#pragma once

#include "recocido/proof/problem.hpp"

namespace recocido::proof {

/// The shortest tour known.
class Incumbent {
public:
  explicit Incumbent(const Problem& problem);

  /// Takes an order of all the nodes, if it is a tour of the problem and is shorter. Returns whether it did.
  bool offer(const Tour& order);

  [[nodiscard]] const Tour& tour() const { return tour_; }
  [[nodiscard]] Length length() const { return length_; }

private:
  const Problem& problem_;
  Tour tour_;
  Length length_ = 0;
};

} // namespace recocido::proof
