#include "recocido/proof/cuts/support.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace recocido::proof {

Partition::Partition(City size) : parents_(size) { std::iota(parents_.begin(), parents_.end(), 0); }

City Partition::find(City node) {
  while (parents_[node] != node) {
    node = parents_[node] = parents_[parents_[node]];
  }
  return node;
}

bool Partition::merge(City a, City b) {
  a = find(a);
  b = find(b);
  parents_[std::max(a, b)] = std::min(a, b);
  return a != b;
}

Support::Support(City size, std::vector<EdgeValue> edges) : edges_(std::move(edges)) {
  SparseMatrix ends;
  for (const EdgeValue& edge : edges_) {
    ends.add(edge.from, edge.value);
    ends.add(edge.to, edge.value);
    ends.endLine();
  }
  const SparseMatrix edgesAt = ends.transposed(size);
  for (City node = 0; node < size; ++node) {
    for (const auto [edge, value] : edgesAt[node]) {
      neighbours_.add(edges_[edge].from + edges_[edge].to - node, value);
    }
    neighbours_.endLine();
    members_.add(node, 1);
    members_.endLine();
  }
}

Support Support::shrunk(Partition& partition) const {
  std::vector<City> image(size());
  SparseMatrix images;
  City count = 0;
  for (City node = 0; node < size(); ++node) {
    const City least = partition.find(node);
    image[node] = least == node ? count++ : image[least];
    images.add(image[node], 1);
    images.endLine();
  }
  const SparseMatrix sets = images.transposed(count);
  std::vector<EdgeValue> edges;
  std::vector<int> latestEdgeTo(count, -1);
  SparseMatrix members;
  for (City from = 0; from < count; ++from) {
    const int firstEdge = static_cast<int>(edges.size());
    for (const Entry& node : sets[from]) {
      for (const auto [neighbour, value] : neighbours_[node.index]) {
        if (const City to = image[neighbour]; to < from) {
          if (latestEdgeTo[to] < firstEdge) {
            latestEdgeTo[to] = static_cast<int>(edges.size());
            edges.push_back({from, to, 0});
          }
          edges[latestEdgeTo[to]].value += value;
        }
      }
      for (const Entry& member : members_[node.index]) {
        members.add(member.index, 1);
      }
    }
    members.endLine();
  }
  Support result(count, std::move(edges));
  result.members_ = std::move(members);
  return result;
}

NodeSet Support::expand(const NodeSet& nodes) const {
  NodeSet result;
  for (const City node : nodes) {
    for (const Entry& member : members_[node]) {
      result.push_back(member.index);
    }
  }
  return result;
}

} // namespace recocido::proof
