#include "recocido/proof/cuts/comb_shaper.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "recocido/proof/cuts/order.hpp"

// A comb is broken if x(δ(handle)) + Σ (x(δ(tooth)) − 3) < 1. So a tooth helps if its edges add up to less than 3.

namespace recocido::proof {
namespace {

// The search for a better set gives up when it is this much worse than the best, or this many moves from it.
constexpr double greatestClimb = 0.7;
constexpr int mostFruitlessMoves = 12;

} // namespace

CombShaper::CombShaper(const Support& support)
    : support_(support), inHandle_(support.size()), toothOf_(support.size()), pulls_(support.size()) {}

void CombShaper::addReshaped(const Cut& comb, std::vector<Cut>& cuts) {
  for (const NodeSet& set : comb.sets) {
    addSet(set);
  }
  finish(cuts);
}

void CombShaper::addCombWithHandle(const NodeSet& handle, std::vector<Cut>& cuts) {
  addSet(handle);
  std::vector<Edge> leaving;
  std::vector<double> values;
  for (const City node : handle) {
    for (const auto [neighbour, value] : support_.neighbours(node)) {
      if (inHandle_[neighbour] == 0) {
        leaving.push_back({node, neighbour});
        values.push_back(value);
      }
    }
  }
  int leastDecisive = 0; // The tooth that matters least, whether it helps or not.
  double leastEffect = 1e9;
  bool leastHelps = true;
  for (const int k : greatestFirst(values)) {
    if (toothOf_[leaving[k].from] != 0 || toothOf_[leaving[k].to] != 0) {
      continue;
    }
    addSet({leaving[k].from, leaving[k].to});
    const int tooth = static_cast<int>(sets_.size()) - 1;
    const double help = 3 - improve(tooth, /*adding=*/true);
    if (std::abs(help) >= leastEffect) {
      if (help <= 0) {
        removeTooth(tooth);
      }
      continue;
    }
    const int outdone = leastHelps ? 0 : leastDecisive;
    leastDecisive = outdone != 0 ? outdone : tooth;
    leastEffect = std::abs(help);
    leastHelps = help > 0;
    if (outdone != 0) {
      removeTooth(outdone);
    }
  }
  if (sets_.size() % 2 == 1 && leastDecisive != 0) {
    removeTooth(leastDecisive);
  }
  if (sets_.size() >= 4) {
    finish(cuts);
  }
  clear();
}

void CombShaper::addSet(const NodeSet& nodes) {
  sets_.push_back(nodes);
  sides_.resize(sets_.size());
  for (const City node : nodes) {
    move(static_cast<int>(sets_.size()) - 1, node);
  }
}

/// The last tooth takes its number.
void CombShaper::removeTooth(int tooth) {
  for (const City node : sets_.back()) {
    toothOf_[node] = tooth;
  }
  for (const City node : sets_[tooth]) {
    toothOf_[node] = 0;
  }
  sets_[tooth].swap(sets_.back());
  sides_[tooth] = sides_.back();
  sets_.pop_back();
  sides_.pop_back();
}

void CombShaper::finish(std::vector<Cut>& cuts) {
  double sum = 0;
  const int count = static_cast<int>(sets_.size());
  for (int set = count - 1; set >= 0; --set) {
    improve(set, /*adding=*/false);
    sum += improve(set, /*adding=*/true);
  }
  if (sum < 3 * (count - 1) + 1 - leastViolation) {
    cuts.push_back({CutKind::Comb, sets_});
  }
  clear();
}

void CombShaper::clear() {
  for (const NodeSet& set : sets_) {
    for (const City node : set) {
      inHandle_[node] = toothOf_[node] = 0;
    }
  }
  sets_.clear();
  sides_.clear();
}

/// Moves nodes into the set, or out of it, always the one most attached to its new side, and keeps the best set met.
/// Returns the sum of the edges that leave it.
double CombShaper::improve(int set, bool adding) {
  NodeSet& nodes = sets_[set];
  double sum = 0;
  for (const City node : nodes) {
    for (const auto [neighbour, value] : support_.neighbours(node)) {
      if (!holds(set, neighbour)) {
        sum += value;
        pull(adding ? neighbour : node, value);
      }
    }
  }
  double least = sum;
  std::size_t kept = 0;
  moved_.clear();
  while (least > 2 + nearlyWhole && sum < least + greatestClimb && moved_.size() < kept + mostFruitlessMoves) {
    const City node = takeMostPulled(set);
    if (node < 0) {
      break;
    }
    sum += 2 - 2 * std::exchange(pulls_[node], 0);
    move(set, node);
    moved_.push_back(node);
    for (const auto [neighbour, value] : support_.neighbours(node)) {
      if (holds(set, neighbour) != adding) {
        pull(neighbour, value);
      }
    }
    if (sum < least - nearlyWhole) {
      least = sum;
      kept = moved_.size();
    }
  }
  for (; moved_.size() > kept; moved_.pop_back()) {
    move(set, moved_.back());
  }
  for (; !pulled_.empty(); pulled_.pop_back()) {
    pulls_[pulled_.back()] = 0;
  }
  for (const City node : moved_) {
    if (adding) {
      nodes.push_back(node);
    } else {
      std::erase(nodes, node);
    }
  }
  return least;
}

void CombShaper::pull(City node, double value) {
  if (pulls_[node] == 0) {
    pulled_.push_back(node);
  }
  pulls_[node] += value;
}

/// Returns -1 if no node can move.
City CombShaper::takeMostPulled(int set) {
  City* best = nullptr;
  double strongest = 0;
  for (City& node : pulled_) {
    if (pulls_[node] > strongest && canMove(set, node)) {
      strongest = pulls_[node];
      best = &node;
    }
  }
  if (best == nullptr) {
    return -1;
  }
  const City node = std::exchange(*best, pulled_.back());
  pulled_.pop_back();
  return node;
}

/// Teeth must stay disjoint, and each must keep a node on either side of the handle.
bool CombShaper::canMove(int set, City node) const {
  const int tooth = toothOf_[node];
  return tooth == 0 || ((set == 0 || set == tooth) && sides_[tooth][inHandle_[node]] > 1);
}

void CombShaper::move(int set, City node) {
  --sides_[toothOf_[node]][inHandle_[node]];
  if (set == 0) {
    inHandle_[node] ^= 1;
  } else {
    toothOf_[node] ^= set;
  }
  ++sides_[toothOf_[node]][inHandle_[node]];
}

} // namespace recocido::proof
