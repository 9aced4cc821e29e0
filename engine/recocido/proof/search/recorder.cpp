#include "recocido/proof/search/recorder.hpp"

#include <algorithm>
#include <utility>

namespace recocido::proof {

void addRound(Record& record, Round round, int limit) {
  std::vector<Round>& rounds = record.rounds;
  if (static_cast<int>(rounds.size()) >= limit) {
    const auto end = rounds.rend() - limit / 2;
    const auto cuts = std::find_if(rounds.rbegin(), end, [](const Round& old) { return old.outcome == Outcome::Cuts; });
    rounds.erase((cuts == end ? rounds.end() : cuts.base()) - 1);
    ++record.roundsLeftOut;
  }
  rounds.push_back(std::move(round));
}

} // namespace recocido::proof
