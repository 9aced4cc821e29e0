#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <string_view>

#include "recocido/core/input_error.hpp"
#include "recocido/tsplib/reader.hpp"

namespace {

using namespace recocido;

void require(bool holds) {
  if (!holds) {
    std::abort();
  }
}

/// Any exception but an InputError escapes, and is a finding. So is a message that could steer a terminal.
template <typename Work> void resultOrRefusal(Work work) {
  try {
    work();
  } catch (const InputError& error) {
    const std::string_view message = error.what();
    require(!message.empty() && std::all_of(message.begin(), message.end(), [](char byte) { return byte >= ' '; }));
  }
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer names it
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view text(reinterpret_cast<const char*>(data), size);
  resultOrRefusal([&] {
    const TsplibFile file = readTsplib(text, static_cast<Symmetrize>(size % 4));
    const Cities& cities = file.cities;
    const auto count = static_cast<std::size_t>(cities.count);
    require(cities.metric == Metric::Matrix ? cities.weights.size() == triangleSize(cities.count)
                                            : cities.points.size() == count);
    require(file.names.empty() || file.names.size() == count);
  });
  resultOrRefusal([&] {
    Tour tour = readTsplibTour(text, 3);
    std::sort(tour.begin(), tour.end());
    require(tour == Tour{0, 1, 2});
  });
  return 0;
}
