#pragma once

#include <vector>

#include "recocido/problem/instance.hpp"

namespace recocido {

/// One-way costs as a symmetric problem of twice the size (Jonker and Volgenant). Each city becomes two nodes, an even
/// entrance and the odd exit after it, joined by a *bond* that is too cheap for any search to cut. Every other useful
/// edge joins an exit to an entrance, and stands for the leg from one city to another.
///
/// A leg's distance is its reduced cost under the cheapest assignment, so it is never negative, and every tour is
/// shorter by the same `offset`. An open route's dummy city and fixed ends become a single city, the first.
class Doubling {
public:
  /// `rings` has one-way costs and four cities or more. It takes O(n) memory, and O(n^2) time or somewhat more.
  explicit Doubling(SharedInstance rings);

  static City twinOf(City node) { return node ^ 1; }
  static bool isExit(City node) { return node % 2 != 0; }
  static bool isBond(City a, City b) { return twinOf(a) == b; }

  [[nodiscard]] const Instance& rings() const { return *rings_; }
  [[nodiscard]] City size() const { return static_cast<City>(cities_.size()); }

  /// The leg that an exit and an entrance stand for, in either order.
  [[nodiscard]] Edge legOf(City a, City b) const {
    return isExit(a) ? Edge{cities_[a], cities_[b]} : Edge{cities_[b], cities_[a]};
  }

  /// The cost of that leg, as given.
  [[nodiscard]] Length cost(City a, City b) const {
    const Edge leg = legOf(a, b);
    return rings_->distance(leg.from, leg.to);
  }

  [[nodiscard]] Length reducedCost(City a, City b) const { return cost(a, b) - duals_[a] - duals_[b]; }

  /// The symmetric distance between any two nodes.
  [[nodiscard]] Length distance(City a, City b) const {
    if (isExit(a) == isExit(b)) {
      return bond_;
    }
    return isBond(a, b) ? -bond_ : reducedCost(a, b);
  }

  /// More than any reduced cost.
  [[nodiscard]] Length diameter() const { return diameter_; }

  /// A tour's length less its reduced costs, and so a lower bound on the length.
  [[nodiscard]] Length offset() const { return offset_; }

  /// For each node, the node of the other kind that the assignment pairs it with.
  [[nodiscard]] const std::vector<City>& partners() const { return partners_; }

  /// Requires a ring that respects the fixed ends.
  [[nodiscard]] Tour toNodes(const Tour& ring) const;

  /// Requires a tour with every bond. It may run either way, and the ring runs in the direction of travel.
  [[nodiscard]] Tour toRing(const Tour& nodes) const;

private:
  SharedInstance rings_;
  std::vector<City> cities_; ///< For each node.
  std::vector<Length> duals_;
  std::vector<City> partners_;
  Length diameter_ = 1;
  Length bond_ = 0;
  Length offset_ = 0;
};

/// The symmetric instance of a Doubling of `rings`. `tourLength` gives its tours their true length.
SharedInstance doubled(SharedInstance rings);

} // namespace recocido
