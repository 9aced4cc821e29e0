#include "recocido/proof/search/tree.hpp"

#include <algorithm>
#include <utility>

namespace recocido::proof {
namespace {

std::size_t bytesOf(const Subproblem& subproblem) {
  return subproblem.columns.size() * sizeof(Column) + subproblem.rows.size() * sizeof(Row);
}

} // namespace

std::vector<Decision> Tree::decisions() const {
  std::vector<Decision> decisions;
  for (int node = current_; node != 0; node = nodes_[node].parent) {
    const Node& parent = nodes_[nodes_[node].parent];
    decisions.push_back({parent.step.edge, node != parent.firstChild});
  }
  std::reverse(decisions.begin(), decisions.end());
  return decisions;
}

void Tree::raiseBound(Length bound) { nodes_[current_].bound = std::max(currentBound(), bound); }

std::vector<int>::const_iterator Tree::leastOpen() const {
  return std::min_element(open_.begin(), open_.end(), [&](int a, int b) { return nodes_[a].bound < nodes_[b].bound; });
}

Length Tree::bound() const {
  return open_.empty() ? currentBound() : std::min(currentBound(), nodes_[*leastOpen()].bound);
}

void Tree::close(const Duals& duals) {
  nodes_[current_].step.duals = duals;
  bytes_ += duals.nodes.size() * sizeof(Fixed) + duals.cuts.size() * sizeof(CutDual);
}

void Tree::branch(const Subproblem& subproblem, int column) {
  nodes_[current_].step.kind = StepKind::Branch;
  nodes_[current_].step.edge = subproblem.columns[column].edge;
  nodes_[current_].firstChild = static_cast<int>(nodes_.size());
  for (const std::int8_t value : {0, 1}) {
    Node child{currentBound(), current_, 0, {}, subproblem};
    child.subproblem.columns[column].lower = child.subproblem.columns[column].upper = value;
    open_.insert(open_.begin(), static_cast<int>(nodes_.size()));
    nodes_.push_back(std::move(child));
    // Fixed sizes stand for the nodes' own, which differ between platforms.
    bytes_ += 400 + bytesOf(subproblem);
  }
}

Subproblem Tree::takeNext() {
  const auto next = leastOpen();
  current_ = *next;
  open_.erase(next);
  bytes_ -= bytesOf(nodes_[current_].subproblem);
  return std::exchange(nodes_[current_].subproblem, {});
}

void Tree::writeTo(Certificate& certificate, const CutPool& pool) const {
  for (std::vector<int> stack{0}; !stack.empty();) {
    const Node& node = nodes_[stack.back()];
    stack.pop_back();
    certificate.steps.push_back(node.step);
    if (node.step.kind == StepKind::Branch) {
      stack.push_back(node.firstChild + 1);
      stack.push_back(node.firstChild);
    }
  }
  std::vector<int> numbers(pool.size(), -1);
  for (Step& step : certificate.steps) {
    for (CutDual& dual : step.duals.cuts) {
      if (numbers[dual.cut] < 0) {
        numbers[dual.cut] = static_cast<int>(certificate.cuts.size());
        certificate.cuts.push_back(pool[dual.cut]);
      }
      dual.cut = numbers[dual.cut];
    }
  }
}

} // namespace recocido::proof
