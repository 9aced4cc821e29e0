#pragma once

#include <vector>

#include "recocido/proof/simplex/elimination.hpp"

namespace recocido::proof {

/// Solves linear systems with a basis B: by its LU factors, and one more factor for each column replaced since.
class BasisInverse {
public:
  /// Factors the matrix of the columns that `basis` lists, and reorders the list so that each stands at the row of its
  /// pivot. If they are dependent it returns false, and -1 stands at each row that has no pivot.
  bool factor(const SparseMatrix& columns, std::vector<int>& basis);

  /// Replaces v by the solution x of B x = v.
  void solve(std::vector<double>& v) const;

  /// Replaces v by the solution y of yᵀ B = vᵀ.
  void solveTransposed(std::vector<double>& v) const;

  /// Puts a new column at a position of the basis. `solved` is that column after `solve`.
  void replace(int position, const std::vector<double>& solved);

  [[nodiscard]] int replacements() const { return replacements_.others.lines(); }

  /// Goes back to the basis as it was when last factored.
  void undoReplacements() { replacements_.clear(); }

private:
  /// A product of elementary matrices. Each divides one element of a vector, and takes multiples of it from others.
  struct Product {
    std::vector<Entry> pivots; ///< The element, and the reciprocal of its divisor.
    SparseMatrix others;

    void clear();
    void apply(std::vector<double>& v) const;
    void applyTransposed(std::vector<double>& v) const;
  };

  void store(Product& product, const SparseMatrix& triangle, bool forwards, bool divides) const;

  Elimination elimination_;
  // Each triangle is kept both ways round, because `apply` can skip the zeros of a vector and `applyTransposed` cannot.
  Product lower_;
  Product upper_;
  Product lowerTransposed_;
  Product upperTransposed_;
  Product replacements_;
};

} // namespace recocido::proof
