#include <cstdio>

#include "recocido/problem/generators.hpp"
#include "recocido/run/run.hpp"

int main() {
  const auto instance = recocido::makeInstance(recocido::generate(recocido::Pattern::Random, 100, 1));
  recocido::Settings settings;
  settings.method = recocido::MethodKind::Merit;
  settings.seed = 7;

  recocido::Run run(instance, settings);
  while (!run.done()) {
    run.advance(100'000);
    std::printf("iteration %lld: best %.6f\n", static_cast<long long>(run.search().iteration),
                instance->toUserUnits(run.search().bestLength));
  }
}
