#include "engine/linear/sparse_lu.hpp"

#include <array>
#include <cmath>
#include <numeric>

namespace ballast::engine {
namespace {

// A pivot is chosen within a tenth of its column's largest entry, and kept until it is this many
// times smaller.
constexpr double pivot_threshold = 0.1;
constexpr double largest_multiplier = 1e3;

// Markowitz's rule, cheaply: the emptiest column, and its emptiest row with a sound pivot.
class Planner {
 public:
  Planner(Matrix& sample, SparseLu::Structure& structure)
      : sample_(sample),
        structure_(structure),
        rows_left_(sample.rows()),
        in_row_(sample.rows()),
        in_column_(sample.rows()) {
    std::iota(rows_left_.begin(), rows_left_.end(), 0);
    columns_left_ = rows_left_;
    for (const std::size_t i : rows_left_) {
      for (const std::size_t j : columns_left_) {
        in_row_[i] += structure(i, j);
        in_column_[j] += structure(i, j);
      }
    }
  }

  std::size_t choose_column(std::size_t late) const {
    const auto end =
        columns_left_.end() - static_cast<std::ptrdiff_t>(std::min(late, columns_left_.size() - 1));
    return *std::min_element(columns_left_.begin(), end, [&](std::size_t a, std::size_t b) {
      return in_column_[a] < in_column_[b];
    });
  }

  std::optional<std::size_t> choose_row(std::size_t column) const {
    std::size_t best = rows_left_.front();
    for (const std::size_t i : rows_left_) {
      if (std::abs(sample_(i, column)) > std::abs(sample_(best, column))) best = i;
    }
    const double largest = std::abs(sample_(best, column));
    if (!std::isnormal(largest)) return std::nullopt;
    for (const std::size_t i : rows_left_) {
      if (in_row_[i] < in_row_[best] && std::abs(sample_(i, column)) >= pivot_threshold * largest)
        best = i;
    }
    return best;
  }

  void eliminate(std::size_t row, std::size_t column) {
    std::erase(rows_left_, row);
    std::erase(columns_left_, column);
    Indices reach;
    for (const std::size_t j : columns_left_) {
      if (structure_(row, j) != 0) reach.push_back(j);
    }
    for (const std::size_t j : reach) --in_column_[j];
    for (const std::size_t i : rows_left_) {
      if (structure_(i, column) == 0) continue;
      --in_row_[i];
      const double multiplier = sample_(i, column) / sample_(row, column);
      for (const std::size_t j : reach) {
        sample_(i, j) -= multiplier * sample_(row, j);
        if (structure_(i, j) != 0) continue;
        structure_(i, j) = 1;
        ++in_row_[i];
        ++in_column_[j];
      }
    }
  }

 private:
  Matrix& sample_;
  SparseLu::Structure& structure_;
  Indices rows_left_;
  Indices columns_left_;
  Indices in_row_;
  Indices in_column_;
};

// Subtracts multiples of rows from one row, four at a time, which saves most of the memory traffic.
class RowUpdate {
 public:
  RowUpdate(double* target, std::size_t width) : target_(target), width_(width) {}

  void subtract(double factor, const double* row) {
    factors_[count_] = factor;
    rows_[count_] = row;
    if (++count_ < 4) return;
    count_ = 0;
    subtract_four(target_, rows_[0], rows_[1], rows_[2], rows_[3]);
  }

  void finish() {
    for (std::size_t k = 0; k < count_; ++k) add_multiple(target_, -factors_[k], rows_[k], width_);
  }

 private:
  void subtract_four(double* __restrict to, const double* a, const double* b, const double* c,
                     const double* d) const {
    const std::array<double, 4> f = factors_;
    for (std::size_t j = 0; j < width_; ++j)
      to[j] -= (f[0] * a[j] + f[1] * b[j]) + (f[2] * c[j] + f[3] * d[j]);
  }

