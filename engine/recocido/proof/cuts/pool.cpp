#include "recocido/proof/cuts/pool.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace recocido::proof {

/// Writes a cut in one way only: the smaller side of its first set, teeth in order of their least node, sets sorted.
void CutPool::normalize(Cut& cut) const {
  std::vector<int> inFirst(nodes_);
  std::vector<int> toothOf(nodes_);
  bool isBlossom = true;
  for (int set = 0; set < static_cast<int>(cut.sets.size()); ++set) {
    for (const City node : cut.sets[set]) {
      (set == 0 ? inFirst : toothOf)[node] = std::max(set, 1);
    }
    isBlossom = isBlossom && (set == 0 || cut.sets[set].size() == 2);
  }
  const int excess = 2 * static_cast<int>(cut.sets[0].size()) - nodes_;
  const int side = excess == 0 ? inFirst[0] : excess < 0 ? 1 : 0;
  for (NodeSet& set : cut.sets) {
    set.clear();
  }
  std::array<int, mostSets> numbers{};
  int teeth = 0;
  for (City node = 0; node < nodes_; ++node) {
    if (inFirst[node] == side) {
      cut.sets[0].push_back(node);
    }
    if (toothOf[node] != 0) {
      int& number = numbers[toothOf[node]];
      number = number == 0 ? ++teeth : number;
      cut.sets[number].push_back(node);
    }
  }
  cut.kind = teeth == 0 ? CutKind::Subtour : isBlossom ? CutKind::Blossom : CutKind::Comb;
}

int CutPool::add(Cut cut) {
  normalize(cut);
  std::uint64_t hash = 0;
  for (const NodeSet& set : cut.sets) {
    for (const City node : set) {
      hash = (hash + node + 1) * 0x9e3779b97f4a7c15U;
    }
  }
  for (int old = size() - 1; old >= 0; --old) {
    if (places_[old].hash == hash && cuts_[old] == cut) {
      return old;
    }
  }
  if (freeBits_ < cut.sets.size()) {
    blocks_.emplace_back(nodes_);
    freeBits_ = mostSets;
    bytes_ += nodes_ * sizeof(std::uint64_t);
  }
  Place place{static_cast<int>(blocks_.size()) - 1, 0, hash};
  for (const NodeSet& set : cut.sets) {
    const std::uint64_t bit = std::uint64_t{1} << --freeBits_;
    place.bits |= bit;
    for (const City node : set) {
      blocks_.back()[node] |= bit;
    }
    bytes_ += 64 + set.size() * sizeof(City);
  }
  places_.push_back(place);
  cuts_.push_back(cut); // A copy has no spare capacity.
  return size() - 1;
}

std::vector<double> CutPool::violations(const Support& support) const {
  std::vector<double> result(size());
  for (int cut = 0; cut < size();) {
    const int block = places_[cut].block;
    const std::vector<std::uint64_t>& sets = blocks_[block];
    std::array<double, mostSets> sums{};
    for (const EdgeValue& edge : support.edges()) {
      for (std::uint64_t left = sets[edge.from] ^ sets[edge.to]; left != 0; left &= left - 1) {
        sums[std::countr_zero(left)] += edge.value;
      }
    }
    for (; cut < size() && places_[cut].block == block; ++cut) {
      result[cut] = rightSideOf(cuts_[cut]);
      for (std::uint64_t bits = places_[cut].bits; bits != 0; bits &= bits - 1) {
        result[cut] -= sums[std::countr_zero(bits)];
      }
    }
  }
  return result;
}

} // namespace recocido::proof
