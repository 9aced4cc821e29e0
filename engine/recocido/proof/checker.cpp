#include "recocido/proof/checker.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace recocido::proof {
namespace {

struct Fault : std::runtime_error {
  using std::runtime_error::runtime_error;
};

void demand(bool condition, const char* otherwise) {
  if (!condition) {
    throw Fault(otherwise);
  }
}

// Every sum that involves a dual goes through these two functions, and a dual is never multiplied.

Fixed plus(Fixed a, Fixed b) {
  Fixed sum = 0;
  demand(!__builtin_add_overflow(a, b, &sum), "its duals are too large to add up");
  return sum;
}

Fixed minus(Fixed a, Fixed b) {
  Fixed difference = 0;
  demand(!__builtin_sub_overflow(a, b, &difference), "its duals are too large to add up");
  return difference;
}

bool isNode(City node, City size) { return node >= 0 && node < size; }

void checkSet(const std::vector<City>& set, City size) {
  demand(!set.empty() && set.size() < static_cast<std::size_t>(size), "a set has no nodes, or all of them");
  City previous = -1;
  for (const City node : set) {
    demand(isNode(node, size), "a set has a node that does not exist");
    demand(node > previous, "a set repeats a node, or is out of order");
    previous = node;
  }
}

/// Every tour obeys a cut that passes this test.
void checkCut(const Cut& cut, City size) {
  for (const std::vector<City>& set : cut.sets) {
    checkSet(set, size);
  }
  if (cut.kind == CutKind::Subtour) {
    demand(cut.sets.size() == 1, "a subtour cut must have one set");
    return;
  }
  demand(cut.kind == CutKind::Blossom || cut.kind == CutKind::Comb, "its kind is not known");
  demand(cut.sets.size() >= 4 && cut.sets.size() % 2 == 0, "a comb must have an odd number of teeth, from 3 up");
  const std::vector<City>& handle = cut.sets.front();
  std::vector<bool> isInTooth(static_cast<std::size_t>(size));
  for (auto tooth = cut.sets.begin() + 1; tooth != cut.sets.end(); ++tooth) {
    std::size_t inHandle = 0;
    for (const City node : *tooth) {
      demand(!isInTooth[node], "two teeth share a node");
      isInTooth[node] = true;
      inHandle += std::binary_search(handle.begin(), handle.end(), node) ? 1 : 0;
    }
    demand(inHandle > 0 && inHandle < tooth->size(), "a tooth must have nodes both in and out of the handle");
    demand(cut.kind == CutKind::Comb || tooth->size() == 2, "a blossom's teeth must have two nodes each");
  }
}

std::size_t rightSideOf(const Cut& cut) { return cut.kind == CutKind::Subtour ? 2 : 3 * (cut.sets.size() - 1) + 1; }

void checkDuals(const Duals& duals, City size, std::size_t cutCount) {
  demand(duals.nodes.size() == static_cast<std::size_t>(size), "it must have one dual for each node");
  std::vector<bool> isListed(cutCount);
  for (const auto& [cut, value] : duals.cuts) {
    demand(cut >= 0 && static_cast<std::size_t>(cut) < cutCount, "it names a cut that does not exist");
    demand(!isListed[cut], "it names a cut twice");
    demand(value >= 0, "the dual of a cut is negative");
    isListed[cut] = true;
  }
}

Fixed checkedLength(const Problem& problem, const Tour& tour) {
  demand(tour.size() == static_cast<std::size_t>(problem.size), "it has the wrong number of stops");
  std::vector<City> next(tour.size(), -1);
  for (std::size_t i = 0; i < tour.size(); ++i) {
    demand(isNode(tour[i], problem.size), "it has a stop that does not exist");
    demand(next[tour[i]] == -1, "it repeats a stop");
    next[tour[i]] = tour[(i + 1) % tour.size()];
    demand(isNode(next[tour[i]], problem.size), "it has a stop that does not exist");
  }
  for (const auto& [a, b] : problem.required) {
    demand(next[a] == b || next[b] == a, "it does not have the route's ends");
  }
  Fixed length = 0;
  for (City node = 0; problem.size > 1 && node < problem.size; ++node) {
    demand(problem.cost(node, next[node]) != forbidden, "it uses a missing road");
    length += problem.cost(node, next[node]);
  }
  return length;
}

/// The duals of the cuts, arranged by node.
class SetDuals {
public:
  SetDuals(const Duals& duals, const std::vector<Cut>& cuts) : setsOf_(duals.nodes.size()) {
    for (const auto& [cut, value] : duals.cuts) {
      for (const std::vector<City>& set : cuts[cut].sets) {
        for (const City node : set) {
          setsOf_[node].push_back(values_.size());
        }
        values_.push_back(value);
      }
    }
  }

