#include "recocido/proof/simplex/sparse_matrix.hpp"

namespace recocido::proof {

void SparseMatrix::truncate(int count) {
  starts_.resize(count + 1);
  entries_.resize(starts_.back());
}

SparseMatrix SparseMatrix::transposed(int width) const {
  SparseMatrix result;
  result.starts_.resize(width + 1);
  result.entries_.resize(entries_.size());
  for (const Entry& entry : entries_) {
    ++result.starts_[entry.index];
  }
  for (int index = 0; index < width; ++index) {
    result.starts_[index + 1] += result.starts_[index];
  }
  // Each start now marks its line's end, and moves back as the line is filled.
  for (int line = lines() - 1; line >= 0; --line) {
    for (const Entry& entry : (*this)[line]) {
      result.entries_[--result.starts_[entry.index]] = {line, entry.value};
    }
  }
  return result;
}

} // namespace recocido::proof
