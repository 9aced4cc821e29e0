#include "recocido/problem/detours.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <queue>
#include <utility>

#include "recocido/core/input_error.hpp"
#include "recocido/core/portable_math.hpp"
#include "recocido/problem/cities.hpp"
#include "recocido/problem/precision.hpp"

namespace recocido {
namespace {

constexpr double noRoad = std::numeric_limits<double>::infinity();

} // namespace

Detours::Detours(std::vector<double> full, City count) : full_(std::move(full)) {
  checkCount(Metric::Matrix, count);
  const auto side = static_cast<std::size_t>(count);
  if (full_.size() != side * side) {
    refuse("expected {0} distances but found {1}", side * side, full_.size());
  }
  roads_.resize(side);
  for (City from = 0; from < count; ++from) {
    for (City to = 0; to < count; ++to) {
      const double length = full_[from * side + to];
      if (to != from && length != noRoad) {
        checkWeight(from, to, length);
        roads_[from].push_back({length, to});
        symmetric_ = symmetric_ && length == full_[to * side + from];
      }
    }
  }
}

std::vector<Detours::Road> Detours::waysFrom(City from, const std::vector<City>& wanted) const {
  std::vector<Road> ways(roads_.size(), {noRoad, from});
  ways[from].length = 0;
  using Reached = std::pair<double, City>;
  std::priority_queue<Reached, std::vector<Reached>, std::greater<>> frontier;
  frontier.emplace(0, from);
  for (auto pending = wanted.begin(); !frontier.empty();) {
    const auto [length, city] = frontier.top();
    frontier.pop();
    while (pending != wanted.end() && ways[*pending].length <= length) {
      ++pending;
    }
    if (pending == wanted.end()) {
      break;
    }
    if (length > ways[city].length) {
      continue;
    }
    for (const Road& road : roads_[city]) {
      if (length + road.length < ways[road.to].length) {
        ways[road.to] = {length + road.length, city};
        frontier.emplace(length + road.length, road.to);
      }
    }
  }
  return ways;
}

std::vector<double> Detours::priced() const {
  const std::size_t side = roads_.size();
  const auto count = static_cast<City>(side);
  std::vector<double> full = full_;
  for (City from = 0; from < count; ++from) {
    std::vector<City> gaps;
    for (City to = symmetric_ ? from : 0; to < count; ++to) {
      if (to != from && full_[from * side + to] == noRoad) {
        gaps.push_back(to);
      }
    }
    const std::vector<Road> ways = waysFrom(from, gaps);
    double longest = 0;
    for (const City to : gaps) {
      longest = ways[to].length == noRoad ? longest : std::max(longest, ways[to].length);
    }
    // Fourteen digits make 0.1 + 0.2 the 0.3 that the user meant.
    const double scale = portable::powerOfTen(mostDecimals(longest, 1e14));
    for (const City to : gaps) {
      const double length = std::round(ways[to].length * scale) / scale;
      full[from * side + to] = length;
      if (symmetric_) {
        full[to * side + from] = length;
      }
    }
  }
  return full;
}

Tour Detours::via(City from, City to) const {
  const std::vector<Road> ways = waysFrom(from, {to});
  Tour between;
  for (City city = ways[to].to; city != from; city = ways[city].to) {
    between.push_back(city);
  }
  std::reverse(between.begin(), between.end());
  return between;
}

} // namespace recocido
