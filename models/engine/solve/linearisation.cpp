#include "engine/solve/linearisation.hpp"

#include <cmath>
#include <utility>

#include "engine/text.hpp"

namespace ballast::engine {
namespace {

using Part = Linearisation::Part;
using Term = Linearisation::Term;

enum class Side { Rows, Columns };

void divide(Linearisation& system, Side side, Vector sizes) {
  for (double& size : sizes) size = std::isnormal(size) ? std::ldexp(1, -std::ilogb(size)) : 1;
  for (Term& term : system.terms) {
    if (side == Side::Rows) {
      term.value *= sizes[term.row];
    } else if (term.part != Part::Shock) {
      term.value *= sizes[term.index];
    }
  }
  if (side == Side::Rows) return;
  for (std::size_t i = 0; i < sizes.size(); ++i) system.units[i] *= sizes[i];
}

void divide_by_peaks(Linearisation& system) {
  for (const Side side : {Side::Rows, Side::Columns}) {
    Vector peaks(system.units.size());
    for (const Term& term : system.terms) {
      if (term.part == Part::Shock) continue;
      double& peak = peaks[side == Side::Rows ? term.row : term.index];
      peak = std::max(peak, std::abs(term.value));
    }
    divide(system, side, std::move(peaks));
  }
}

}  // namespace

Linearisation linearise(const Model& model, const SteadyState& steady_state) {
  const std::size_t n = model.unknowns();
  const Tape& tape = model.dynamic_tape();
  Evaluator evaluator(tape, steady_state.fixed_inputs());
  for (std::size_t date = 0; date < 3; ++date)
    std::copy_n(steady_state.values.begin(), n, evaluator.inputs() + date * n);
  std::copy(steady_state.shocks.begin(), steady_state.shocks.end(), evaluator.inputs() + 3 * n);
  Vector residuals(n);
  Vector derivatives(tape.pattern().size());
  evaluator.residuals(residuals.data());
  evaluator.derivatives(derivatives.data());

  Linearisation system{.units = Vector(n, 1)};
  for (std::size_t k = 0; k < derivatives.size(); ++k) {
    const Entry entry = tape.pattern()[k];
    const std::size_t part = std::min<std::size_t>(entry.column / n, 3);
    const Term term{entry.row, static_cast<Part>(part), entry.column - part * n, derivatives[k]};
    if (!std::isfinite(term.value)) {
      const auto& labels = model.dynamic_labels();
      throw Error(
          ErrorKind::Model,
          join("At the steady state, ", model.describe_equation(labels, term.row),
               " has no finite derivative with respect to ",
               term.part == Part::Shock ? model.shocks()[term.index]
                                        : model.describe_unknown(term.index),
               ". Look for a division by zero, or the log or root of zero."),
          term.row < labels.size() ? model.source().locate(labels[term.row].offset) : Location{});
    }
    if (term.value != 0) system.terms.push_back(term);
  }
  return system;
}

Linearisation scale_by_peaks(Linearisation system, const Vector& levels) {
  Vector sizes(levels.size());
  for (std::size_t i = 0; i < levels.size(); ++i) sizes[i] = 1 / std::max(std::abs(levels[i]), 1.0);
  divide(system, Side::Columns, std::move(sizes));
  divide_by_peaks(system);
  return system;
}

Linearisation scale_by_means(Linearisation system) {
  const std::size_t n = system.units.size();
  // Exponents of 2, found by alternating least squares.
  Vector of_row(n);
  Vector of_column(n);
  for (int sweep = 0; sweep < 100; ++sweep) {
    const bool by_row = sweep % 2 == 0;
    Vector sums(n);
    Vector counts(n);
    for (const Term& term : system.terms) {
      if (term.part == Part::Shock) continue;
      const std::size_t at = by_row ? term.row : term.index;
      sums[at] +=
          std::log2(std::abs(term.value)) - (by_row ? of_column[term.index] : of_row[term.row]);
      counts[at] += 1;
    }
    for (std::size_t i = 0; i < n; ++i)
      (by_row ? of_row : of_column)[i] = sums[i] / std::max(counts[i], 1.0);
  }
  for (double& exponent : of_column) exponent = std::exp2(exponent);
  divide(system, Side::Columns, std::move(of_column));
  divide_by_peaks(system);
  return system;
}

}  // namespace ballast::engine