  /// The sum of the duals of the sets that hold exactly one of the two nodes.
  [[nodiscard]] Fixed across(City a, City b) const {
    const std::vector<std::size_t>& ofA = setsOf_[a];
    const std::vector<std::size_t>& ofB = setsOf_[b];
    Fixed sum = 0;
    for (std::size_t i = 0, j = 0; i < ofA.size() || j < ofB.size();) {
      const std::size_t setA = i < ofA.size() ? ofA[i] : values_.size();
      const std::size_t setB = j < ofB.size() ? ofB[j] : values_.size();
      if (setA != setB) {
        sum = plus(sum, values_[std::min(setA, setB)]);
      }
      i += setA <= setB ? 1 : 0;
      j += setB <= setA ? 1 : 0;
    }
    return sum;
  }

private:
  std::vector<Fixed> values_;                    ///< For each set, the dual of its cut.
  std::vector<std::vector<std::size_t>> setsOf_; ///< For each node, the sets that hold it, in increasing order.
};

} // namespace

Checker::Checker(std::shared_ptr<const Problem> problem, const Tour& tour, Certificate certificate)
    : problem_(std::move(problem)), certificate_(std::move(certificate)) {
  uses_.reserve(problem_->costs.size());
  for (const Length cost : problem_->costs) {
    uses_.push_back(cost == forbidden ? Use::Unused : Use::Free);
  }
  for (const auto& [a, b] : problem_->required) {
    uses_[Problem::pairIndex(a, b)] = Use::Used;
  }
  std::string place = "the tour";
  try {
    checkClaim(tour);
    for (std::size_t i = 0; i < certificate_.cuts.size(); ++i) {
      place = "cut " + std::to_string(i + 1);
      checkCut(certificate_.cuts[i], problem_->size);
    }
    // One or two nodes have one cycle at most, which `checkClaim` has seen. The rules of the tree need three nodes.
    place = "the tree";
    demand(certificate_.steps.empty() == (problem_->size < 3), "it has the wrong number of steps");
    holds_ = problem_->size < 3;
  } catch (const Fault& fault) {
    fault_ = place + ": " + fault.what();
  }
}

void Checker::checkClaim(const Tour& tour) const {
  if (!tour.empty()) {
    demand(checkedLength(*problem_, tour) == certificate_.claim, "its length is not the one claimed");
    return;
  }
  Length greatest = 0;
  for (const Length cost : problem_->costs) {
    greatest = std::max(greatest, cost);
  }
  demand(certificate_.claim > Fixed{greatest} * problem_->size, "there is none, but the claim leaves room for one");
  demand(problem_->size > 2 || (problem_->size == 2 && problem_->cost(0, 1) == forbidden),
         "there is none, but these cities have one");
}

void Checker::advance(int steps) {
  try {
    for (; steps > 0 && !done(); --steps) {
      ++stepsChecked_;
      demand(stepsChecked_ <= certificate_.steps.size(), "it is missing, so a subtree is left unproved");
      checkStep(certificate_.steps[stepsChecked_ - 1]);
    }
  } catch (const Fault& fault) {
    fault_ = "step " + std::to_string(stepsChecked_) + ": " + fault.what();
  }
}

