#include "recocido/proof/search/branching.hpp"

#include <algorithm>
#include <array>

#include "recocido/proof/cuts/order.hpp"
#include "recocido/proof/cuts/support.hpp"

namespace recocido::proof {
namespace {

struct Heat {
  int candidates = 0;
  int pivots = 0;
};

constexpr std::array<Heat, 4> heats{{{32, 4}, {8, 20}, {3, 60}, {1, 0}}};

} // namespace

void Branching::begin(const Simplex& simplex, int columns, double cutoff) {
  candidates_.clear();
  scores_.clear();
  heat_ = 0;
  cutoff_ = cutoff;
  for (int column = 0; column < columns; ++column) {
    const double value = simplex.value(column);
    if (const double distance = std::min(value, 1 - value); distance > nearlyWhole) {
      candidates_.push_back(column);
      scores_.push_back(distance);
    }
  }
  keepBest(heats[0].candidates);
}

void Branching::tryNext(Simplex& simplex) {
  // The product favours a column for which both sides rise. The small term ranks those for which one does not.
  const double least = 1e-6 * (cutoff_ - simplex.objective());
  double score = 1;
  for (const double value : {0.0, 1.0}) {
    score *= least + simplex.probe(candidates_[scores_.size()], value, heats[heat_].pivots, cutoff_);
  }
  scores_.push_back(score);
  if (scores_.size() == candidates_.size()) {
    keepBest(heats[++heat_].candidates);
  }
}

void Branching::keepBest(int count) {
  std::vector<int> best = greatestFirst(scores_, count);
  for (int& candidate : best) {
    candidate = candidates_[candidate];
  }
  candidates_.swap(best);
  scores_.clear();
}

} // namespace recocido::proof
