#pragma once

#include <vector>

#include "recocido/problem/instance.hpp"

namespace recocido {

/// Distances with a penalty added at each end. Every tour pays each penalty twice, so the order of tours by cost is
/// their order by length, while trees can be made to look like tours. Costs are in a finer unit than lengths.
class Costs {
public:
  /// Starts with no penalties but the dummy's, which never changes.
  explicit Costs(SharedInstance instance);

  [[nodiscard]] const Instance& instance() const { return *instance_; }

  /// Units of cost in a unit of length.
  [[nodiscard]] Length scale() const { return scale_; }

  [[nodiscard]] Length penalty(City city) const { return penalties_[city]; }

  /// Rounds it, and keeps it small enough that no sum over a tree overflows.
  void setPenalty(City city, double penalty);

  [[nodiscard]] Length of(City a, City b, Length distance) const {
    return distance * scale_ + penalties_[a] + penalties_[b];
  }
  [[nodiscard]] Length operator()(City a, City b) const { return of(a, b, instance_->distance(a, b)); }

private:
  SharedInstance instance_;
  std::vector<Length> penalties_;
  Length scale_ = 1;
  double largestPenalty_ = 0;
};

} // namespace recocido
