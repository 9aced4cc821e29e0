#include "recocido/proof/cuts/combs.hpp"

#include <algorithm>

#include "recocido/proof/cuts/blossoms.hpp"
#include "recocido/proof/cuts/comb_shaper.hpp"

namespace recocido::proof {
namespace {

// An edge's chance of being shrunk is the first, plus the second times the heaviest edge that this would make.
constexpr double chanceToShrink = 0.25;
constexpr double chanceForSharedValue = 0.75;

bool isWholeEdge(double value) { return value > 1 - nearlyWhole; }

/// Shrinks each path of whole edges to one edge.
Support withShortPaths(const Support& support) {
  std::vector<int> wholeEdges(support.size());
  for (const auto [from, to, value] : support.edges()) {
    wholeEdges[from] += isWholeEdge(value) ? 1 : 0;
    wholeEdges[to] += isWholeEdge(value) ? 1 : 0;
  }
  Partition partition(support.size());
  for (const auto [from, to, value] : support.edges()) {
    const City a = partition.find(from);
    const City b = partition.find(to);
    if (isWholeEdge(value) && wholeEdges[a] + wholeEdges[b] > 2 && partition.merge(a, b)) {
      wholeEdges[partition.find(a)] = wholeEdges[a] + wholeEdges[b] - 2;
    }
  }
  return support.shrunk(partition);
}

/// Shrinks some of the whole edges, and above all those whose ends share a neighbour, since that makes a heavier edge.
Support withSomeEdgesShrunk(const Support& support, Random& random) {
  Partition partition(support.size());
  for (const auto [from, to, value] : support.edges()) {
    if (!isWholeEdge(value)) {
      continue;
    }
    double heaviest = 0;
    for (const Entry& a : support.neighbours(from)) {
      for (const Entry& b : support.neighbours(to)) {
        heaviest = a.index == b.index ? std::max(heaviest, a.value + b.value) : heaviest;
      }
    }
    if (random.unit() < chanceToShrink + chanceForSharedValue * heaviest) {
      partition.merge(from, to);
    }
  }
  return support.shrunk(partition);
}

} // namespace

void addCombs(const Support& support, const Support& shrunk, std::vector<Cut>& cuts) {
  CombShaper shaper(support);
  for (const NodeSet& handle : blossomHandles(shrunk)) {
    const std::size_t before = cuts.size();
    addBlossom(shrunk, handle, cuts);
    if (cuts.size() == before) {
      shaper.addCombWithHandle(shrunk.expand(handle), cuts);
    }
  }
}

Support shrinkFurther(const Support& graph, Random& random) {
  return withSomeEdgesShrunk(withShortPaths(graph), random);
}

} // namespace recocido::proof
