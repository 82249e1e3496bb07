// The point at which a model rests, for given parameters and exogenous values.
#pragma once

#include <string>

#include "engine/linear/matrix.hpp"
#include "engine/model.hpp"

namespace ballast::engine {

struct SteadyState {
  Vector parameters;
  Vector values;  // of every unknown: the declared variables, then the auxiliaries
  Vector shocks;

  Vector fixed_inputs() const;  // as the model's tapes want them
};

// Dynare's default, eps^(1/3). Published steady states are often rounded to about this.
constexpr double steady_state_tolerance = 6.0555e-6;

// Takes the declared variables' values on trust, and works out the auxiliaries'.
SteadyState hold_still(const Model& model, Vector parameters, Vector variables, Vector shocks);

// Solves the static model as exactly as rounding allows, from the values in `guess`. Failing that,
// it keeps a guess whose residuals are within `tolerance`, or throws a `steady_state` error that
// ranks them.
SteadyState find_steady_state(const Model& model, const SteadyState& guess,
                              double tolerance = steady_state_tolerance);

// The static equations that miss by more than `tolerance`, worst first, one to a line. Empty if
// none.
std::string rank_residuals(const Model& model, const SteadyState& point, double tolerance);

}  // namespace ballast::engine
