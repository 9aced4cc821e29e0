#include "recocido/methods/formula_annealers.hpp"

#include <utility>

#include "recocido/methods/annealer.hpp"
#include "recocido/moves/block_reversal.hpp"
#include "recocido/moves/custom.hpp"
#include "recocido/moves/insertion.hpp"
#include "recocido/moves/local_merit.hpp"
#include "recocido/moves/neighbour.hpp"
#include "recocido/moves/one_way.hpp"
#include "recocido/moves/swap.hpp"

namespace recocido {

template <typename M>
std::unique_ptr<Method> makeWithFormulas(const Search& search, const Settings& settings, Tours tours) {
  if constexpr (TurningMove<M>) {
    if (search.instance->oneWay()) {
      return std::make_unique<Annealer<OneWay<M>, true>>(search, settings, std::move(tours));
    }
  }
  return std::make_unique<Annealer<M, true>>(search, settings, std::move(tours));
}

template std::unique_ptr<Method> makeWithFormulas<ReversalMove>(const Search&, const Settings&, Tours);
template std::unique_ptr<Method> makeWithFormulas<SwapMove>(const Search&, const Settings&, Tours);
template std::unique_ptr<Method> makeWithFormulas<InsertionMove>(const Search&, const Settings&, Tours);
template std::unique_ptr<Method> makeWithFormulas<LocalMeritMove>(const Search&, const Settings&, Tours);
template std::unique_ptr<Method> makeWithFormulas<NeighbourMove>(const Search&, const Settings&, Tours);
template std::unique_ptr<Method> makeWithFormulas<CustomMove>(const Search&, const Settings&, Tours);

} // namespace recocido
