#include "engine/solve/path_newton.hpp"

#include <array>
#include <cmath>
#include <limits>
#include <utility>

namespace ballast::engine {
namespace {

// Of residuals relative to their equations' terms. The second is enough where rounding stops
// the iteration short of the first.
constexpr double converged = 1e-13;
constexpr double acceptable_residual = 1e-10;
// A step with old factors costs about a third as much as one with new, and pays if it gains this
// much.
constexpr double worthwhile_gain = 100;

}  // namespace

PathNewton::PathNewton(const Tape& tape, std::size_t periods)
    : tape_(tape),
      pattern_(tape.pattern(), tape.rows()),
      sweep_(pattern_, periods),
      residuals_(periods, tape.rows()),
      weights_(residuals_),
      errors_(residuals_),
      jacobian_(periods, tape.pattern().size()),
      step_(residuals_) {}

void PathNewton::evaluate(const Matrix& values, With what) {
  const std::size_t n = tape_.rows();
  double* const inputs = evaluator_->inputs();
  for (std::size_t t = 0; t < values.rows(); ++t) {
    std::copy_n(t == 0 ? problem_->initial.data() : values.row(t - 1), n, inputs);
    std::copy_n(values.row(t), n, inputs + n);
    std::copy_n(t + 1 == values.rows() ? after_ : values.row(t + 1), n, inputs + 2 * n);
    std::copy_n(problem_->shocks.row(t), problem_->shocks.columns(), inputs + 3 * n);
    evaluator_->residuals(residuals_.row(t));
    if (what == With::Jacobian) evaluator_->derivatives(jacobian_.row(t));
  }
  if (what == With::Jacobian) scale(values);
}

// Sets the weights, and applies them to the Jacobian.
void PathNewton::scale(const Matrix& values) {
  const std::size_t n = tape_.rows();
  const std::span<const Entry> pattern = tape_.pattern();
  // By column of the pattern. Shocks are not unknowns, and keep a size of zero.
  Vector sizes(3 * n + problem_->shocks.columns());
  weights_.set_zero();
  for (std::size_t t = 0; t < values.rows(); ++t) {
    for (std::size_t i = 0; i < n; ++i)
      sizes[i] = sizes[n + i] = sizes[2 * n + i] = std::max(std::abs(values(t, i)), 1.0);
    double* const weights = weights_.row(t);
    double* const slopes = jacobian_.row(t);
    for (std::size_t k = 0; k < pattern.size(); ++k) {
      // An infinite slope at a boundary, as of sqrt(x) at 0, gives no direction.
      if (!std::isfinite(slopes[k])) slopes[k] = 0;
      weights[pattern[k].row] += std::abs(slopes[k]) * sizes[pattern[k].column];
    }
    for (std::size_t i = 0; i < n; ++i) weights[i] = std::isnormal(weights[i]) ? 1 / weights[i] : 1;
    for (std::size_t k = 0; k < pattern.size(); ++k) slopes[k] *= weights[pattern[k].row];
  }
}

// Returns the largest weighted residual.
double PathNewton::weigh_residuals() {
  const std::span<double> errors = errors_.elements();
  for (std::size_t k = 0; k < errors.size(); ++k)
    errors[k] = residuals_.elements()[k] * weights_.elements()[k];
  return largest_magnitude(errors);
}

double PathNewton::merit(const Matrix& weights) const {
  double sum = 0;
  for (std::size_t k = 0; k < weights.elements().size(); ++k) {
    const double scaled = residuals_.elements()[k] * weights.elements()[k];
    sum += scaled * scaled;
  }
  return std::isnan(sum) ? std::numeric_limits<double>::infinity() : std::sqrt(sum);
}

void PathNewton::record_residual(Path& path) const {
  const std::span<const double> all = residuals_.elements();
  path.residual = largest_magnitude(all);
  const auto is_worst = [&](double value) { return !(std::abs(value) < path.residual); };
  const auto worst =
      static_cast<std::size_t>(std::find_if(all.begin(), all.end(), is_worst) - all.begin());
  path.worst_period = worst / tape_.rows() + 1;
  path.worst_equation = worst % tape_.rows();
}

bool PathNewton::find_step() {
  has_factors_ = sweep_.factor(jacobian_);
  if (has_factors_) {
    sweep_.solve(jacobian_, errors_, step_);
    has_factors_ = pattern_.largest_error(jacobian_, errors_, step_) <=
                   1e-6 * largest_magnitude(errors_.elements());
  }
  return has_factors_ || solve_banded(pattern_, jacobian_, errors_, step_);
}

Matrix PathNewton::stepped(const Matrix& values, double share) const {
  Matrix result = values;
  add_multiple(result.row(0), -share, step_.row(0), step_.elements().size());
  return result;
}

// Steps on with the same Jacobian for as long as that pays, and returns the error reached.
// `before` is the error ahead of the step that led to `values`.
double PathNewton::reuse_factors(Matrix& values, double before) {
  double error = weigh_residuals();
  while (has_factors_ && error > converged && error * worthwhile_gain < before) {
    sweep_.solve(jacobian_, errors_, step_);
    Matrix trial = stepped(values, 1);
    evaluate(trial, With::Residuals);
    const double reached = weigh_residuals();
    if (!(reached < error)) break;
    values = std::move(trial);
    before = std::exchange(error, reached);
  }
  return error;
}

bool PathNewton::solve(const PathProblem& problem, std::size_t max_iterations, Path& path,
                       std::span<const double> after) {
  after_ = after.empty() ? problem.terminal.values.data() : after.data();
  problem_ = &problem;
  evaluator_.emplace(tape_, problem.terminal.fixed_inputs());
  Matrix first_weights;
  // A step need only beat the worst of the last few, and the first may do far worse: on the way
  // to a distant path, or across a kink, residuals rise before they fall.
  std::array<double, 4> recent{};
  double previous_error = std::numeric_limits<double>::infinity();
  path.was_singular = false;
  for (std::size_t iteration = 0;; ++iteration) {
    evaluate(path.values, With::Jacobian);
    record_residual(path);
    const double error = weigh_residuals();
    if (error <= converged || (error <= acceptable_residual && error > previous_error / 4))
      return true;
    if (std::isinf(error) || iteration == max_iterations) return error <= acceptable_residual;
    previous_error = error;
    if (iteration == 0) first_weights = weights_;
    recent[iteration % recent.size()] = merit(first_weights) * (iteration == 0 ? 100 : 1);

    ++path.iterations;
    path.was_singular = !find_step();
    if (path.was_singular) return error <= acceptable_residual;
    const double ceiling = *std::max_element(recent.begin(), recent.end());
    for (double share = 1;; share /= 2) {
      if (share < 1e-3) return error <= acceptable_residual;
      Matrix trial = stepped(path.values, share);
      evaluate(trial, With::Residuals);
      if (!(merit(first_weights) < (1 - 1e-4 * share) * ceiling)) continue;
      path.values = std::move(trial);
      break;
    }
    // Weights from far away, as after a step that overshot, cannot vouch for the answer.
    if (reuse_factors(path.values, error) <= converged && error < 1e-2) {
      record_residual(path);
      return true;
    }
  }
}

}  // namespace ballast::engine
