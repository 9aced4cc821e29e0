#include "recocido/core/input_error.hpp"

#include <array>
#include <cstdio>
#include <utility>

namespace recocido {
namespace {

std::string fillIn(std::string_view pattern, const std::vector<std::string>& values) {
  std::string text;
  for (std::size_t i = 0; i < pattern.size(); ++i) {
    if (pattern[i] == '{' && i + 2 < pattern.size() && pattern[i + 2] == '}') {
      text += values.at(static_cast<std::size_t>(pattern[i + 1] - '0'));
      i += 2;
    } else {
      text += pattern[i];
    }
  }
  return text;
}

} // namespace

InputError::InputError(std::string pattern, std::vector<std::string> values)
    : std::runtime_error(fillIn(pattern, values)), pattern_(std::move(pattern)), values_(std::move(values)) {}

std::string describe(std::string_view text) {
  constexpr std::size_t longest = 40;
  std::string shown;
  for (const char byte : text.substr(0, longest)) {
    shown += byte >= ' ' && byte <= '~' ? byte : '?';
  }
  return text.size() > longest ? shown + "..." : shown;
}

std::string describe(double number) {
  std::array<char, 32> digits{};
  std::snprintf(digits.data(), digits.size(), "%.15g", number);
  return digits.data();
}

} // namespace recocido
