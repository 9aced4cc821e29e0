#include "recocido/tsplib/comments.hpp"

#include <algorithm>
#include <utility>

#include "recocido/tsplib/scanner.hpp"

namespace recocido {

void TsplibComments::read(std::string_view comment) {
  constexpr std::string_view cityPrefix = "recocido city ";
  constexpr std::string_view equals = " = ";
  const std::size_t split = comment.find(equals);
  if (split == std::string_view::npos) {
    return;
  }
  const std::string_view key = comment.substr(0, split);
  const std::string_view value = comment.substr(split + equals.size());
  if (key == "recocido distance" && (value == "plane" || value == "sphere")) {
    exactMetric_ = metricNamed(value);
  } else if (key.starts_with(cityPrefix)) {
    const double number = parseNumber(key.substr(cityPrefix.size())).value_or(0);
    if (number >= 1 && number <= maxCities) {
      const auto count = static_cast<std::size_t>(number);
      names_.resize(std::max(names_.size(), count));
      names_[count - 1] = value;
    }
  }
}

std::vector<std::string> TsplibComments::names(City count) && {
  names_.resize(names_.empty() ? 0 : static_cast<std::size_t>(count));
  return std::move(names_);
}

} // namespace recocido
