#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "recocido/problem/instance.hpp"
#include "recocido/proof/problem.hpp"

namespace recocido::proof {

inline constexpr City maxProofCities = 2'000;

/// Turns a route through some cities into a Problem whose tours match the routes one for one, at the same lengths. Like
/// the Checker, it is part of what a proof asks us to trust.
///
/// The places are the cities, and on an open route one more after them, which joins the two ends at no cost. Place p is
/// node p. On one-way costs, that node is the place's entrance, and a required edge joins it to an exit, node p + the
/// number of places. A road then runs from an exit to an entrance (Jonker and Volgenant).
class Reduction {
public:
  /// `missing` is empty, or says row by row whether the road from each city to each is forbidden. On symmetric costs it
  /// must be symmetric. Throws InputError.
  Reduction(const Instance& instance, const Route& route, const std::vector<std::uint8_t>& missing);

  [[nodiscard]] const std::shared_ptr<const Problem>& problem() const { return problem_; }

  /// The tour of the nodes that travels these stops in this order. It is empty unless they list each city once.
  [[nodiscard]] Tour toNodes(const Tour& stops) const;

  /// The stops of a tour of the Problem, in the order of travel. No tour gives no stops.
  [[nodiscard]] Tour toStops(Tour nodes) const;

  /// The city that a node stands for, or -1 for the place that joins an open route's ends.
  [[nodiscard]] City cityOf(City node) const { return node % places_ < cities_ ? node % places_ : -1; }

private:
  [[nodiscard]] City exitOf(City place) const { return oneWay_ ? place + places_ : place; }

  Route route_;
  bool oneWay_;
  City cities_;
  City places_;
  std::shared_ptr<const Problem> problem_;
};

} // namespace recocido::proof
