#pragma once

#include <cstdint>
#include <vector>

#include "recocido/core/types.hpp"

// A proof as plain data. The solver writes it and the checker reads it, and they share nothing else but the Problem.
//
// Write x(e) = 1 if a tour uses edge e and 0 if not, and x(δ(S)) for the number of its edges that leave a set S of
// nodes. Every tour has x(δ({v})) = 2 at each node v, and obeys every Cut. Take any number y(v) for each node and any
// z(k) ≥ 0 for each cut, and give each edge e = (a, b) the reduced cost
//
//   r(e) = cost(e) − y(a) − y(b) − Σ z(k) · (the number of sets of cut k that hold exactly one of a and b).
//
// Then every tour's length is at least 2 Σ y(v) + Σ z(k) · rightSide(k) + Σ r(e) x(e). At any place in the tree, each
// pair of nodes is used, unused or free, so the tours of that place are no shorter than
//
//   B = 2 Σ y(v) + Σ z(k) · rightSide(k) + Σ over used edges of r(e) + Σ over free edges of min(0, r(e)).
//
// Lengths are whole numbers, so B *reaches* a claim if B > claim − 1.

namespace recocido::proof {

/// A number in fixed point: `fixedOne` stands for one unit of Length. 64 bits are too few, since a length may need 62.
__extension__ using Fixed = __int128;
inline constexpr int fractionBits = 20;
inline constexpr Fixed fixedOne = Fixed{1} << fractionBits;

/// The solver writes no dual of a greater magnitude.
inline constexpr Fixed maxDual = Fixed{1} << 96U;

enum class CutKind : std::uint8_t {
  Subtour, ///< One set, neither empty nor everything. A tour leaves it at least twice.
  Blossom, ///< A comb whose teeth each have two nodes.
  Comb,    ///< A handle, then an odd number t ≥ 3 of disjoint teeth, each with nodes both in and out of the handle.
};

/// The inequality Σ x(δ(S)) ≥ rightSide, summed over `sets`. The right side is 2 for a subtour, and otherwise 3t + 1.
struct Cut {
  CutKind kind = CutKind::Subtour;
  std::vector<std::vector<City>> sets; ///< Each is in strictly increasing order.
  bool operator==(const Cut&) const = default;
};

struct CutDual {
  std::int32_t cut = 0; ///< An index into Certificate::cuts.
  Fixed value = 0;      ///< Never negative.
};

struct Duals {
  std::vector<Fixed> nodes;  ///< y, one for each node.
  std::vector<CutDual> cuts; ///< z, in no special order. It is 0 for a cut that is not listed.
};

enum class StepKind : std::uint8_t {
  /// Two subtrees follow: first that of the tours without `edge`, then that of the tours with it. If the edge is not
  /// free here, one of them has no tours, and its steps need not hold.
  Branch,
  /// One subtree follows. Each free edge for which B + |r(e)| reaches the claim stops being free in it: the edge
  /// becomes unused if r(e) > 0, and used if r(e) < 0. If B itself reaches the claim, the subtree's steps need not
  /// hold.
  Narrow,
  /// B must reach the claim. Where the relaxation has no solution, the duals lie far enough along a Farkas ray for B to
  /// do so, so infeasibility needs no rule of its own.
  Leaf,
};

struct Step {
  StepKind kind = StepKind::Leaf;
  Edge edge;   ///< Only for Branch.
  Duals duals; ///< Only for Narrow and Leaf.
};

/// Shows that no tour is shorter than `claim`. A tour of that length is therefore optimal, and if `claim` exceeds the
/// number of nodes times the greatest cost, there is no tour at all.
///
/// At the root, required edges are used, forbidden pairs are unused, and all other pairs are free. The root is usually
/// a Narrow step that leaves a few free edges for each node, so the rest of the tree is cheap to check.
struct Certificate {
  Length claim = 0;
  std::vector<Cut> cuts;
  std::vector<Step> steps; ///< The tree in preorder. It is empty for one or two nodes, which have at most one tour.
};

} // namespace recocido::proof
