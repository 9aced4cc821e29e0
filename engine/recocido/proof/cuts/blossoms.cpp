#include "recocido/proof/cuts/blossoms.hpp"

#include <algorithm>
#include <cmath>

#include "recocido/proof/cuts/cut_tree.hpp"

// A blossom says that the edges which leave the handle are, in all, at least 1 away from this: the teeth at 1, and the
// others at 0. That holds for a tour because it leaves the handle an even number of times, and the teeth are odd.

namespace recocido::proof {
namespace {

/// A blossom is broken only if its handle's cut is below 1, and is of little use if it is nearly that.
constexpr double handleLimit = 0.99;

double distanceFromWhole(double value) { return std::min(value, 1 - value); }

/// Where two teeth meet, moves the node to the other side of the handle and drops both. The cut is broken no less.
void separateTeeth(std::vector<int>& inHandle, std::vector<Edge>& teeth) {
  for (std::size_t a = 0; a < teeth.size(); ++a) {
    for (std::size_t b = 0; b < a; ++b) {
      const bool meetInside = teeth[a].from == teeth[b].from;
      if (teeth[b].from >= 0 && (meetInside || teeth[a].to == teeth[b].to)) {
        inHandle[meetInside ? teeth[a].from : teeth[a].to] ^= 1;
        teeth[a] = teeth[b] = {-1, -1};
      }
    }
  }
  std::erase_if(teeth, [&](Edge tooth) { return tooth.from < 0; });
}

} // namespace

std::vector<NodeSet> blossomHandles(const Support& support) {
  std::vector<EdgeValue> fractional;
  for (const auto [from, to, value] : support.edges()) {
    if (distanceFromWhole(value) > nearlyWhole) {
      fractional.push_back({from, to, distanceFromWhole(value)});
    }
  }
  return smallCuts(support.size(), fractional, handleLimit);
}

void addBlossom(const Support& support, const NodeSet& handle, std::vector<Cut>& cuts) {
  std::vector<int> inHandle(support.size());
  for (const City node : handle) {
    inHandle[node] = 1;
  }
  std::vector<Edge> teeth;
  double distance = 0;
  EdgeValue nearestHalf{0, 0, 2};
  for (const City node : handle) {
    for (const auto [neighbour, value] : support.neighbours(node)) {
      if (inHandle[neighbour] == 0) {
        distance += std::abs(distanceFromWhole(value));
        if (value > 0.5) {
          teeth.push_back({node, neighbour});
        }
        if (std::abs(value - 0.5) < std::abs(nearestHalf.value - 0.5)) {
          nearestHalf = {node, neighbour, value};
        }
      }
    }
  }
  if (teeth.size() % 2 == 0) {
    distance += std::abs(1 - 2 * nearestHalf.value);
    const Edge edge{nearestHalf.from, nearestHalf.to};
    if (std::erase(teeth, edge) == 0) {
      teeth.push_back(edge);
    }
  }
  if (distance > 1 - leastViolation) {
    return;
  }
  separateTeeth(inHandle, teeth);
  if (teeth.size() < 3 ||
      std::any_of(teeth.begin(), teeth.end(), [&](Edge tooth) { return inHandle[tooth.from] == inHandle[tooth.to]; })) {
    return;
  }
  NodeSet nodes;
  for (City node = 0; node < support.size(); ++node) {
    if (inHandle[node] != 0) {
      nodes.push_back(node);
    }
  }
  Cut cut{CutKind::Comb, {}};
  cut.sets.push_back(support.expand(nodes));
  for (const Edge tooth : teeth) {
    cut.sets.push_back(support.expand({tooth.from, tooth.to}));
  }
  cuts.push_back(std::move(cut));
}

} // namespace recocido::proof
