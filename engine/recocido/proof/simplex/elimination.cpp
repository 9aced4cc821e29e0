#include "recocido/proof/simplex/elimination.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace recocido::proof {
namespace {

constexpr double leastShareOfRow = 0.1; // A pivot is at least this share of its row's largest entry.
constexpr double cancelled = 1e-10;     // A smaller difference is the rounding error of a zero.
constexpr int linesToSearch = 4;

} // namespace

void Elimination::ByLength::reset(int size) {
  size_ = size;
  next_.assign(2 * size + 1, -1);
  previous_.resize(size);
}

void Elimination::ByLength::insert(int line, std::size_t length) {
  const int head = size_ + static_cast<int>(length);
  next_[line] = next_[head];
  previous_[line] = head;
  if (next_[head] >= 0) {
    previous_[next_[head]] = line;
  }
  next_[head] = line;
}

void Elimination::ByLength::remove(int line) {
  next_[previous_[line]] = next_[line];
  if (next_[line] >= 0) {
    previous_[next_[line]] = previous_[line];
  }
}

void Elimination::run(const SparseMatrix& columns, const std::vector<int>& chosen) {
  size_ = static_cast<int>(chosen.size());
  rows_.resize(std::max(rows_.size(), chosen.size()));
  columns_.resize(rows_.size());
  change_.assign(size_, 0);
  for (int line = 0; line < size_; ++line) {
    rows_[line].clear();
    columns_[line].clear();
  }
  for (int column = 0; column < size_; ++column) {
    for (const auto [row, value] : columns[chosen[column]]) {
      rows_[row].push_back({column, value});
      columns_[column].push_back(row);
    }
  }
  rowsByLength_.reset(size_);
  columnsByLength_.reset(size_);
  for (int line = 0; line < size_; ++line) {
    rowsByLength_.insert(line, rows_[line].size());
    columnsByLength_.insert(line, columns_[line].size());
  }
  pivots.clear();
  lower.truncate(0);
  upper.truncate(0);
  for (Pivot pivot = choosePivot(); pivot.row >= 0; pivot = choosePivot()) {
    eliminate(pivot);
  }
}

Elimination::Pivot Elimination::choosePivot() const {
  Pivot best;
  std::size_t leastFill = std::numeric_limits<std::size_t>::max();
  const auto consider = [&](int row, int column) {
    const std::size_t fill = (rows_[row].size() - 1) * (columns_[column].size() - 1);
    if (const double value = fill < leastFill ? valueIfStable(row, column) : 0; value != 0) {
      best = {row, column, value};
      leastFill = fill;
    }
  };
  int searched = 0;
  for (int length = 1; length <= size_; ++length) {
    const auto leastPossible = static_cast<std::size_t>(length - 1) * (length - 1);
    const auto isSettled = [&] { return best.row >= 0 && (++searched >= linesToSearch || leastFill <= leastPossible); };
    for (int column = columnsByLength_.first(length); column >= 0; column = columnsByLength_.next(column)) {
      for (const int row : columns_[column]) {
        consider(row, column);
      }
      if (isSettled()) {
        return best;
      }
    }
    for (int row = rowsByLength_.first(length); row >= 0; row = rowsByLength_.next(row)) {
      for (const Entry& entry : rows_[row]) {
        consider(row, entry.index);
      }
      if (isSettled()) {
        return best;
      }
    }
  }
  return best;
}

/// The entry's value, or 0 if it is too small to be a pivot.
double Elimination::valueIfStable(int row, int column) const {
  double value = 0;
  double largest = 0;
  for (const Entry& entry : rows_[row]) {
    value = entry.index == column ? entry.value : value;
    largest = std::max(largest, std::abs(entry.value));
  }
  return columns_[column].size() == 1 || std::abs(value) >= leastShareOfRow * largest ? value : 0;
}

void Elimination::eliminate(const Pivot& pivot) {
  pivots.push_back(pivot);
  rowsByLength_.remove(pivot.row);
  for (const auto [column, value] : rows_[pivot.row]) {
    columnsByLength_.remove(column);
    removeFromColumn(pivot.row, column);
    if (column != pivot.column) {
      upper.add(column, value);
    }
  }
  upper.endLine();
  for (const int row : columns_[pivot.column]) {
    rowsByLength_.remove(row);
    subtractPivotRow(row, pivot);
    rowsByLength_.insert(row, rows_[row].size());
  }
  lower.endLine();
  for (const Entry& entry : upper[upper.lines() - 1]) {
    columnsByLength_.insert(entry.index, columns_[entry.index].size());
  }
}

void Elimination::subtractPivotRow(int row, const Pivot& pivot) {
  std::vector<Entry>& entries = rows_[row];
  Entry& below =
      *std::find_if(entries.begin(), entries.end(), [&](Entry entry) { return entry.index == pivot.column; });
  const double multiple = below.value / pivot.value;
  lower.add(row, multiple);
  below = entries.back();
  entries.pop_back();

  const auto pivotRow = upper[upper.lines() - 1];
  if (pivotRow.empty()) {
    return;
  }
  for (const auto [column, value] : pivotRow) {
    change_[column] = -multiple * value;
  }
  for (std::size_t k = entries.size(); k-- > 0;) {
    Entry& entry = entries[k];
    if (change_[entry.index] != 0) {
      entry.value += change_[entry.index];
      change_[entry.index] = 0;
      if (std::abs(entry.value) < cancelled) {
        removeFromColumn(row, entry.index);
        entry = entries.back();
        entries.pop_back();
      }
    }
  }
  for (const Entry& entry : pivotRow) {
    if (std::abs(change_[entry.index]) >= cancelled) {
      entries.push_back({entry.index, change_[entry.index]});
      columns_[entry.index].push_back(row);
    }
    change_[entry.index] = 0;
  }
}

void Elimination::removeFromColumn(int row, int column) {
  std::vector<int>& rows = columns_[column];
  *std::find(rows.begin(), rows.end(), row) = rows.back();
  rows.pop_back();
}

} // namespace recocido::proof
