// The native side of the benchmark. It times runs on random-CITIES and prints one line of JSON.
//   native_bench METHOD|literal CITIES RUNS ITERATIONS

#include <chrono>
#include <cstdio>
#include <string>
#include <vector>

#include "literal_merit.hpp"
#include "recocido/methods/merit.hpp"
#include "recocido/methods/table.hpp"
#include "recocido/problem/generators.hpp"
#include "recocido/run/run.hpp"

using namespace recocido;

namespace {

struct Totals {
  double seconds = 0;
  Iteration iterations = 0;
  double length = 0;
};

template <typename Work> double secondsFor(Work work) {
  const auto started = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - started).count();
}

void timeRun(Run run, Totals& totals) {
  totals.seconds += secondsFor([&] { run.finish(); });
  totals.iterations += run.search().iteration;
  totals.length += run.instance().toUserUnits(run.search().bestLength);
}

/// The cost of the paper's procedure depends on L, so it is timed at evenly spaced moments of a real run.
void timeLiteral(Run run, Totals& totals) {
  constexpr Iteration spacing = 2'000;
  constexpr Iteration repeats = 20;
  bench::LiteralMerit literal(run.search().instance);
  for (; !run.done(); run.advance(spacing)) {
    const City window = dynamic_cast<const MeritGuided&>(*run.method()).schedule().window;
    Search search = run.search();
    Tour tour = run.tour();
    totals.seconds += secondsFor([&] {
      for (Iteration i = 0; i < repeats; ++i) {
        literal.iterate(search, tour, window);
      }
    });
    totals.iterations += repeats;
    totals.length += run.instance().toUserUnits(search.length);
  }
}

} // namespace

// NOLINTNEXTLINE(bugprone-exception-escape): a wrong argument may end it
int main(int count, char** values) {
  const std::vector<std::string> arguments(values + 1, values + count);
  const std::string& method = arguments.at(0);
  const SharedInstance instance = makeInstance(generate(Pattern::Random, std::stoi(arguments.at(1)), 1));
  Settings settings;
  settings.method = methodNamed(method).value_or(MethodKind::Merit);
  settings.tuning = 2;
  settings.iterations = std::stoll(arguments.at(3));
  Totals totals;
  for (settings.seed = 1; settings.seed <= std::stoul(arguments.at(2)); ++settings.seed) {
    (method == "literal" ? timeLiteral : timeRun)(Run(instance, settings), totals);
  }
  std::printf("{\"seconds\": %.9f, \"iterations\": %lld, \"length\": %.17g}\n", totals.seconds,
              static_cast<long long>(totals.iterations), totals.length);
}
