#pragma once

#include <bit>
#include <cstdint>
#include <vector>

#include "recocido/proof/cuts/support.hpp"

namespace recocido::proof {

inline int rightSideOf(const Cut& cut) {
  return cut.kind == CutKind::Subtour ? 2 : 3 * (static_cast<int>(cut.sets.size()) - 1) + 1;
}

/// Every cut that has been added to a relaxation, each once. A cut that was retired, or was found in another branch,
/// often comes in useful again.
class CutPool {
public:
  static constexpr std::size_t mostSets = 64;

  explicit CutPool(City nodes) : nodes_(nodes) {}

  /// Returns the cut's index, which is an old one if the pool had it. Requires at most `mostSets` sets.
  int add(Cut cut);

  [[nodiscard]] int size() const { return static_cast<int>(cuts_.size()); }
  [[nodiscard]] const Cut& operator[](int cut) const { return cuts_[cut]; }
  [[nodiscard]] std::size_t bytes() const { return bytes_; }

  /// Adds the cut's coefficients to a row. That of a column is the number of the cut's sets that its `edge` leaves.
  template <typename Columns> void addCoefficients(int cut, const Columns& columns, SparseMatrix& row) const {
    const std::uint64_t* sets = blocks_[places_[cut].block].data();
    const std::uint64_t bits = places_[cut].bits;
    int index = 0;
    for (const auto& column : columns) {
      if (const std::uint64_t left = (sets[column.edge.from] ^ sets[column.edge.to]) & bits; left != 0) {
        row.add(index, std::popcount(left));
      }
      ++index;
    }
  }

  /// By how much the solution breaks each cut. It is negative for a cut with slack.
  [[nodiscard]] std::vector<double> violations(const Support& support) const;

private:
  struct Place {
    int block = 0;
    std::uint64_t bits = 0;
    std::uint64_t hash = 0;
  };

  void normalize(Cut& cut) const;

  City nodes_;
  std::vector<Cut> cuts_;
  std::vector<Place> places_;
  /// A block holds up to 64 sets. It has a word for each node, with a bit for each set that holds the node.
  std::vector<std::vector<std::uint64_t>> blocks_;
  std::size_t freeBits_ = 0; ///< Those of the last block.
  std::size_t bytes_ = 0;
};

} // namespace recocido::proof
