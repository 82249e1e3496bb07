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
constexpr double acceptable = 1e-10;

}  // namespace

PathNewton::PathNewton(const Tape& tape, std::size_t periods)
    : tape_(tape),
      system_(tape.pattern(), tape.rows(), periods),
      residuals_(periods, tape.rows()),
      jacobian_(periods, tape.pattern().size()),
      weights_(periods, tape.rows()) {}

void PathNewton::evaluate(Evaluator& evaluator, const PathProblem& problem, const Matrix& values) {
  const std::size_t n = tape_.rows();
  double* const inputs = evaluator.inputs();
  for (std::size_t t = 0; t < values.rows(); ++t) {
    std::copy_n(t == 0 ? problem.initial.data() : values.row(t - 1), n, inputs);
    std::copy_n(values.row(t), n, inputs + n);
    std::copy_n(t + 1 == values.rows() ? problem.terminal.values.data() : values.row(t + 1), n,
                inputs + 2 * n);
    std::copy_n(problem.shocks.row(t), problem.shocks.columns(), inputs + 3 * n);
    evaluator.residuals(residuals_.row(t));
    evaluator.derivatives(jacobian_.row(t));
  }
}

// Sets the weights, and applies them to the Jacobian.
void PathNewton::scale(const PathProblem& problem, const Matrix& values) {
  const std::size_t n = tape_.rows();
  const std::vector<Entry>& pattern = tape_.pattern();
  // By column of the pattern. Shocks are not unknowns, and keep a size of zero.
  Vector sizes(3 * n + problem.shocks.columns());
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

double PathNewton::merit(const Matrix& weights) const {
  double sum = 0;
  for (std::size_t k = 0; k < weights.elements().size(); ++k) {
    const double scaled = residuals_.elements()[k] * weights.elements()[k];
    sum += scaled * scaled;
  }
  return std::isnan(sum) ? std::numeric_limits<double>::infinity() : std::sqrt(sum);
}

void PathNewton::record_residual(Path& path) const {
  path.residual = largest_magnitude(residuals_.elements());
  const auto all = residuals_.elements();
  const auto worst = static_cast<std::size_t>(
      std::find_if(all.begin(), all.end(),
                   [&](double value) { return !(std::abs(value) < path.residual); }) -
      all.begin());
  path.worst_period = worst / tape_.rows() + 1;
  path.worst_equation = worst % tape_.rows();
}

bool PathNewton::solve(const PathProblem& problem, std::size_t max_iterations, Path& path) {
  Evaluator evaluator(tape_, problem.terminal.fixed_inputs());
  evaluate(evaluator, problem, path.values);
  Matrix errors = residuals_;
  Matrix step = residuals_;
  Matrix first_weights;
  // A step need only beat the worst of the last few, and the first may do far worse: on the way
  // to a distant path, or across a kink, residuals rise before they fall.
  std::array<double, 4> recent{};
  double previous_error = std::numeric_limits<double>::infinity();
  path.was_singular = false;
  for (std::size_t iteration = 0;; ++iteration) {
    record_residual(path);
    if (std::isinf(path.residual)) return false;
    scale(problem, path.values);
    for (std::size_t k = 0; k < errors.elements().size(); ++k)
      errors.elements()[k] = residuals_.elements()[k] * weights_.elements()[k];
    const double error = largest_magnitude(errors.elements());
    if (error <= converged || (error <= acceptable && error > previous_error / 4)) return true;
    if (iteration == max_iterations) return error <= acceptable;
    previous_error = error;
    if (iteration == 0) first_weights = weights_;
    recent[iteration % recent.size()] = merit(first_weights) * (iteration == 0 ? 100 : 1);

    ++path.iterations;
    path.was_singular = !system_.solve(jacobian_, errors, step);
    if (path.was_singular) return error <= acceptable;
    const double ceiling = *std::max_element(recent.begin(), recent.end());
    for (double share = 1;; share /= 2) {
      if (share < 1e-3) return error <= acceptable;
      Matrix trial = path.values;
      add_multiple(trial.row(0), -share, step.row(0), step.elements().size());
      evaluate(evaluator, problem, trial);
      if (!(merit(first_weights) < (1 - 1e-4 * share) * ceiling)) continue;
      path.values = std::move(trial);
      break;
    }
  }
}

}  // namespace ballast::engine
