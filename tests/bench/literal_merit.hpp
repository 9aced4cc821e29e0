#pragma once

#include <algorithm>
#include <vector>

#include "recocido/anneal/search.hpp"
#include "recocido/moves/block.hpp"
#include "recocido/moves/roulette.hpp"

namespace recocido::bench {

/// The merit-guided iteration as the paper gives it: VM and its running sum are rebuilt every time, in O(nL), from a
/// table of OM. It draws from the same distribution as Roulette::spin.
class LiteralMerit {
public:
  explicit LiteralMerit(const SharedInstance& instance)
      : cities_(instance->size()), merits_(static_cast<std::size_t>(cities_ * cities_)),
        runningSums_(static_cast<std::size_t>(cities_)) {
    const Roulette roulette(instance);
    for (City a = 0; a < cities_; ++a) {
      for (City b = 0; b < cities_; ++b) {
        merits_[a * cities_ + b] = a == b ? 0 : roulette.merit(a, b);
      }
    }
  }

  void iterate(Search& search, Tour& tour, City window) {
    const Block block{spin(tour, window, search.random), search.random.between(2, window)};
    const Length delta = reversalDelta(*search.instance, tour, block);
    const bool accepted = search.accepts(delta, nullptr);
    if (accepted) {
      reverseBlock(tour, block);
    }
    search.finishIteration(accepted ? delta : 0);
  }

private:
  City spin(const Tour& tour, City window, Random& random) {
    double total = 0;
    for (City start = 0; start < cities_; ++start) {
      double inWindow = 0;
      for (City edge = 0, position = start; edge < window; ++edge) {
        const City next = position + 1 == cities_ ? 0 : position + 1;
        inWindow += merits_[tour[position] * cities_ + tour[next]];
        position = next;
      }
      runningSums_[start] = total += inWindow;
    }
    const auto chosen = std::lower_bound(runningSums_.begin(), runningSums_.end(), random.unit() * total);
    return static_cast<City>(chosen - runningSums_.begin());
  }

  City cities_;
  std::vector<double> merits_;
  std::vector<double> runningSums_;
};

} // namespace recocido::bench
