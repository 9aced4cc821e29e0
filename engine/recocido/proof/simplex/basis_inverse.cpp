#include "recocido/proof/simplex/basis_inverse.hpp"

#include <cmath>

namespace recocido::proof {
namespace {

constexpr double negligible = 1e-13;

SparseMatrix renumbered(const SparseMatrix& matrix, const std::vector<int>& numbers) {
  SparseMatrix result;
  for (int line = 0; line < matrix.lines(); ++line) {
    for (const auto [index, value] : matrix[line]) {
      result.add(numbers[index], value);
    }
    result.endLine();
  }
  return result;
}

} // namespace

void BasisInverse::Product::clear() {
  pivots.clear();
  others.truncate(0);
}

void BasisInverse::Product::apply(std::vector<double>& v) const {
  for (int k = 0, count = others.lines(); k < count; ++k) {
    double& element = v[pivots[k].index];
    if (std::abs(element) < negligible) {
      element = 0;
      continue;
    }
    const double quotient = element *= pivots[k].value;
    for (const Entry& entry : others[k]) {
      v[entry.index] -= entry.value * quotient;
    }
  }
}

void BasisInverse::Product::applyTransposed(std::vector<double>& v) const {
  for (int k = others.lines() - 1; k >= 0; --k) {
    double sum = v[pivots[k].index];
    for (const Entry& entry : others[k]) {
      sum -= entry.value * v[entry.index];
    }
    v[pivots[k].index] = sum * pivots[k].value;
  }
}

bool BasisInverse::factor(const SparseMatrix& columns, std::vector<int>& basis) {
  elimination_.run(columns, basis);
  const int size = static_cast<int>(basis.size());
  std::vector<int> reordered(size, -1);
  std::vector<int> stepOfRow(size);
  std::vector<int> stepOfColumn(size);
  int step = 0;
  for (const Elimination::Pivot& pivot : elimination_.pivots) {
    reordered[pivot.row] = basis[pivot.column];
    stepOfRow[pivot.row] = stepOfColumn[pivot.column] = step++;
  }
  basis.swap(reordered);
  if (step < size) {
    return false;
  }
  const SparseMatrix lowerColumns = renumbered(elimination_.lower, stepOfRow);
  const SparseMatrix upperRows = renumbered(elimination_.upper, stepOfColumn);
  store(lower_, lowerColumns, /*forwards=*/true, /*divides=*/false);
  store(upper_, upperRows.transposed(size), /*forwards=*/false, /*divides=*/true);
  store(upperTransposed_, upperRows, /*forwards=*/true, /*divides=*/true);
  store(lowerTransposed_, lowerColumns.transposed(size), /*forwards=*/false, /*divides=*/false);
  replacements_.clear();
  return true;
}

/// Stores the substitution through a triangle whose lines and indices are numbered by the steps of the elimination.
void BasisInverse::store(Product& product, const SparseMatrix& triangle, bool forwards, bool divides) const {
  product.clear();
  for (int k = 0; k < triangle.lines(); ++k) {
    const int step = forwards ? k : triangle.lines() - 1 - k;
    const Elimination::Pivot& pivot = elimination_.pivots[step];
    const double divisor = divides ? pivot.value : 1;
    if (divisor != 1 || !triangle[step].empty()) {
      product.pivots.push_back({pivot.row, 1 / divisor});
      for (const auto [index, value] : triangle[step]) {
        product.others.add(elimination_.pivots[index].row, value);
      }
      product.others.endLine();
    }
  }
}

void BasisInverse::solve(std::vector<double>& v) const {
  lower_.apply(v);
  upper_.apply(v);
  replacements_.apply(v);
}

void BasisInverse::solveTransposed(std::vector<double>& v) const {
  replacements_.applyTransposed(v);
  upperTransposed_.apply(v);
  lowerTransposed_.apply(v);
}

void BasisInverse::replace(int position, const std::vector<double>& solved) {
  replacements_.pivots.push_back({position, 1 / solved[position]});
  for (int k = 0, size = static_cast<int>(solved.size()); k < size; ++k) {
    if (std::abs(solved[k]) >= negligible && k != position) {
      replacements_.others.add(k, solved[k]);
    }
  }
  replacements_.others.endLine();
}

} // namespace recocido::proof
