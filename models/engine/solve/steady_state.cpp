#include "engine/solve/steady_state.hpp"

#include <cmath>
#include <utility>

#include "engine/language/program.hpp"
#include "engine/solve/nonlinear.hpp"
#include "engine/text.hpp"

namespace ballast::engine {

Vector SteadyState::fixed_inputs() const {
  Vector inputs = parameters;
  inputs.insert(inputs.end(), values.begin(), values.end());
  inputs.insert(inputs.end(), shocks.begin(), shocks.end());
  return inputs;
}

SteadyState hold_still(const Model& model, Vector parameters, Vector variables, Vector shocks) {
  const std::size_t declared = model.variables().size();
  if (parameters.size() != model.parameters().size() || variables.size() < declared ||
      shocks.size() != model.shocks().size()) {
    throw Error(ErrorKind::Model,
                "A steady state needs one value for each parameter, variable and shock.");
  }
  SteadyState point{std::move(parameters), std::move(variables), std::move(shocks)};
  point.values.resize(model.unknowns());
  Evaluator auxiliaries(model.auxiliary_tape(), point.fixed_inputs());
  std::copy_n(point.values.begin(), declared, auxiliaries.inputs());
  auxiliaries.residuals(point.values.data() + declared);
  return point;
}

std::string rank_residuals(const Model& model, const SteadyState& point, double tolerance) {
  const Tape& tape = model.static_tape();
  Evaluator evaluator(tape, point.fixed_inputs());
  Vector residuals(tape.rows());
  Vector derivatives(tape.pattern().size());
  std::copy_n(point.values.begin(), tape.rows(), evaluator.inputs());
  evaluator.residuals(residuals.data());
  evaluator.derivatives(derivatives.data());
  // An equation in trillions cannot be met to six decimal places.
  Vector allowed(tape.rows(), tolerance);
  for (std::size_t k = 0; k < derivatives.size(); ++k) {
    const Entry entry = tape.pattern()[k];
    const double term = std::abs(derivatives[k] * point.values[entry.column]);
    if (std::isfinite(term)) allowed[entry.row] += 1e-13 * term;
  }
  std::vector<std::size_t> misses;
  for (std::size_t row = 0; row < tape.rows(); ++row) {
    if (!(std::abs(residuals[row]) <= allowed[row])) misses.push_back(row);
  }
  const auto size = [&](std::size_t row) { return largest_magnitude({&residuals[row], 1}); };
  std::string ranking;
  for (int shown = 0; shown < 6 && !misses.empty(); ++shown) {
    const auto worst =
        std::max_element(misses.begin(), misses.end(),
                         [&](std::size_t a, std::size_t b) { return size(a) < size(b); });
    ranking += join("\n  ", model.describe_equation(model.static_labels(), *worst), ": ",
                    format_number(residuals[*worst], 4));
    if (!std::isfinite(residuals[*worst]))
      ranking += " (a division by zero, or the log or root of a negative number)";
    misses.erase(worst);
  }
  if (!misses.empty()) ranking += join("\n  and ", misses.size(), " more");
  return ranking;
}

SteadyState find_steady_state(const Model& model, const SteadyState& guess, double tolerance) {
  SteadyState start = hold_still(model, guess.parameters, guess.values, guess.shocks);
  Vector variables = start.values;
  variables.resize(model.variables().size());
  // Dynare keeps a guess that is within its tolerance. With a unit root, a free search from there
  // could end at quite another steady state.
  const std::string at_start = rank_residuals(model, start, tolerance);
  Root root;
  if (at_start.empty()) root = polish_root(model.static_tape(), start.fixed_inputs(), variables);
  if (!root.converged)
    root =
        find_root(model.static_tape(), start.fixed_inputs(), variables, model.program().is_linear);
  SteadyState found = hold_still(model, start.parameters, root.x, start.shocks);
  if (root.converged) return found;
  // Small residuals at the end of a failed search prove nothing: it may have run off to infinity.
  if (at_start.empty()) return start;
  const std::string at_end = rank_residuals(model, found, tolerance);
  throw Error(ErrorKind::SteadyState,
              join("No steady state was found. The largest residuals ",
                   at_end.empty() ? "at the starting values:" : "at the closest point reached:",
                   at_end.empty() ? at_start : at_end,
                   "\nCheck these equations, give better starting values in initval, or write a "
                   "steady_state_model block."));
}

}  // namespace ballast::engine
