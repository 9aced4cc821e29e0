#pragma once

#include <vector>

#include "recocido/proof/simplex/sparse_matrix.hpp"

namespace recocido::proof {

/// Gaussian elimination of a sparse square matrix. Markowitz's rule chooses each pivot: of the entries that are large
/// enough for their row, one whose row and column are short, so that few zeros are filled in.
class Elimination {
public:
  struct Pivot {
    int row = -1;
    int column = -1;
    double value = 0;
  };

  /// Eliminates the matrix whose column k is `columns[chosen[k]]`. If it is singular, there are fewer pivots than rows.
  void run(const SparseMatrix& columns, const std::vector<int>& chosen);

  std::vector<Pivot> pivots;
  SparseMatrix lower; ///< For each pivot, the multiple of its row that was taken from each other row.
  SparseMatrix upper; ///< For each pivot, the rest of its row.

private:
  /// The rows or the columns that remain, in one linked list for each length.
  class ByLength {
  public:
    void reset(int size);
    void insert(int line, std::size_t length);
    void remove(int line);
    [[nodiscard]] int first(int length) const { return next_[size_ + length]; }
    [[nodiscard]] int next(int line) const { return next_[line]; } ///< It is -1 after the last.

  private:
    int size_ = 0;
    std::vector<int> next_; ///< The lines, and then the head of each list.
    std::vector<int> previous_;
  };

  [[nodiscard]] Pivot choosePivot() const;
  [[nodiscard]] double valueIfStable(int row, int column) const;
  void eliminate(const Pivot& pivot);
  void subtractPivotRow(int row, const Pivot& pivot);
  void removeFromColumn(int row, int column);

  int size_ = 0;
  std::vector<std::vector<Entry>> rows_;
  std::vector<std::vector<int>> columns_; ///< The rows in which each column has an entry.
  ByLength rowsByLength_;
  ByLength columnsByLength_;
  std::vector<double> change_; ///< What is still to be added to each entry of a row. It is all zeros between rows.
};

} // namespace recocido::proof
