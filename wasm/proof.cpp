#include <algorithm>
#include <array>
#include <memory>

#include <emscripten/bind.h>

#include "guarded.hpp"
#include "recocido/proof/prover.hpp"

// proof.d.ts describes the JavaScript side.
namespace recocido::bindings {
namespace {

using proof::Fixed;
__extension__ using Magnitude = unsigned __int128;

// Each list is in the order of its enum.
using KindNames = std::array<const char*, 3>;
constexpr KindNames cutKinds{"subtour", "blossom", "comb"};
constexpr KindNames stepKinds{"branch", "narrow", "leaf"};
constexpr std::array proofStatuses{"searching", "checking", "proved", "memory", "stalled", "rejected"};
constexpr std::array roundOutcomes{"cuts", "branch", "tour", "bound", "infeasible"};

template <typename Names, typename Enum> val nameIn(const Names& names, Enum value) {
  return val(names[static_cast<std::size_t>(value)]);
}

/// An unknown name gives a kind that the checker rejects.
template <typename Enum> Enum kindOf(const val& object, const KindNames& names) {
  return static_cast<Enum>(std::find(names.begin(), names.end(), object["kind"].as<std::string>()) - names.begin());
}

template <typename Item, typename Convert> val fromEach(const std::vector<Item>& items, Convert convert) {
  val array = val::array();
  for (const Item& item : items) {
    array.call<void>("push", convert(item));
  }
  return array;
}

template <typename Item> std::vector<Item> toEach(const val& array, Item (*convert)(const val&)) {
  std::vector<Item> items(array["length"].as<std::size_t>());
  for (std::size_t i = 0; i < items.size(); ++i) {
    items[i] = convert(array[i]);
  }
  return items;
}

void appendDecimal(std::string& text, Fixed number) {
  text += text.empty() ? "" : " ";
  text += number < 0 ? "-" : "";
  const auto start = static_cast<std::ptrdiff_t>(text.size());
  Magnitude rest = number < 0 ? -static_cast<Magnitude>(number) : static_cast<Magnitude>(number);
  do {
    text += static_cast<char>('0' + rest % 10);
    rest /= 10;
  } while (rest > 0);
  std::reverse(text.begin() + start, text.end());
}

/// Text that is not whole numbers gives some other numbers. That is safe, since the checker takes none on trust.
std::vector<Fixed> readDecimals(const val& string) {
  const auto text = string.as<std::string>();
  std::vector<Fixed> numbers;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const bool isNegative = text[at] == '-';
    Magnitude magnitude = 0;
    for (at += isNegative ? 1 : 0; at < text.size() && text[at] != ' '; ++at) {
      magnitude = 10 * magnitude + static_cast<unsigned>(text[at] - '0');
    }
    numbers.push_back(static_cast<Fixed>(isNegative ? -magnitude : magnitude));
  }
  return numbers;
}

val fromEdge(Edge edge) { return toTypedArray(std::vector{edge.from, edge.to}); }

val fromCut(const proof::Cut& cut) {
  val object = val::object();
  object.set("kind", nameIn(cutKinds, cut.kind));
  object.set("sets", fromEach(cut.sets, [](const Tour& set) { return toTypedArray(set); }));
  return object;
}

proof::Cut toCut(const val& object) {
  return {kindOf<proof::CutKind>(object, cutKinds), toEach(object["sets"], toVector<City>)};
}

val fromProofStep(const proof::Step& step) {
  val object = val::object();
  object.set("kind", nameIn(stepKinds, step.kind));
  if (step.kind == proof::StepKind::Branch) {
    object.set("edge", fromEdge(step.edge));
    return object;
  }
  std::string nodeDuals;
  for (const Fixed value : step.duals.nodes) {
    appendDecimal(nodeDuals, value);
  }
  std::vector<std::int32_t> cuts;
  std::string cutDuals;
  for (const auto& [cut, value] : step.duals.cuts) {
    cuts.push_back(cut);
    appendDecimal(cutDuals, value);
  }
  object.set("nodeDuals", nodeDuals);
  object.set("cuts", toTypedArray(cuts));
  object.set("cutDuals", cutDuals);
  return object;
}

proof::Step toProofStep(const val& object) {
  proof::Step step;
  step.kind = kindOf<proof::StepKind>(object, stepKinds);
  if (step.kind == proof::StepKind::Branch) {
    step.edge = {object["edge"][0].as<City>(), object["edge"][1].as<City>()};
    return step;
  }
  step.duals.nodes = readDecimals(object["nodeDuals"]);
  const auto cuts = toVector<std::int32_t>(object["cuts"]);
  const std::vector<Fixed> values = readDecimals(object["cutDuals"]);
  for (std::size_t i = 0; i < std::min(cuts.size(), values.size()); ++i) {
    step.duals.cuts.push_back({cuts[i], values[i]});
  }
  return step;
}

val fromRound(const proof::Round& round, const Instance& instance) {
  std::vector<City> edges;
  std::vector<double> values;
  for (const auto& [from, to, value] : round.solution) {
    edges.push_back(from);
    edges.push_back(to);
    values.push_back(value);
  }
  val object = val::object();
  object.set("decisions", fromEach(round.decisions, [](const proof::Decision& decision) {
               val side = val::object();
               side.set("edge", fromEdge(decision.edge));
               side.set("used", decision.used);
               return side;
             }));
  object.set("edges", toTypedArray(edges));
  object.set("values", toTypedArray(values));
  object.set("branchBound", instance.toUserUnits(round.branchBound));
  object.set("bound", instance.toUserUnits(round.bound));
  object.set("length", instance.toUserUnits(round.length));
  object.set("outcome", nameIn(roundOutcomes, round.outcome));
  object.set("cuts", fromEach(round.cuts, fromCut));
  object.set("cutCount", round.cutCount);
  object.set("edge", fromEdge(round.edge));
  return object;
}

struct ProverHandle {
  SharedInstance instance;
  std::shared_ptr<proof::Prover> prover;
};

proof::Reduction reductionOf(const InstanceHandle& handle, const val& question) {
  return {*handle.instance, toRoute(question), toVector<std::uint8_t>(question["missing"])};
}

val createProver(const InstanceHandle& handle, const val& question, const val& start, int recordedRounds) {
  proof::SolverOptions options;
  options.recordedRounds = recordedRounds;
  return val(ProverHandle{
      handle.instance, std::make_shared<proof::Prover>(reductionOf(handle, question), toVector<City>(start), options)});
}

val advanceProver(ProverHandle& handle, int slices) {
  handle.prover->advance(slices);
  return val(handle.prover->done());
}

val reportProver(const ProverHandle& handle) {
  const proof::Prover& prover = *handle.prover;
  const Tour stops = prover.stops();
  const bool hasNoRoute = stops.empty() && prover.bound() == prover.length();
  val object = val::object();
  object.set("status", nameIn(proofStatuses, prover.status()));
  object.set("tour", stops.empty() ? val::null() : toTypedArray(stops));
  object.set("length", stops.empty() ? val::null() : val(handle.instance->toUserUnits(prover.length())));
  object.set("bound", hasNoRoute ? val::null() : val(handle.instance->toUserUnits(prover.bound())));
  object.set("nodes", static_cast<double>(prover.solver().counts().nodes));
  object.set("cuts", static_cast<double>(prover.solver().counts().cuts));
  return object;
}

val reportCertificate(const ProverHandle& handle) {
  if (handle.prover->status() != proof::ProofStatus::Proved) {
    return val::null();
  }
  const proof::Certificate& certificate = handle.prover->checker()->certificate();
  val object = val::object();
  object.set("claim", std::to_string(certificate.claim));
  object.set("cuts", fromEach(certificate.cuts, fromCut));
  object.set("steps", fromEach(certificate.steps, fromProofStep));
  return object;
}

val reportRecord(const ProverHandle& handle) {
  const proof::Reduction& reduction = handle.prover->reduction();
  std::vector<City> cities(static_cast<std::size_t>(reduction.problem()->size));
  for (City node = 0; node < reduction.problem()->size; ++node) {
    cities[node] = reduction.cityOf(node);
  }
  const proof::Record& record = handle.prover->solver().record();
  val object = val::object();
  object.set("cityOfNode", toTypedArray(cities));
  object.set("rounds",
             fromEach(record.rounds, [&](const proof::Round& round) { return fromRound(round, *handle.instance); }));
  object.set("roundsLeftOut", static_cast<double>(record.roundsLeftOut));
  return object;
}

val checkProof(const InstanceHandle& handle, const val& question, const val& tour, const val& certificate) {
  const std::vector<Fixed> claims = readDecimals(certificate["claim"]);
  const auto claim = static_cast<Length>(claims.empty() ? 0 : claims.front());
  val object = val::object();
  object.set("fault",
             proof::faultIn(reductionOf(handle, question), toVector<City>(tour),
                            {claim, toEach(certificate["cuts"], toCut), toEach(certificate["steps"], toProofStep)}));
  object.set("length", handle.instance->toUserUnits(claim));
  return object;
}

} // namespace

// NOLINTNEXTLINE(cert-err58-cpp): embind registers through a static object
EMSCRIPTEN_BINDINGS(proof) {
  emscripten::function("createProver", &Guarded<createProver>::call);
  emscripten::function("checkProof", &Guarded<checkProof>::call);

  emscripten::class_<ProverHandle>("Prover")
      .function("advance", &Guarded<advanceProver>::call)
      .function("state", &Guarded<reportProver>::call)
      .function("certificate", &Guarded<reportCertificate>::call)
      .function("record", &Guarded<reportRecord>::call);
}

} // namespace recocido::bindings
