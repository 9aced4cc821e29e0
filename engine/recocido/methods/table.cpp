#include "recocido/methods/table.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "recocido/methods/annealer.hpp"
#include "recocido/methods/chained/one_way.hpp"
#include "recocido/methods/formula_annealers.hpp"
#include "recocido/methods/merit.hpp"
#include "recocido/moves/block_reversal.hpp"
#include "recocido/moves/custom.hpp"
#include "recocido/moves/insertion.hpp"
#include "recocido/moves/local_merit.hpp"
#include "recocido/moves/neighbour.hpp"
#include "recocido/moves/one_way.hpp"
#include "recocido/moves/swap.hpp"

namespace recocido {
namespace {

template <typename M> std::unique_ptr<Method> make(const Search& search, const Settings& settings, Tours tours) {
  return std::make_unique<M>(search, settings, std::move(tours));
}

template <Move M> std::unique_ptr<Method> anneal(const Search& search, const Settings& settings, Tours tours) {
  const bool turnsOneWay = TurningMove<M> && search.instance->oneWay();
  return (settings.hasFormula() || turnsOneWay ? makeWithFormulas<M> : make<Annealer<M>>)(search, settings,
                                                                                          std::move(tours));
}

struct Row {
  MethodKind kind;
  std::string_view name;
  std::unique_ptr<Method> (*make)(const Search&, const Settings&, Tours);
};

constexpr std::array methods{
    Row{MethodKind::Reversal, "reversal", anneal<ReversalMove>},
    Row{MethodKind::Merit, "merit", make<MeritGuided>},
    Row{MethodKind::Chained, "chained", makeChained},
    Row{MethodKind::Swap, "swap", anneal<SwapMove>},
    Row{MethodKind::Insertion, "insertion", anneal<InsertionMove>},
    Row{MethodKind::LocalMerit, "local-merit", anneal<LocalMeritMove>},
    Row{MethodKind::Neighbour, "neighbour", anneal<NeighbourMove>},
    Row{MethodKind::Custom, "custom", makeWithFormulas<CustomMove>},
};

const Row& rowOf(MethodKind kind) {
  return *std::find_if(methods.begin(), methods.end(), [kind](const Row& row) { return row.kind == kind; });
}

bool takes(MethodKind method, FormulaKind formula) {
  if (formula == FormulaKind::Merit || formula == FormulaKind::Move) {
    return method == (formula == FormulaKind::Merit ? MethodKind::LocalMerit : MethodKind::Custom);
  }
  return method != MethodKind::Merit && method != MethodKind::Chained;
}

void checkFormula(FormulaKind kind, const std::string& text, MethodKind method) {
  if (text.empty()) {
    return;
  }
  if (!takes(method, kind)) {
    std::string takers;
    for (const Row& row : methods) {
      if (takes(row.kind, kind)) {
        takers.append(takers.empty() ? "" : ", ").append(row.name);
      }
    }
    throw InputError("the {0} formula does not apply to the method {1}; it is for {2}",
                     {describe(formulaName(kind)), describe(rowOf(method).name), takers});
  }
  [[maybe_unused]] const Formula compiled(kind, text, {});
}

} // namespace

void checkFormulas(const Settings& settings) {
  checkFormula(FormulaKind::Heat, settings.heat, settings.method);
  checkFormula(FormulaKind::Accept, settings.accept, settings.method);
  checkFormula(FormulaKind::Merit, settings.merit, settings.method);
  checkFormula(FormulaKind::Move, settings.move, settings.method);
}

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
