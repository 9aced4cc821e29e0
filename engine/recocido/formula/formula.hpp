#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "recocido/core/input_error.hpp"
#include "recocido/core/types.hpp"
#include "recocido/formula/arithmetic.hpp"

namespace recocido {

/// The parts of the annealing loop that a formula can replace. docs/reference.md describes the language.
enum class FormulaKind { Heat, Accept, Merit, Move };

/// The kind's key in links and flags.
std::string_view formulaName(FormulaKind kind);

/// A formula that cannot be read. The place counts UTF-16 units, as a text field does.
class FormulaError : public InputError {
public:
  FormulaError(InputError error, int start, int units) : InputError(std::move(error)), at(start), length(units) {}

  int at;
  int length;
};

/// What a formula can name. The first four are fixed for a run; see FormulaConstants.
enum class Variable { N, Steps, T0, P, Step, T, Delta, D, NearX, NearY, SumX, SumY };

inline constexpr std::array<std::string_view, 12> variableNames{"n",     "steps", "T0",    "p",     "step", "T",
                                                                "delta", "d",     "nearX", "nearY", "sumX", "sumY"};

/// Whatever depends on these alone is worked out once, when the formula is compiled.
struct FormulaConstants {
  double n = 0;
  double steps = 0;
  double t0 = 0;
  double p = 1;
};

/// A user's formula, compiled to a list of instructions over numbered registers. The list has no jumps, so it always
/// ends, and both branches of an `if` are worked out.
class Formula {
public:
  static constexpr int mostCharacters = 1'000;
  static constexpr int mostLevels = 50;
  static constexpr int mostActions = 4;
  static constexpr int mostNeighbours = 16;

  // clang-format off
  enum class Operation : std::uint8_t {
    Add, Subtract, Multiply, Divide, Negate, Power, PowerOfConstant, Mod,
    Less, LessOrEqual, Equal, Unequal, And, Or, Not, If,
    Exp, Ln, Sqrt, Abs, Min, Max, Floor, Sin, Cos,
    // The rest are a move's own, and the host carries them out.
    Fraction, Random, Near, Dist, Reverse, Swap, Shift,
  };
  // clang-format on

  /// Blank text stands for the built-in rule. Throws FormulaError.
  Formula(FormulaKind kind, std::string_view text, const FormulaConstants& constants);

  // These are not inline, since every kind of Annealer would have its own copies.
  Formula(const Formula& other);
  Formula(Formula&& other) noexcept;
  Formula& operator=(const Formula& other);
  Formula& operator=(Formula&& other) noexcept;
  ~Formula();

  [[nodiscard]] bool uses(Variable variable) const;
  [[nodiscard]] bool uses(Operation operation) const;

  void set(Variable variable, double value) { registers_[static_cast<std::size_t>(variable)] = value; }

  /// The value of any formula but a move.
  double evaluate();

  /// Carries out the instructions. `host(operation, a, b, c)` does those that need a tour or a random number.
  template <typename Host> void run(Host&& host) {
    double* const registers = registers_.data();
    for (const auto [operation, out, a, b, c] : instructions_) {
      registers[out] = perform(operation, registers[a], registers[b], registers[c], host);
    }
  }

  /// The names that the formula uses and their latest values, such as "delta = 3, T = 0".
  [[nodiscard]] std::string describeValues() const;

  /// The error for a latest result that is not a number.
  [[nodiscard]] InputError notANumberAt(Iteration step) const;

private:
  friend class FormulaCompiler;

  using Register = std::uint16_t;

  struct Instruction {
    Operation operation;
    Register out, a, b, c;
  };

  template <typename Host>
  [[gnu::always_inline]] static double perform(Operation operation, double a, double b, double c, Host& host) {
    using arithmetic::truth;
    // clang-format off
    switch (operation) {
    case Operation::Add: return a + b;
    case Operation::Subtract: return a - b;
    case Operation::Multiply: return a * b;
    case Operation::Divide: return a / b;
    case Operation::Negate: return -a;
    case Operation::Power: return arithmetic::power(a, b);
    case Operation::PowerOfConstant: return arithmetic::power(a, b, c);
    case Operation::Mod: return a - b * std::floor(a / b);
    case Operation::Less: return truth(a < b, a, b);
    case Operation::LessOrEqual: return truth(a <= b, a, b);
    case Operation::Equal: return truth(a == b, a, b);
    case Operation::Unequal: return truth(a != b, a, b);
    case Operation::And: return a == 0 ? 0 : truth(b != 0, a, b);
    case Operation::Or: return a == 0 ? truth(b != 0, b, b) : truth(true, a, a);
    case Operation::Not: return truth(a == 0, a, a);
    case Operation::If: return std::isnan(a) ? a : a != 0 ? b : c;
    case Operation::Exp: return arithmetic::exp(a);
    case Operation::Ln: return arithmetic::ln(a);
    case Operation::Sqrt: return std::sqrt(a);
    case Operation::Abs: return std::abs(a);
    case Operation::Min: return arithmetic::least(a, b);
    case Operation::Max: return arithmetic::greatest(a, b);
    case Operation::Floor: return std::floor(a);
    case Operation::Sin: return arithmetic::sin(a);
    case Operation::Cos: return arithmetic::cos(a);
    default: return host(operation, a, b, c);
    }
    // clang-format on
  }

  /// The result of an operation that needs no host.
  static double calculate(Operation operation, double a, double b, double c);

  FormulaKind kind_;
  std::vector<Instruction> instructions_;
  std::vector<double> registers_; ///< The variables come first, in the order of Variable.
  Register result_ = 0;
  std::vector<std::pair<std::string, Register>> named_; ///< The variables used, and the names that a move has set.
};

/// A formula's result as a run takes it. Heat is from 0 to the highest T0 that a link may give, and a chance from 0
/// to 1.
inline double withinLimits(FormulaKind kind, double value) {
  if (kind == FormulaKind::Merit) {
    return value;
  }
  return value <= 0 ? 0 : arithmetic::least(value, kind == FormulaKind::Heat ? 1e120 : 1);
}

} // namespace recocido
