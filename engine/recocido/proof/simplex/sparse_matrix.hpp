#pragma once

#include <span>
#include <vector>

namespace recocido::proof {

struct Entry {
  int index = 0;
  double value = 0;
};

/// A matrix as lists of its entries that are not zero. Its lines may stand for rows or for columns.
class SparseMatrix {
public:
  [[nodiscard]] int lines() const { return static_cast<int>(starts_.size()) - 1; }
  [[nodiscard]] int entries() const { return static_cast<int>(entries_.size()); }

  [[nodiscard]] std::span<const Entry> operator[](int line) const {
    return {entries_.data() + starts_[line], static_cast<std::size_t>(starts_[line + 1] - starts_[line])};
  }

  /// Adds an entry to the line that the next `endLine` will finish.
  void add(int index, double value) { entries_.push_back({index, value}); }
  void endLine() { starts_.push_back(entries()); }

  /// Removes all but the first `count` lines.
  void truncate(int count);

  /// Requires that every index be below `width`. Each line of the result is in order of index.
  [[nodiscard]] SparseMatrix transposed(int width) const;

private:
  std::vector<int> starts_{0};
  std::vector<Entry> entries_;
};

} // namespace recocido::proof
