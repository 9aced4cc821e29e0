#include <algorithm>
#include <cmath>
#include <fstream>
#include <optional>
#include <string>

#include "catch.hpp"
#include "recocido/proof/simplex/simplex.hpp"

namespace recocido::proof::simplex_test {
namespace {

constexpr double farCutoff = 1e6;
constexpr int manyPivots = 10'000;

struct Sample {
  LinearProgram program;
  std::optional<double> optimum;
};

/// The programs that linear-programs.js wrote, with their slacks as the basis.
std::vector<Sample> solvedByHighs() {
  std::ifstream file(LINEAR_PROGRAMS);
  std::vector<Sample> samples;
  int columns = 0;
  int rows = 0;
  for (std::string optimum; file >> columns >> rows >> optimum;) {
    LinearProgram program;
    program.variables.resize(columns);
    for (Variable& variable : program.variables) {
      file >> variable.cost >> variable.lower >> variable.upper;
    }
    for (int row = 0; row < rows; ++row) {
      double lower = 0;
      double upper = 0;
      int count = 0;
      for (file >> lower >> upper >> count; count > 0; --count) {
        Entry entry;
        file >> entry.index >> entry.value;
        program.rows.add(entry.index, entry.value);
      }
      program.rows.add(columns + row, 1);
      program.rows.endLine();
      program.rightSides.push_back(upper);
      program.variables.push_back({0, 0, upper - lower, {.basic = true}});
    }
    samples.push_back({program, optimum == "infeasible" ? std::nullopt : std::optional(std::stod(optimum))});
  }
  REQUIRE(samples.size() == 28);
  return samples;
}

/// The bound that any duals give.
double boundFrom(const LinearProgram& program, const std::vector<double>& duals) {
  std::vector<Variable> reduced = program.variables;
  double bound = 0;
  for (int row = 0; row < program.rows.lines(); ++row) {
    bound += duals[row] * program.rightSides[row];
    for (const auto [column, value] : program.rows[row]) {
      reduced[column].cost -= duals[row] * value;
    }
  }
  for (const Variable& variable : reduced) {
    bound += std::min(variable.cost * variable.lower, variable.cost * variable.upper);
  }
  return bound;
}

void checkAgainst(const LinearProgram& program, std::optional<double> optimum) {
  Simplex simplex;
  simplex.load(program, 1e-8);
  const Simplex::Status status = simplex.run(manyPivots, farCutoff);
  REQUIRE(status == (optimum ? Simplex::Status::Optimal : Simplex::Status::Infeasible));
  if (!optimum) {
    REQUIRE(boundFrom(program, simplex.duals()) > farCutoff);
    return;
  }
  double cost = 0;
  double worstError = 0;
  for (int j = 0; j < static_cast<int>(program.variables.size()); ++j) {
    const Variable& variable = program.variables[j];
    cost += variable.cost * simplex.value(j);
    worstError = std::max({worstError, variable.lower - simplex.value(j), simplex.value(j) - variable.upper});
  }
  for (int row = 0; row < program.rows.lines(); ++row) {
    double rest = program.rightSides[row];
    for (const auto [column, value] : program.rows[row]) {
      rest -= value * simplex.value(column);
    }
    worstError = std::max(worstError, std::abs(rest));
  }
  REQUIRE(worstError < 1e-6);
  REQUIRE(std::abs(cost - *optimum) < 1e-5);
  REQUIRE(std::abs(boundFrom(program, simplex.duals()) - *optimum) < 1e-5);
}

} // namespace

TEST_CASE("the simplex method finds the optimum that HiGHS finds, or a Farkas ray where HiGHS finds no solution") {
  int infeasible = 0;
  for (const auto& [program, optimum] : solvedByHighs()) {
    checkAgainst(program, optimum);
    infeasible += optimum ? 0 : 1;
  }
  CHECK(infeasible >= 3);
}

TEST_CASE("the simplex method can start from any basis, even a singular one") {
  Random random(1);
  for (auto& [program, optimum] : solvedByHighs()) {
    const int count = static_cast<int>(program.variables.size());
    for (int j = 0; j < count; ++j) {
      program.variables[j].standing.atUpper = random.below(2) == 0;
      std::swap(program.variables[j].standing, program.variables[random.below(j + 1)].standing);
    }
    checkAgainst(program, optimum);
  }
}

TEST_CASE("a probe gives the rise that fixing its variable brings, and leaves the solution as it was") {
  int rises = 0;
  for (const auto& [program, optimum] : solvedByHighs()) {
    Simplex simplex;
    simplex.load(program, 1e-8);
    simplex.run(manyPivots, farCutoff);
    for (int j = 0; j < 8 && optimum; ++j) {
      if (simplex.standing(j).basic) {
        LinearProgram fixed = program;
        fixed.variables[j].upper = fixed.variables[j].lower;
        const double objective = simplex.objective();
        const double rise = simplex.probe(j, fixed.variables[j].lower, manyPivots, farCutoff);
        checkAgainst(fixed, rise > farCutoff / 2 ? std::nullopt : std::optional(*optimum + rise));
        REQUIRE(std::abs(simplex.objective() - objective) < 1e-5);
        rises += rise > 0.1 ? 1 : 0;
      }
    }
  }
  CHECK(rises > 10);
}

} // namespace recocido::proof::simplex_test
