#pragma once

#include <concepts>
#include <utility>

#include "recocido/anneal/settings.hpp"
#include "recocido/core/random.hpp"
#include "recocido/moves/rewiring.hpp"

namespace recocido {

/// What Annealer needs of a move (the paper's "perturbation"). A move owns the current tour and knows nothing of
/// temperature. `propose` draws a change, `rewiring` lists the edges that it would exchange, from which its delta is
/// computed, and `describe` records it in a Step. Only `apply` changes the tour. A move that reverses cities
/// must also price that on one-way costs: see one_way.hpp.
template <typename M>
concept Move = std::constructible_from<M, SharedInstance, Tour, const Settings&> &&
               requires(M move, const M unchanged, typename M::Proposal proposal, Random& random, Step& step) {
                 { unchanged.propose(random) } -> std::same_as<typename M::Proposal>;
                 // A Rewiring, or something with its `count`, `price` and `showTo`.
                 unchanged.rewiring(proposal).count;
                 move.apply(proposal);
                 unchanged.describe(proposal, step);
                 { unchanged.tour() } -> std::convertible_to<Tour>;
                 // As Method::cutChances.
                 { unchanged.cutChances() } -> std::same_as<std::vector<double>>;
                 // About how many different proposals it can make on one tour. The fitted schedule grows with this.
                 { unchanged.repertoire() } -> std::same_as<double>;
               };

/// The base class of the moves. `Kept` is the type that stores the tour: Tour, or another that is indexed by position.
template <typename Kept> class MoveOn {
public:
  /// Whether every proposal aims to join two nearby cities. Under fitted cooling, such a move starts at a lower T0.
  static constexpr bool staysNear = false;

  MoveOn(SharedInstance instance, Tour tour, const Settings& /*settings*/)
      : instance_(std::move(instance)), tour_(std::move(tour)) {}

  [[nodiscard]] const Kept& tour() const { return tour_; }

protected:
  [[nodiscard]] City cities() const { return static_cast<City>(tour_.size()); }

  /// Requires a position below 2n.
  [[nodiscard]] City wrap(City position) const { return position >= cities() ? position - cities() : position; }

  SharedInstance instance_;
  Kept tour_;
};

using MoveBase = MoveOn<Tour>;

} // namespace recocido
