#include "engine/solve/stacked_system.hpp"

#include <cmath>
#include <utility>

#include "engine/error.hpp"

namespace ballast::engine {

StackedSystem::StackedSystem(const std::vector<Entry>& pattern, std::size_t unknowns,
                             std::size_t periods)
    : n_(unknowns), periods_(periods), column_of_(unknowns) {
  Indices uses(n_);
  std::vector<bool> is_forward(n_);
  for (std::size_t k = 0; k < pattern.size(); ++k) {
    const std::size_t date = pattern[k].column / n_;
    const Term term{k, pattern[k].row, pattern[k].column % n_};
    if (date > 2) continue;
    (date == 0 ? lags_ : date == 1 ? nows_ : leads_).push_back(term);
    if (date == 1) ++uses[term.unknown];
    if (date == 2) is_forward[term.unknown] = true;
  }
  Indices keys(n_);
  for (std::size_t i = 0; i < n_; ++i) keys[i] = (is_forward[i] ? n_ + 1 : uses[i]) * n_ + i;
  std::sort(keys.begin(), keys.end());
  for (std::size_t column = 0; column < n_; ++column) {
    const std::size_t i = keys[column] % n_;
    column_of_[i] = column;
    if (is_forward[i]) forwards_.push_back(i);
  }
  // Besides the rules: the Jacobian, and a dozen copies of the path.
  require_memory(static_cast<double>(periods_) *
                     static_cast<double>(n_ * (forwards_.size() + 13) + pattern.size()),
                 "This path");
  work_ = Matrix(n_, n_ + forwards_.size() + 1);
  rules_ = Matrix(periods_ * n_, forwards_.size() + 1);
}

bool StackedSystem::solve(const Matrix& jacobian, const Matrix& right, Matrix& solution) {
  const bool swept = solve_by_sweep(jacobian, right, solution);
  if (swept &&
      largest_error(jacobian, right, solution) <= 1e-6 * largest_magnitude(right.elements()))
    return true;
  return solve_by_band(jacobian, right, solution) &&
         std::isfinite(largest_magnitude(solution.elements()));
}

// Going forward, y[t] = constant - rule * y[t+1][forwards] is put into the next period's equations.
bool StackedSystem::solve_by_sweep(const Matrix& jacobian, const Matrix& right, Matrix& solution) {
  const std::size_t forwards = forwards_.size();
  const std::size_t constant = n_ + forwards;
  for (std::size_t t = 0; t < periods_; ++t) {
    const double* const values = jacobian.row(t);
    work_.set_zero();
    for (std::size_t i = 0; i < n_; ++i) work_(i, constant) = right(t, i);
    for (const Term& term : nows_) work_(term.row, column_of_[term.unknown]) = values[term.entry];
    for (const Term& term : leads_)
      work_(term.row, column_of_[term.unknown] + forwards) = values[term.entry];
    for (const Term& term : lags_) {
      if (t == 0) break;
      const double* const rule = rules_.row((t - 1) * n_ + term.unknown);
      add_multiple(work_.row(term.row) + n_ - forwards, -values[term.entry], rule, forwards);
      work_(term.row, constant) -= values[term.entry] * rule[forwards];
    }
    if (elimination_.reduce(work_, n_) == 0) return false;
    elimination_.back_substitute();
    for (std::size_t i = 0; i < n_; ++i)
      rules_.set_row(t * n_ + i, elimination_.solution(column_of_[i]));
  }
  Vector next(forwards);
  for (std::size_t t = periods_; t-- > 0;) {
    for (std::size_t i = 0; i < n_; ++i) {
      const double* const rule = rules_.row(t * n_ + i);
      solution(t, i) = rule[forwards] - dot(rule, next.data(), forwards);
    }
    for (std::size_t j = 0; j < forwards; ++j) next[j] = solution(t, forwards_[j]);
  }
  return true;
}

// The window holds two periods' equations over y[t], y[t+1] and y[t+2]. Clearing y[t] uses up half
// of its rows, and the other half moves on with the window.
bool StackedSystem::solve_by_band(const Matrix& jacobian, const Matrix& right,
                                  Matrix& solution) const {
  const std::size_t constant = 3 * n_;
  struct Coefficient {
    std::size_t offset;  // from the start of y[t] in the solution
    double value;
  };
  std::vector<std::vector<Coefficient>> pivot_rows(periods_ * n_);
  std::size_t stored = 0;
  Matrix carried(n_, constant + 1);
  const auto fill = [&](Matrix& window, std::size_t first_row, std::size_t t, std::size_t now) {
    for (std::size_t i = 0; i < n_; ++i) window(first_row + i, constant) = right(t, i);
    const auto place = [&](const std::vector<Term>& terms, std::size_t start) {
      for (const Term& term : terms)
        window(first_row + term.row, start + column_of_[term.unknown]) = jacobian(t, term.entry);
    };
    if (t > 0) place(lags_, now - n_);
    place(nows_, now);
    if (t + 1 < periods_) place(leads_, now + n_);
  };
  fill(carried, 0, 0, 0);
  Matrix ordered(periods_, n_);
  Elimination elimination(0.5);
  for (std::size_t t = 0; t < periods_; ++t) {
    const bool is_last = t + 1 == periods_;
    Matrix window(is_last ? n_ : 2 * n_, constant + 1);
    for (std::size_t i = 0; i < n_; ++i) window.set_row(i, carried.row(i));
    if (!is_last) fill(window, n_, t + 1, n_);
    if (elimination.reduce(window, n_) == 0) return false;
    carried.set_zero();
    for (std::size_t k = 0; k < n_; ++k) {
      const double* const row = elimination.row(k);
      ordered(t, k) = row[constant] / row[k];
      for (std::size_t j = k + 1; j < constant; ++j) {
        if (row[j] != 0) pivot_rows[t * n_ + k].push_back({j, row[j] / row[k]});
      }
      stored += pivot_rows[t * n_ + k].capacity();
      if (is_last) continue;
      std::copy_n(elimination.row(n_ + k) + n_, 2 * n_, carried.row(k));
      carried(k, constant) = elimination.row(n_ + k)[constant];
    }
    require_memory(static_cast<double>(2 * stored + rules_.elements().size()), "This path");
  }
  for (std::size_t t = periods_; t-- > 0;) {
    double* const unknowns = ordered.row(t);
    for (std::size_t k = n_; k-- > 0;) {
      for (const Coefficient& each : pivot_rows[t * n_ + k])
        unknowns[k] -= each.value * unknowns[each.offset];
    }
    for (std::size_t i = 0; i < n_; ++i) solution(t, i) = unknowns[column_of_[i]];
  }
  return true;
}

double StackedSystem::largest_error(const Matrix& jacobian, const Matrix& right,
                                    const Matrix& solution) const {
  Matrix errors = right;
  for (std::size_t t = 0; t < periods_; ++t) {
    const auto subtract = [&](const std::vector<Term>& terms, std::size_t date) {
      for (const Term& term : terms)
        errors(t, term.row) -= jacobian(t, term.entry) * solution(date, term.unknown);
    };
    if (t > 0) subtract(lags_, t - 1);
    subtract(nows_, t);
    if (t + 1 < periods_) subtract(leads_, t + 1);
  }
  return largest_magnitude(errors.elements());
}

}  // namespace ballast::engine
