#include "recocido/proof/cuts/separator.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "recocido/proof/cuts/comb_shaper.hpp"
#include "recocido/proof/cuts/combs.hpp"
#include "recocido/proof/cuts/order.hpp"
#include "recocido/proof/cuts/subtours.hpp"

namespace recocido::proof {
namespace {

constexpr int shrinkingsInRound = 4;
constexpr int reshapedInSlice = 100;
constexpr int mostFromPool = 100;

// A round adds so many cuts at most, and one more for every so many nodes.
constexpr int cutsInRound = 12;
constexpr int nodesForAnotherCut = 15;

/// How much the solution breaks the cut, for the number of its edges that the cut involves. A cut with few is both
/// deeper and cheaper for the simplex method. It is 0 for a cut that is not broken.
double worthOf(const Cut& cut, const Support& support, std::vector<int>& marks, int& mark) {
  double violation = rightSideOf(cut);
  int edges = 1;
  for (const NodeSet& set : cut.sets) {
    ++mark;
    for (const City node : set) {
      marks[node] = mark;
    }
    for (const City node : set) {
      for (const auto [neighbour, value] : support.neighbours(node)) {
        if (marks[neighbour] != mark) {
          violation -= value;
          ++edges;
        }
      }
    }
  }
  return violation < leastViolation || cut.sets.size() > CutPool::mostSets ? 0 : violation / std::sqrt(edges);
}

} // namespace

void Separator::begin(Support support, std::vector<int> present, bool onlyIslands) {
  support_ = std::move(support);
  toReshape_ = std::move(present);
  shrinkings_ = 0;
  found_ = findIslands(support_);
  stage_ = found_.empty() && !onlyIslands ? Stage::Subtours : Stage::Done;
}

void Separator::advance() {
  switch (stage_) {
  case Stage::Subtours:
    found_ = findSubtours(support_);
    stage_ = !found_.empty() && oneKindAtATime_ ? Stage::Done : Stage::Pool;
    break;
  case Stage::Pool:
    recallFromPool();
    stage_ = Stage::Reshape;
    break;
  case Stage::Reshape:
    reshapeSome();
    stage_ = toReshape_.empty() ? Stage::Combs : Stage::Reshape;
    break;
  case Stage::Combs:
    shrinkAndSeek();
    stage_ = ++shrinkings_ == (required_.empty() ? 1 : 2) * shrinkingsInRound ? Stage::Done : Stage::Combs;
    break;
  case Stage::Done:
    break;
  }
}

void Separator::recallFromPool() {
  const std::vector<double> violations = pool_.violations(support_);
  for (const int cut : greatestFirst(violations, mostFromPool)) {
    if (violations[cut] > leastViolation) {
      found_.push_back(pool_[cut]);
    }
  }
}

/// A solution that has just got round a comb often breaks one much like it.
void Separator::reshapeSome() {
  CombShaper shaper(support_);
  for (int count = 0; count < reshapedInSlice && !toReshape_.empty(); ++count, toReshape_.pop_back()) {
    if (const Cut& cut = pool_[toReshape_.back()]; cut.kind != CutKind::Subtour) {
      shaper.addReshaped(cut, found_);
      shaper.addCombWithHandle(cut.sets[0], found_);
    }
  }
}

void Separator::shrinkAndSeek() {
  if (shrinkings_ == 0) {
    shrunk_ = support_;
  } else if (shrinkings_ == shrinkingsInRound) {
    // A second series starts with the required edges shrunk. With one-way costs that makes each city one node again,
    // and finds the combs that ignore direction.
    Partition partition(support_.size());
    for (const Edge edge : required_) {
      partition.merge(edge.from, edge.to);
    }
    shrunk_ = support_.shrunk(partition);
  } else {
    shrunk_ = shrinkFurther(shrunk_, random_);
  }
  addCombs(support_, shrunk_, found_);
}

std::vector<int> Separator::takeBest() {
  std::vector<int> marks(support_.size());
  int mark = 0;
  std::vector<double> worths;
  worths.reserve(found_.size());
  for (const Cut& cut : found_) {
    worths.push_back(worthOf(cut, support_, marks, mark));
  }
  std::vector<int> best;
  const std::size_t most = cutsInRound + support_.size() / nodesForAnotherCut;
  for (const int k : greatestFirst(worths)) {
    if (worths[k] > 0 && best.size() < most) {
      const int cut = pool_.add(std::move(found_[k]));
      if (std::find(best.begin(), best.end(), cut) == best.end()) {
        best.push_back(cut);
      }
    }
  }
  return best;
}

} // namespace recocido::proof