  double* target_;
  std::size_t width_;
  std::size_t count_ = 0;
  std::array<double, 4> factors_{};
  std::array<const double*, 4> rows_{};
};

}  // namespace

std::optional<SparseLu> SparseLu::plan(Matrix sample, Structure structure, std::size_t late) {
  const std::size_t n = sample.rows();
  SparseLu lu;
  lu.row_place_.resize(n);
  lu.column_place_.resize(n);
  Planner planner(sample, structure);
  for (std::size_t place = 0; place < n; ++place) {
    const std::size_t column = planner.choose_column(late);
    const std::optional<std::size_t> row = planner.choose_row(column);
    if (!row) return std::nullopt;
    lu.row_place_[*row] = lu.column_place_[column] = place;
    planner.eliminate(*row, column);
  }
  lu.lay_out(structure);
  return lu;
}

void SparseLu::lay_out(const Structure& structure) {
  const std::size_t n = structure.rows();
  Indices row_at(n);
  Indices column_at(n);
  for (std::size_t i = 0; i < n; ++i) row_at[row_place_[i]] = column_at[column_place_[i]] = i;
  const auto next_slot = [&] { return static_cast<std::uint32_t>(columns_.size()); };
  for (std::size_t i = 0; i < n; ++i) {
    Row row{.begin = next_slot()};
    for (std::uint32_t j = 0; j < n; ++j) {
      if (j == i) row.diagonal = next_slot();
      if (structure(row_at[i], column_at[j]) != 0) columns_.push_back(j);
    }
    row.end = row.dense = next_slot();
    while (row.dense > row.diagonal + 1 && columns_[row.dense - 1] == n - 1 - (row.end - row.dense))
      --row.dense;
    rows_.push_back(row);
  }
}

std::size_t SparseLu::slot(std::size_t row, std::size_t column) const {
  const Row& span = rows_[row_place_[row]];
  const std::uint32_t* const all = columns_.data();
  return static_cast<std::size_t>(
      std::lower_bound(all + span.begin, all + span.end, column_place_[column]) - all);
}

// Doolittle's method, a row at a time. The diagonal is left holding its reciprocal.
bool SparseLu::factor(double* values) const {
  Vector scattered(rows_.size());
  double* const work = scattered.data();
  const std::uint32_t* const columns = columns_.data();
  for (const Row& row : rows_) {
    for (std::uint32_t at = row.begin; at < row.end; ++at) work[columns[at]] = values[at];
    for (std::uint32_t at = row.begin; at < row.diagonal; ++at) {
      const Row pivot = rows_[columns[at]];
      const double multiplier = values[at] = work[columns[at]] * values[pivot.diagonal];
      if (multiplier == 0) continue;
      if (!(std::abs(multiplier) <= largest_multiplier)) return false;
      for (std::uint32_t k = pivot.diagonal + 1; k < pivot.dense; ++k)
        work[columns[k]] -= multiplier * values[k];
      const std::size_t run = pivot.end - pivot.dense;
      add_multiple(work + rows_.size() - run, -multiplier, values + pivot.dense, run);
    }
    for (std::uint32_t at = row.diagonal; at < row.end; ++at) values[at] = work[columns[at]];
    values[row.diagonal] = 1 / values[row.diagonal];
    if (!std::isfinite(values[row.diagonal])) return false;
  }
  return true;
}

void SparseLu::solve(const double* factors, double* x) const {
  const std::uint32_t* const columns = columns_.data();
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    double sum = x[i];
    for (std::uint32_t at = rows_[i].begin, end = rows_[i].diagonal; at < end; ++at)
      sum -= factors[at] * x[columns[at]];
    x[i] = sum;
  }
  for (std::size_t i = rows_.size(); i-- > 0;) {
    const Row row = rows_[i];
    double sum = x[i];
    for (std::uint32_t at = row.diagonal + 1; at < row.end; ++at)
      sum -= factors[at] * x[columns[at]];
    x[i] = flushed(sum * factors[row.diagonal]);
  }
}

void SparseLu::solve(const double* factors, Matrix& x, const std::vector<bool>& wanted) const {
  const std::size_t width = x.columns();
  std::vector<std::uint8_t> is_zero(rows_.size());
  const auto subtract = [&](std::size_t i, std::uint32_t from, std::uint32_t to) {
    RowUpdate update(x.row(i), width);
    for (std::uint32_t at = from; at < to; ++at) {
      if (factors[at] == 0 || is_zero[columns_[at]] != 0) continue;
      update.subtract(factors[at], x.row(columns_[at]));
      is_zero[i] = 0;
    }
    update.finish();
  };
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    is_zero[i] = 1;
    subtract(i, rows_[i].begin, rows_[i].diagonal);
    if (is_zero[i] != 0 &&
        std::any_of(x.row(i), x.row(i) + width, [](double value) { return value != 0; }))
      is_zero[i] = 0;
  }
  for (std::size_t i = rows_.size(); i-- > 0;) {
    if (!wanted[i]) continue;
    subtract(i, rows_[i].diagonal + 1, rows_[i].end);
    const double reciprocal = factors[rows_[i].diagonal];
    for (double& value : std::span(x.row(i), width)) value = flushed(value * reciprocal);
  }
}

std::vector<bool> SparseLu::places_needed_for(const Indices& columns) const {
  std::vector<bool> needed(rows_.size());
  for (const std::size_t column : columns) needed[column_place_[column]] = true;
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    for (std::uint32_t at = rows_[i].diagonal; needed[i] && at < rows_[i].end; ++at)
      needed[columns_[at]] = true;
  }
  return needed;
}

}  // namespace ballast::engine
