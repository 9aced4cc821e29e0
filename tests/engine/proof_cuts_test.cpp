#include <algorithm>

#include "catch.hpp"
#include "recocido/problem/tour.hpp"
#include "recocido/proof/cuts/blossoms.hpp"
#include "recocido/proof/cuts/separator.hpp"
#include "recocido/proof/cuts/subtours.hpp"

namespace recocido::proof::cuts_test {
namespace {

constexpr City nodeCount = 10;

unsigned maskOf(const NodeSet& nodes) {
  unsigned mask = 0;
  for (const City node : nodes) {
    mask |= 1U << node;
  }
  return mask;
}

double leaving(const Support& support, unsigned set) {
  double sum = 0;
  for (const auto [from, to, value] : support.edges()) {
    sum += ((set >> from ^ set >> to) & 1U) * value;
  }
  return sum;
}

double violationOf(const Cut& cut, const Support& support) {
  double violation = rightSideOf(cut);
  for (const NodeSet& set : cut.sets) {
    violation -= leaving(support, maskOf(set));
  }
  return violation;
}

/// The mean of a tour and of some ways to split much the same order into two cycles.
Support randomMixture(Random& random) {
  constexpr int parts = 4;
  std::vector<EdgeValue> edges;
  Tour order = randomTour(nodeCount, random);
  for (int part = 0; part < parts; ++part) {
    const City split = part == 0 || random.below(4) == 0 ? nodeCount : random.between(3, nodeCount - 3);
    for (City k = 0; k < nodeCount; ++k) {
      edges.push_back({order[k], order[k + 1 == split ? 0 : k + 1 == nodeCount ? split : k + 1], 1.0 / parts});
    }
    std::swap(order[random.below(nodeCount)], order[random.below(nodeCount)]);
  }
  Partition unchanged(nodeCount);
  return Support(nodeCount, edges).shrunk(unchanged);
}

/// Two triangles of half edges, with whole edges between them.
std::vector<EdgeValue> halfPrism() {
  return {{0, 1, 0.5}, {1, 2, 0.5}, {2, 0, 0.5}, {3, 4, 0.5}, {4, 5, 0.5},
          {5, 3, 0.5}, {0, 3, 1},   {1, 4, 1},   {2, 5, 1}};
}

std::vector<Cut> blossomsOf(const Support& support) {
  std::vector<Cut> cuts;
  for (const NodeSet& handle : blossomHandles(support)) {
    addBlossom(support, handle, cuts);
  }
  return cuts;
}

} // namespace

TEST_CASE("a broken subtour cut is found just when trying every set finds one") {
  Random random(1);
  int broken = 0;
  for (int trial = 0; trial < 100; ++trial) {
    const Support support = randomMixture(random);
    double least = 2;
    for (unsigned set = 1; set < 1U << (nodeCount - 1); ++set) {
      least = std::min(least, leaving(support, set));
    }
    const std::vector<Cut> cuts = findSubtours(support);
    REQUIRE(cuts.empty() == (least == 2));
    REQUIRE(std::all_of(cuts.begin(), cuts.end(), [&](const Cut& cut) { return violationOf(cut, support) > 0; }));
    broken += cuts.empty() ? 0 : 1;
  }
  CHECK(broken > 20);
  CHECK(broken < 80);
}

TEST_CASE("each island has its cut") {
  const std::vector<Cut> cuts = findIslands({6, {{0, 2, 1}, {2, 4, 1}, {4, 0, 1}, {1, 3, 1}, {3, 5, 1}, {5, 1, 1}}});
  CHECK(cuts == std::vector<Cut>{{CutKind::Subtour, {{0, 2, 4}}}, {CutKind::Subtour, {{1, 3, 5}}}});
  CHECK(findIslands({6, halfPrism()}).empty());
}

TEST_CASE("the pool keeps a blossom once, whichever side its handle is given by") {
  const Support support(6, halfPrism());
  const std::vector<Cut> cuts = blossomsOf(support);
  REQUIRE(cuts.size() == 2);
  CutPool pool(6);
  CHECK(pool.add(cuts[0]) == pool.add(cuts[1]));
  CHECK(pool[0] == Cut{CutKind::Blossom, {{0, 1, 2}, {0, 3}, {1, 4}, {2, 5}}});
  CHECK(pool.violations(support) == std::vector<double>{1});
}

TEST_CASE("a comb is found where no subtour cut or blossom is broken") {
  // Each corner of the second triangle becomes two nodes, which share the edge that led to it.
  std::vector<EdgeValue> edges;
  for (City corner = 0; corner < 3; ++corner) {
    const City next = (corner + 1) % 3;
    edges.insert(edges.end(), {{corner, next, 0.5},
                               {corner, corner + 3, 0.5},
                               {corner, corner + 6, 0.5},
                               {corner + 3, corner + 6, 1},
                               {corner + 6, next + 3, 0.5}});
  }
  const Support support(9, edges);
  REQUIRE(findSubtours(support).empty());
  REQUIRE(blossomsOf(support).empty());

  CutPool pool(9);
  const std::vector<Edge> required;
  Separator separator(pool, required, false);
  for (separator.begin(support, {}, false); !separator.done();) {
    separator.advance();
  }
  const Cut& best = pool[separator.takeBest().at(0)];
  CHECK(best == Cut{CutKind::Comb, {{0, 1, 2}, {0, 3, 6}, {1, 4, 7}, {2, 5, 8}}});
  CHECK(violationOf(best, support) == 1);
}

} // namespace recocido::proof::cuts_test
