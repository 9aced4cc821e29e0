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

constexpr int mostFromPool = 100;
constexpr int cutsInRound = 20;
constexpr int nodesForAnotherCut = 10;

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

std::vector<int> Separator::separate(const Support& support, const std::vector<int>& present) {
  std::vector<Cut> cuts = findIslands(support);
  if (!cuts.empty()) {
    return keepMostBroken(support, cuts);
  }
  cuts = findSubtours(support);
  if (!cuts.empty() && oneKindAtATime_) {
    return keepMostBroken(support, cuts);
  }
  const std::vector<double> violations = pool_.violations(support);
  CombShaper shaper(support);
  for (const int cut : greatestFirst(violations, mostFromPool)) {
    if (violations[cut] > leastViolation) {
      cuts.push_back(pool_[cut]);
    }
  }
  for (const int cut : present) {
    if (pool_[cut].kind != CutKind::Subtour) {
      shaper.addReshaped(pool_[cut], cuts);
      shaper.addCombWithHandle(pool_[cut].sets[0], cuts);
    }
  }
  for (Cut& cut : findCombs(support, random_)) {
    cuts.push_back(std::move(cut));
  }
  return keepMostBroken(support, cuts);
}

std::vector<int> Separator::keepMostBroken(const Support& support, std::vector<Cut>& cuts) {
  std::vector<int> marks(support.size());
  int mark = 0;
  std::vector<double> worths;
  for (const Cut& cut : cuts) {
    worths.push_back(worthOf(cut, support, marks, mark));
  }
  std::vector<int> kept;
  const std::size_t most = cutsInRound + support.size() / nodesForAnotherCut;
  for (const int k : greatestFirst(worths)) {
    if (worths[k] > 0 && kept.size() < most) {
      const int cut = pool_.add(std::move(cuts[k]));
      if (std::find(kept.begin(), kept.end(), cut) == kept.end()) {
        kept.push_back(cut);
      }
    }
  }
  return kept;
}

} // namespace recocido::proof
