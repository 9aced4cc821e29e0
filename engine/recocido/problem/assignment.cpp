#include "recocido/problem/assignment.hpp"

#include <algorithm>
#include <limits>
#include <utility>

namespace recocido {
namespace {

constexpr City unpaired = -1;
constexpr Length unreachable = std::numeric_limits<Length>::max();

/// The most legs that are examined in search of shortest paths: a second or two of work.
constexpr std::int64_t mostLegs = 400'000'000;

class Assigner {
public:
  explicit Assigner(const Doubling& doubling)
      : doubling_(&doubling), partners_(doubling.size(), unpaired), duals_(doubling.size()), from_(doubling.size()) {}

  Assignment solve() {
    // Each exit, and then each entrance, takes the largest dual that it can.
    for (const City first : {1, 0}) {
      for (City node = first; node < size(); node += 2) {
        Length least = unreachable;
        for (City other = 1 - first; other < size(); other += 2) {
          least = Doubling::isBond(node, other) ? least : std::min(least, slack(node, other));
        }
        duals_[node] = least;
      }
    }
    for (City exit = 1; exit < size(); exit += 2) {
      pairUp(exit);
    }
    return {std::move(partners_), std::move(duals_)};
  }

private:
  struct Reach {
    Length distance = unreachable;
    City entrance = 0;
  };

  [[nodiscard]] City size() const { return doubling_->size(); }
  [[nodiscard]] Length slack(City a, City b) const { return doubling_->cost(a, b) - duals_[a] - duals_[b]; }

  /// Relaxes the legs from an exit that is `distance` away, and returns the nearest entrance that is not yet settled.
  /// Among equals it prefers an unpaired one, which ends the search. Once the work is spent, it prefers one outright.
  Reach settleNearest(City exit, Length distance) {
    const bool hurries = legs_ > mostLegs;
    legs_ += static_cast<std::int64_t>(open_.size());
    Reach* nearest = open_.data();
    Length least = unreachable;
    for (Reach& reach : open_) {
      if (!Doubling::isBond(exit, reach.entrance)) {
        if (const Length through = distance + slack(exit, reach.entrance); through < reach.distance) {
          reach.distance = through;
          from_[reach.entrance] = exit;
        }
      }
      if (reach.distance <= least) {
        const bool isFree = partners_[reach.entrance] == unpaired;
        const Length rank = hurries && !isFree ? std::max(reach.distance, unreachable - 1) : reach.distance;
        if (rank < least || isFree) {
          least = rank;
          nearest = &reach;
        }
      }
    }
    const Reach settled = std::exchange(*nearest, open_.back());
    open_.pop_back();
    return settled;
  }

  /// Pairs one more exit, by Dijkstra's search for the nearest unpaired entrance.
  void pairUp(City start) {
    open_.resize(size() / 2);
    for (City i = 0; i < size() / 2; ++i) {
      open_[i] = {unreachable, 2 * i};
    }
    std::vector<Reach> settled{settleNearest(start, 0)};
    while (partners_[settled.back().entrance] != unpaired) {
      settled.push_back(settleNearest(partners_[settled.back().entrance], settled.back().distance));
    }
    const Reach end = settled.back();
    settled.pop_back();
    if (legs_ <= mostLegs) {
      duals_[start] += end.distance;
      for (const auto [distance, entrance] : settled) {
        duals_[partners_[entrance]] += end.distance - distance;
        duals_[entrance] -= end.distance - distance;
      }
    }
    for (City entrance = end.entrance; entrance != unpaired;) {
      partners_[entrance] = from_[entrance];
      entrance = std::exchange(partners_[from_[entrance]], entrance);
    }
  }

  const Doubling* doubling_;
  std::vector<City> partners_;
  std::vector<Length> duals_;
  std::vector<City> from_; ///< For each entrance, the exit before it on its shortest path.
  std::vector<Reach> open_;
  std::int64_t legs_ = 0;
};

} // namespace

Assignment cheapestAssignment(const Doubling& doubling) { return Assigner(doubling).solve(); }

} // namespace recocido
