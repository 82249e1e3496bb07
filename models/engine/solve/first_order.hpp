// The first-order solution of a model around its steady state, with Blanchard and Kahn's verdict.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "engine/solve/steady_state.hpp"

namespace ballast::engine {

enum class Verdict {
  Unique,
  NoStableSolution,  // too many unstable roots
  ManySolutions,     // too few
  RankFailure,       // the right number, attached to the wrong variables
  Singular,          // the equations do not determine the variables at all
};

std::string_view to_string(Verdict verdict);

// Roots this close to 1 in modulus are unit roots. They count as stable.
constexpr double unit_root_margin = 1e-6;

// In deviations from the steady state, with s the states among the unknowns y:
//   y[t] = transition s[t-1] + h[t],   h[t] = impact e[t] + anticipation h[t+1][forwards].
// The last term is zero unless shocks are foreseen. The matrices are empty unless `verdict` is
// unique.
struct FirstOrder {
  Verdict verdict = Verdict::Singular;
  std::vector<Complex> roots;  // the finite ones, by rising modulus
  std::size_t unstable_roots =
      0;  // with the infinite ones; a unique solution has one for each forward
  std::vector<std::size_t> states;
  std::vector<std::size_t> forwards;
  Matrix transition;
  Matrix impact;
  Matrix anticipation;
  Vector units;  // a natural size for each unknown, to keep later algebra well scaled
};

// A model without a unique solution is a verdict, not an exception.
FirstOrder solve_first_order(const Model& model, const SteadyState& steady_state,
                             double stable_below = 1 + unit_root_margin);

// For any verdict but unique: what was counted, and the likely cause.
Error explain_verdict(const Model& model, const SteadyState& steady_state,
                      const FirstOrder& solution);

}  // namespace ballast::engine
