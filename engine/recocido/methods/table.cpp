#include "recocido/methods/table.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "recocido/methods/annealer.hpp"
#include "recocido/methods/chained/chained.hpp"
#include "recocido/methods/merit.hpp"
#include "recocido/moves/block_reversal.hpp"
#include "recocido/moves/insertion.hpp"
#include "recocido/moves/local_merit.hpp"
#include "recocido/moves/neighbour.hpp"
#include "recocido/moves/swap.hpp"

namespace recocido {
namespace {

template <typename M> std::unique_ptr<Method> make(const Search& search, const Settings& settings, Tours tours) {
  return std::make_unique<M>(search, settings, std::move(tours));
}

struct Row {
  MethodKind kind;
  std::string_view name;
  std::unique_ptr<Method> (*make)(const Search&, const Settings&, Tours);
};

constexpr std::array methods{
    Row{MethodKind::Reversal, "reversal", make<Annealer<ReversalMove>>},
    Row{MethodKind::Merit, "merit", make<MeritGuided>},
    Row{MethodKind::Chained, "chained", make<Chained>},
    Row{MethodKind::Swap, "swap", make<Annealer<SwapMove>>},
    Row{MethodKind::Insertion, "insertion", make<Annealer<InsertionMove>>},
    Row{MethodKind::LocalMerit, "local-merit", make<Annealer<LocalMeritMove>>},
    Row{MethodKind::Neighbour, "neighbour", make<Annealer<NeighbourMove>>},
};

const Row& rowOf(MethodKind kind) {
  return *std::find_if(methods.begin(), methods.end(), [kind](const Row& row) { return row.kind == kind; });
}

} // namespace

std::unique_ptr<Method> makeMethod(MethodKind kind, const Search& search, const Settings& settings, Tours tours) {
  return rowOf(kind).make(search, settings, std::move(tours));
}

std::vector<MethodKind> methodKinds() {
  std::vector<MethodKind> kinds(methods.size());
  std::transform(methods.begin(), methods.end(), kinds.begin(), [](const Row& row) { return row.kind; });
  return kinds;
}

std::string_view methodName(MethodKind kind) { return rowOf(kind).name; }

std::optional<MethodKind> methodNamed(std::string_view name) {
  const auto row = std::find_if(methods.begin(), methods.end(), [name](const Row& each) { return each.name == name; });
  return row == methods.end() ? std::nullopt : std::optional(row->kind);
}

} // namespace recocido
