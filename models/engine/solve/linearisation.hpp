// A model's Jacobian at its steady state, scaled so that sizes of pivots mean something.
#pragma once

#include <vector>

#include "engine/solve/steady_state.hpp"

namespace ballast::engine {

// In deviations, lag y[t-1] + now y[t] + lead y[t+1] + shock e[t] = 0.
struct Linearisation {
  enum class Part { Lag, Now, Lead, Shock };
  struct Term {
    std::size_t row = 0;
    Part part = Part::Now;
    std::size_t index = 0;  // of the unknown or the shock
    double value = 0;
  };
  std::vector<Term> terms;  // by row
  Vector units;             // the terms multiply y[i] / units[i]
};

// Unscaled. Throws a `model` error that names the equation if a derivative is not finite.
Linearisation linearise(const Model& model, const SteadyState& steady_state);

// Measures large variables against their levels, then brings each row's and column's largest
// entry near 1. Scales are powers of two, so nothing is rounded.
Linearisation scale_by_peaks(Linearisation system, const Vector& levels);

// Brings the geometric mean of each row and column near 1, which undoes any choice of units,
// however extreme (Curtis and Reid's scaling).
Linearisation scale_by_means(Linearisation system);

}  // namespace ballast::engine
