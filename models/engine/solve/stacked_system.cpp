#include "engine/solve/stacked_system.hpp"

#include <utility>

#include "engine/error.hpp"

namespace ballast::engine {

StackedPattern::StackedPattern(const std::vector<Entry>& entries, std::size_t unknowns)
    : unknown_at(unknowns) {
  std::vector<bool> is_forward(unknowns);
  for (const Entry& entry : entries) {
    if (entry.column / unknowns == 2) is_forward[entry.column % unknowns] = true;
  }
  forwards = static_cast<std::size_t>(std::count(is_forward.begin(), is_forward.end(), true));
  Indices column_of(unknowns);
  for (std::size_t i = 0, early = 0, late = unknowns - forwards; i < unknowns; ++i) {
    column_of[i] = is_forward[i] ? late++ : early++;
    unknown_at[column_of[i]] = i;
  }
  for (std::size_t k = 0; k < entries.size(); ++k) {
    const std::size_t date = entries[k].column / unknowns;
    if (date > 2) continue;
    const std::size_t unknown = entries[k].column % unknowns;
    std::vector<Term>& terms = date == 0 ? lags : date == 1 ? nows : leads;
    terms.push_back({k, entries[k].row, column_of[unknown], unknown});
  }
}

double StackedPattern::largest_error(const Matrix& jacobian, const Matrix& right,
                                     const Matrix& solution) const {
  double largest = 0;
  Vector errors;
  for (std::size_t t = 0; t < right.rows(); ++t) {
    errors.assign(right.row(t), right.row(t) + right.columns());
    const double* const values = jacobian.row(t);
    const auto subtract = [&](const std::vector<Term>& terms, const double* unknowns) {
      for (const Term& term : terms)
        errors[term.row] -= values[term.entry] * unknowns[term.unknown];
    };
    if (t > 0) subtract(lags, solution.row(t - 1));
    subtract(nows, solution.row(t));
    if (t + 1 < right.rows()) subtract(leads, solution.row(t + 1));
    largest = std::max(largest, largest_magnitude(errors));
  }
  return largest;
}

BlockSweep::BlockSweep(const StackedPattern& pattern, std::size_t periods)
    : pattern_(pattern),
      n_(pattern.unknown_at.size()),
      periods_(periods),
      rule_(n_, pattern.forwards),
      space_(n_) {}

const double* BlockSweep::previous_rule(std::size_t t, std::size_t column) const {
  return rule_.row(plans_[periods_[t - 1].plan].lu.place_of_column(column));
}

bool BlockSweep::add_plan(const double* values, std::size_t t) {
  const std::size_t forwards = pattern_.forwards;
  Matrix sample(n_, n_);
  SparseLu::Structure structure(n_, n_);
  Indices states;
  for (const StackedPattern::Term& term : pattern_.nows) {
    sample(term.row, term.column) = values[term.entry];
    structure(term.row, term.column) = 1;
  }
  for (const StackedPattern::Term& term : pattern_.lags) {
    if (t > 0)
      add_multiple(sample.row(term.row) + n_ - forwards, -values[term.entry],
                   previous_rule(t, term.column), forwards);
    std::fill_n(structure.row(term.row) + n_ - forwards, forwards, 1);
    states.push_back(term.column);
  }
  std::optional<SparseLu> lu = SparseLu::plan(std::move(sample), std::move(structure), forwards);
  if (!lu) return false;
  // Besides the factors and their plans: the Jacobian, and a dozen copies of the path.
  const std::size_t others =
      pattern_.lags.size() + pattern_.nows.size() + pattern_.leads.size() + 12 * n_;
  require_memory(static_cast<double>(periods_.size() + plans_.size()) *
                     static_cast<double>(lu->size() + others),
                 "This path");
  Plan plan{std::move(*lu)};
  for (const StackedPattern::Term& term : pattern_.nows)
    plan.now_slots.push_back(plan.lu.slot(term.row, term.column));
  for (const StackedPattern::Term& term : pattern_.lags)
    plan.lag_slots.push_back(forwards == 0 ? 0 : plan.lu.slot(term.row, n_ - forwards));
  plan.lead_places.resize(n_);
  for (const StackedPattern::Term& term : pattern_.leads)
    plan.lead_places[plan.lu.place_of_row(term.row)] = 1;
  plan.state_places = plan.lu.places_needed_for(states);
  plans_.push_back(std::move(plan));
  return true;
}

// Factors now - lag * rule, under the newest plan, and replaces the rule with this period's.
bool BlockSweep::factor_period(const double* values, std::size_t t) {
  const std::size_t forwards = pattern_.forwards;
  const Plan& plan = plans_.back();
  Vector& factors = periods_[t].factors;
  factors.assign(plan.lu.size(), 0);
  for (std::size_t k = 0; k < plan.now_slots.size(); ++k)
    factors[plan.now_slots[k]] = values[pattern_.nows[k].entry];
  for (std::size_t k = 0; k < plan.lag_slots.size() && t > 0; ++k) {
    const StackedPattern::Term& term = pattern_.lags[k];
    add_multiple(&factors[plan.lag_slots[k]], -values[term.entry], previous_rule(t, term.column),
                 forwards);
  }
  if (!plan.lu.factor(factors.data(), space_)) return false;
  periods_[t].plan = plans_.size() - 1;
  rule_.set_zero();
  for (const StackedPattern::Term& term : pattern_.leads)
    rule_(plan.lu.place_of_row(term.row), term.column + forwards - n_) = values[term.entry];
  plan.lu.solve(factors.data(), rule_, plan.lead_places, plan.state_places, space_);
  return true;
}

bool BlockSweep::factor(const Matrix& jacobian) {
  if (plans_.size() > 1) plans_.erase(plans_.begin(), plans_.end() - 1);
  for (std::size_t t = 0; t < periods_.size(); ++t) {
    if (!plans_.empty() && factor_period(jacobian.row(t), t)) continue;
    if (!add_plan(jacobian.row(t), t) || !factor_period(jacobian.row(t), t)) return false;
  }
  return true;
}

// Forward for each period's constant, then backward to take off what the next period adds.
void BlockSweep::solve(const Matrix& jacobian, const Matrix& right, Matrix& solution) const {
  const Indices& unknown_at = pattern_.unknown_at;
  Vector x(n_);
  const auto add_solution = [&](std::size_t t, const std::vector<StackedPattern::Term>& terms,
                                const double* neighbour) {
    const SparseLu& lu = plans_[periods_[t].plan].lu;
    const double* const values = jacobian.row(t);
    for (const StackedPattern::Term& term : terms) {
      if (neighbour == nullptr) break;
      x[lu.place_of_row(term.row)] -= values[term.entry] * neighbour[term.unknown];
    }
    lu.solve(periods_[t].factors.data(), x.data());
    double* const unknowns = solution.row(t);
    for (std::size_t j = 0; j < n_; ++j) unknowns[unknown_at[j]] += x[lu.place_of_column(j)];
  };
  solution.set_zero();
  for (std::size_t t = 0; t < periods_.size(); ++t) {
    const SparseLu& lu = plans_[periods_[t].plan].lu;
    const double* const sides = right.row(t);
    for (std::size_t i = 0; i < n_; ++i) x[lu.place_of_row(i)] = sides[i];
    add_solution(t, pattern_.lags, t > 0 ? solution.row(t - 1) : nullptr);
  }
  for (std::size_t t = periods_.size(); t-- > 1;) {
    x.assign(n_, 0);
    add_solution(t - 1, pattern_.leads, solution.row(t));
  }
}

}  // namespace ballast::engine
