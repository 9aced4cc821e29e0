#pragma once

#include "recocido/core/random.hpp"
#include "recocido/methods/chained/candidates.hpp"
#include "recocido/methods/chained/draft_tour.hpp"

namespace recocido {

/// A double bridge: cuts the tour at four cities near one another, and joins the paths A B C D as A D C B. No chain of
/// the repair is built that way, so it leads out of the repair's dead ends. Returns the change in length.
/// The draft must be empty.
Length kick(DraftTour& tour, const Candidates& candidates, const Tuning& tuning, Random& random);

} // namespace recocido
