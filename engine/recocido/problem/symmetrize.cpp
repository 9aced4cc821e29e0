#include "recocido/problem/symmetrize.hpp"

#include <algorithm>

#include "recocido/core/input_error.hpp"
#include "recocido/problem/cities.hpp"

namespace recocido {

Triangle foldMatrix(const std::vector<double>& full, City count, Symmetrize rule) {
  checkCount(Metric::Matrix, count);
  const auto side = static_cast<std::size_t>(count);
  if (full.size() != side * side) {
    refuse("expected {0} distances but found {1}", side * side, full.size());
  }
  const bool keeps = rule == Symmetrize::Keep;
  Triangle triangle{std::vector<double>(keeps ? 0 : triangleSize(count))};
  for (City from = 0; from < count; ++from) {
    for (City to = from + 1; to < count; ++to) {
      const double there = full[from * side + to];
      const double back = full[to * side + from];
      checkWeight(from, to, there);
      checkWeight(to, from, back);
      if (there != back && rule == Symmetrize::Refuse) {
        refuse("the matrix is asymmetric: city {0} to city {1} is {2}, but the way back is {3}", from + 1, to + 1,
               there, back);
      }
      triangle.unequalPairs += there != back ? 1 : 0;
      if (keeps) {
        continue;
      }
      triangle.weights[triangleIndex(from, to)] = rule == Symmetrize::Min   ? std::min(there, back)
                                                  : rule == Symmetrize::Max ? std::max(there, back)
                                                                            : (there + back) / 2;
    }
  }
  if (keeps && triangle.unequalPairs == 0) {
    return foldMatrix(full, count, Symmetrize::Refuse);
  }
  return triangle;
}

} // namespace recocido
