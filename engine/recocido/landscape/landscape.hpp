#pragma once

#include <optional>
#include <vector>

#include "recocido/landscape/tour_space.hpp"

namespace recocido {

/// The dead ends of a few cities under one perturbation, and the barriers between them.
///
/// A dead end has no strictly shorter neighbour. A valley is a hollow that cannot be left for a tour of lower rank
/// without a climb. So the dead ends of one level floor share a valley, and a level shelf with a way down is no valley.
/// Where we round the distances ourselves, a climb that rounding could explain does not count.
class Landscape {
public:
  using Rank = TourSpace::Rank;

  /// The lowest way out of a valley, to one that comes before it.
  struct Pass {
    Length length = 0; ///< Of the longest tour on the way.
    int to = 0;        ///< The first valley that can be reached without going higher.
  };

  struct Valley {
    Rank floor = 0;
    std::optional<Pass> pass; ///< Only the first valley has none.
  };

  /// Equal ranges of length that together hold every tour, shortest first.
  static constexpr int bins = 60;

  /// Throws as TourSpace does.
  Landscape(SharedInstance instance, MethodKind method);

  [[nodiscard]] const Instance& instance() const { return *instance_; }
  [[nodiscard]] const TourSpace& space() const { return space_; }

  /// Both in order of rank, so the first is an optimum.
  [[nodiscard]] const std::vector<Rank>& deadEnds() const { return deadEnds_; }
  [[nodiscard]] const std::vector<Valley>& valleys() const { return valleys_; }

  /// The one that the tour's steepest descent ends in.
  [[nodiscard]] int valleyOf(Rank rank) const { return valleyOf_[rank]; }

  [[nodiscard]] int binOf(Length length) const;

  /// By bin, the share of its time that an endless run spends there at this temperature, which may be 0 or infinite.
  [[nodiscard]] std::vector<double> boltzmann(double temperature) const;

private:
  SharedInstance instance_;
  TourSpace space_;
  std::vector<Rank> deadEnds_;
  std::vector<Valley> valleys_;
  std::vector<int> valleyOf_;
};

} // namespace recocido
