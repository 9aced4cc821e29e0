#pragma once

#include <cstdint>
#include <vector>

#include "recocido/proof/certificate.hpp"

namespace recocido::proof {

/// An edge with its value in a relaxed solution, above 0 and at most 1.
struct EdgeValue {
  City from = 0;
  City to = 0;
  double value = 0;
};

/// One side of a branch: the tours that use the edge, or those that do not.
struct Decision {
  Edge edge;
  bool used = false;
};

/// What the search did after it solved a relaxation.
enum class Outcome : std::uint8_t {
  Cuts,       ///< It added `cuts`, which the solution breaks.
  Branch,     ///< It split the tours by `edge`, whose value is fractional.
  Tour,       ///< The solution is a tour, and no other tour of this branch is shorter. The branch ends.
  Bound,      ///< The bound reached the shortest tour known. The branch ends.
  Infeasible, ///< The relaxation has no solution. The branch ends.
};

/// One relaxation of the search, for showing how a proof was found.
struct Round {
  std::vector<Decision> decisions; ///< The branch that it belongs to, from the root down.
  std::vector<EdgeValue> solution; ///< It is empty if the outcome is Infeasible, and rarely if Bound.
  Length branchBound = 0;          ///< No tour of this branch is shorter. It is at most `length`.
  Length bound = 0;                ///< No tour at all is shorter. It never falls from one round to the next.
  Length length = 0;               ///< That of the shortest tour known after this round.
  Outcome outcome = Outcome::Cuts;
  std::vector<Cut> cuts;     ///< The first few of the cuts added.
  std::int32_t cutCount = 0; ///< How many cuts were added in all.
  Edge edge;                 ///< Only for Branch.
};

/// The first round has only the degree constraints. Blossoms and combs are sought only once no subtour is left. If the
/// search outgrows the record, later rounds are left out, but for the very last, and rounds of cuts go first.
struct Record {
  std::vector<Round> rounds;
  std::int64_t roundsLeftOut = 0;
};

} // namespace recocido::proof