void Checker::checkStep(const Step& step) {
  if (step.kind == StepKind::Branch) {
    branch(step.edge);
    return;
  }
  checkDuals(step.duals, problem_->size, certificate_.cuts.size());
  if (step.kind == StepKind::Narrow) {
    narrow(step.duals);
    return;
  }
  demand(step.kind == StepKind::Leaf, "its kind is not known");
  demand(isEmpty_ || reachesClaim(boundFrom(step.duals)), "its bound is below the length claimed");
  endSubtree();
}

void Checker::branch(Edge edge) {
  demand(isNode(edge.from, problem_->size) && isNode(edge.to, problem_->size) && edge.from != edge.to,
         "it branches on an edge that does not exist");
  const std::size_t pair = Problem::pairIndex(edge.from, edge.to);
  waiting_.push_back({pair, fixed_.size(), isEmpty_ || uses_[pair] == Use::Unused});
  isEmpty_ = isEmpty_ || uses_[pair] == Use::Used;
  fix(pair, Use::Unused);
}

void Checker::narrow(const Duals& duals) {
  if (isEmpty_) {
    return;
  }
  const Fixed bound = boundFrom(duals);
  isEmpty_ = reachesClaim(bound);
  // The bound took each free edge at its cheaper value. A tour that gives it the other value is longer by |cost|.
  forEachReducedCost(duals, [&](std::size_t pair, Fixed cost) {
    if (reachesClaim(cost > 0 ? plus(bound, cost) : minus(bound, cost))) {
      fix(pair, cost > 0 ? Use::Unused : Use::Used);
    }
  });
}

void Checker::endSubtree() {
  if (waiting_.empty()) {
    demand(stepsChecked_ == certificate_.steps.size(), "it ends the tree, but more steps follow");
    holds_ = true;
    return;
  }
  const Waiting second = waiting_.back();
  waiting_.pop_back();
  for (; fixed_.size() > second.fixedBefore; fixed_.pop_back()) {
    uses_[fixed_.back()] = Use::Free;
  }
  isEmpty_ = second.isEmpty;
  fix(second.pair, Use::Used);
}

/// A pair that is not free stays as it is.
void Checker::fix(std::size_t pair, Use use) {
  if (uses_[pair] == Use::Free) {
    fixed_.push_back(static_cast<std::uint32_t>(pair));
    uses_[pair] = use;
  }
}

Fixed Checker::boundFrom(const Duals& duals) const {
  Fixed bound = 0;
  for (const Fixed value : duals.nodes) {
    bound = plus(plus(bound, value), value);
  }
  for (const auto& [cut, value] : duals.cuts) {
    for (std::size_t times = rightSideOf(certificate_.cuts[cut]); times > 0; --times) {
      bound = plus(bound, value);
    }
  }
  forEachReducedCost(duals, [&](std::size_t pair, Fixed cost) {
    if (uses_[pair] == Use::Used || cost < 0) {
      bound = plus(bound, cost);
    }
  });
  return bound;
}

/// Lengths are whole numbers, so a bound is rounded up.
bool Checker::reachesClaim(Fixed bound) const { return bound > (Fixed{certificate_.claim} - 1) * fixedOne; }

/// Visits every pair that is used or free.
template <typename Visit> void Checker::forEachReducedCost(const Duals& duals, Visit visit) const {
  const SetDuals sets(duals, certificate_.cuts);
  std::size_t pair = 0;
  for (City a = 1; a < problem_->size; ++a) {
    for (City b = 0; b < a; ++b, ++pair) {
      if (uses_[pair] != Use::Unused) {
        const Fixed charged = plus(plus(duals.nodes[a], duals.nodes[b]), sets.across(a, b));
        visit(pair, minus(problem_->costs[pair] * fixedOne, charged));
      }
    }
  }
}

} // namespace recocido::proof
