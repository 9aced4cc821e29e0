#include "recocido/proof/cuts/cut_tree.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

namespace recocido::proof {
namespace {

constexpr double leastRoom = 1e-5; // An arc with less room counts as full.

/// Maximum flows by shortest augmenting paths. Edge k has the arcs 2k and 2k + 1.
class Network {
public:
  Network(City size, const std::vector<EdgeValue>& edges) : edges_(edges), partOf_(size), arrivals_(size, unreached) {
    std::iota(partOf_.begin(), partOf_.end(), 0);
    SparseMatrix tails;
    for (const EdgeValue& edge : edges) {
      for (const City tail : {edge.from, edge.to}) {
        tails.add(tail, 1);
        tails.endLine();
        heads_.push_back(edge.from + edge.to - tail);
        room_.push_back(edge.value);
      }
    }
    arcsFrom_ = tails.transposed(size);
  }

  /// Returns the capacity of a minimum cut, and leaves the source's side of it in `reached`. If no cut is below
  /// `limit`, it returns at least that, and the source counts as a part of the sink from then on, which shortens later
  /// paths.
  double separate(City source, City sink, double limit) {
    double flow = 0;
    while (flow < limit && findPath(source, sink)) {
      flow += augment(source, reached_.back());
    }
    for (const int arc : usedArcs_) {
      room_[arc] = room_[arc ^ 1] = edges_[arc / 2].value;
    }
    usedArcs_.clear();
    partOf_[source] = flow < limit ? source : sink;
    return flow;
  }

  [[nodiscard]] const NodeSet& reached() const { return reached_; }
  [[nodiscard]] bool isReached(City node) const { return arrivals_[node] != unreached; }

private:
  static constexpr int unreached = -1;

  /// Searches breadth first. If there is a path, its end is the last node reached.
  bool findPath(City source, City sink) {
    for (const City node : reached_) {
      arrivals_[node] = unreached;
    }
    reached_.assign(1, source);
    arrivals_[source] = 0;
    for (std::size_t next = 0; next < reached_.size(); ++next) {
      for (const Entry& arc : arcsFrom_[reached_[next]]) {
        if (const City head = heads_[arc.index]; !isReached(head) && room_[arc.index] > leastRoom) {
          arrivals_[head] = arc.index;
          reached_.push_back(head);
          if (partOf_[head] == sink) {
            return true;
          }
        }
      }
    }
    return false;
  }

  double augment(City source, City end) {
    double amount = std::numeric_limits<double>::max();
    for (City node = end; node != source; node = heads_[arrivals_[node] ^ 1]) {
      amount = std::min(amount, room_[arrivals_[node]]);
    }
    for (City node = end; node != source; node = heads_[arrivals_[node] ^ 1]) {
      room_[arrivals_[node]] -= amount;
      room_[arrivals_[node] ^ 1] += amount;
      usedArcs_.push_back(arrivals_[node]);
    }
    return amount;
  }

  const std::vector<EdgeValue>& edges_;
  SparseMatrix arcsFrom_;
  std::vector<City> heads_;
  std::vector<double> room_;
  std::vector<int> usedArcs_;
  std::vector<City> partOf_;
  std::vector<int> arrivals_; ///< The arc by which the search reached each node.
  NodeSet reached_;
};

} // namespace

std::vector<NodeSet> smallCuts(City size, const std::vector<EdgeValue>& edges, double limit) {
  Partition parts(size);
  for (const EdgeValue& edge : edges) {
    parts.merge(edge.from, edge.to);
  }
  std::vector<City> parents(size);
  for (City node = 0; node < size; ++node) {
    parents[node] = parts.find(node);
  }

  // Gusfield's method, which needs no shrinking.
  Network network(size, edges);
  std::vector<double> capacities(size);
  for (City source = 0; source < size; ++source) {
    const City sink = parents[source];
    if (sink == source) {
      continue;
    }
    capacities[source] = network.separate(source, sink, limit);
    if (capacities[source] >= limit) {
      continue;
    }
    for (const City node : network.reached()) {
      parents[node] = node != source && parents[node] == sink ? source : parents[node];
    }
    if (network.isReached(parents[sink])) {
      parents[source] = parents[sink];
      parents[sink] = source;
      std::swap(capacities[source], capacities[sink]);
    }
  }

  std::vector<NodeSet> below(size);
  for (City node = 0; node < size; ++node) {
    for (City ancestor = node;; ancestor = parents[ancestor]) {
      if (capacities[ancestor] < limit) {
        below[ancestor].push_back(node);
      }
      if (parents[ancestor] == ancestor) {
        break;
      }
    }
  }
  std::erase_if(below, [](const NodeSet& side) { return side.size() < 2; });
  return below;
}

} // namespace recocido::proof
