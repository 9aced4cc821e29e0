#include "recocido/proof/cuts/subtours.hpp"

#include "recocido/proof/cuts/cut_tree.hpp"

namespace recocido::proof {
namespace {

Cut subtourCut(const Support& support, const NodeSet& nodes) {
  Cut cut;
  cut.sets.push_back(support.expand(nodes));
  return cut;
}

Support withEdgesShrunk(const Support& support, double leastValue) {
  Partition partition(support.size());
  for (const EdgeValue& edge : support.edges()) {
    if (edge.value >= leastValue) {
      partition.merge(edge.from, edge.to);
    }
  }
  return support.shrunk(partition);
}

/// Adds a cut for each node whose edges add up to less than 2.
void addShortNodes(const Support& support, std::vector<Cut>& cuts) {
  for (City node = 0; node < support.size() && support.size() > 1; ++node) {
    double degree = 0;
    for (const Entry& neighbour : support.neighbours(node)) {
      degree += neighbour.value;
    }
    if (degree < 2 - leastViolation) {
      cuts.push_back(subtourCut(support, {node}));
    }
  }
}

} // namespace

std::vector<Cut> findIslands(const Support& support) {
  std::vector<Cut> cuts;
  addShortNodes(withEdgesShrunk(support, 0), cuts);
  return cuts;
}

std::vector<Cut> findSubtours(Support support) {
  std::vector<Cut> cuts;
  // Padberg and Rinaldi showed that shrinking an edge of value 1 or more never hides the last broken cut.
  for (City before = 0; support.size() != before;) {
    before = support.size();
    support = withEdgesShrunk(support, 1 - nearlyWhole);
    addShortNodes(support, cuts);
  }
  for (const NodeSet& side : smallCuts(support.size(), support.edges(), 2 - leastViolation)) {
    if (static_cast<City>(side.size()) < support.size()) {
      cuts.push_back(subtourCut(support, side));
    }
  }
  return cuts;
}

} // namespace recocido::proof
