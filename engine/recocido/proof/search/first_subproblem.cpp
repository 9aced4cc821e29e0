#include "recocido/proof/search/first_subproblem.hpp"

#include <array>
#include <limits>
#include <utility>

namespace recocido::proof {
namespace {

struct Partner {
  Length cost = std::numeric_limits<Length>::max();
  City node = -1;
};

/// A node's cheapest partners, the cheapest first.
using Partners = std::array<Partner, 5>;

void offer(Partners& partners, Partner partner) {
  if (partner.cost < partners.back().cost) {
    for (Partner& place : partners) {
      if (partner.cost < place.cost) {
        std::swap(partner, place);
      }
    }
  }
}

} // namespace

Subproblem firstSubproblem(const Problem& problem, const Tour& start) {
  Subproblem subproblem;
  subproblem.rows.resize(problem.size);
  std::vector<std::uint8_t> isColumn(problem.costs.size());
  const auto add = [&](Edge edge, std::int8_t lower) {
    const std::size_t pair = Problem::pairIndex(edge.from, edge.to);
    if (problem.costs[pair] != forbidden && std::exchange(isColumn[pair], 1) == 0) {
      subproblem.columns.push_back({edge, static_cast<double>(problem.costs[pair]), {}, lower});
      subproblem.columnsBound += lower * (problem.costs[pair] * fixedOne);
    }
  };
  for (const Edge edge : problem.required) {
    add(edge, 1);
  }
  for (std::size_t k = 0; k < start.size(); ++k) {
    add({start[k], start[(k + 1) % start.size()]}, 0);
  }
  std::vector<Partners> cheapest(problem.size);
  for (City a = 0; a < problem.size; ++a) {
    for (City b = 0; b < a; ++b) {
      if (const Length cost = problem.cost(a, b); cost != forbidden) {
        offer(cheapest[a], {cost, b});
        offer(cheapest[b], {cost, a});
      }
    }
  }
  for (City node = 0; node < problem.size; ++node) {
    for (const Partner& partner : cheapest[node]) {
      if (partner.node >= 0) {
        add({node, partner.node}, 0);
      }
    }
  }
  return subproblem;
}

} // namespace recocido::proof
