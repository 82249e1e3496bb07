// Finds a zero of a square system from a guess that may be poor, and a Jacobian that may be
// singular.
#pragma once

#include <span>

#include "engine/linear/matrix.hpp"
#include "engine/symbolic/tape.hpp"

namespace ballast::engine {

struct Root {
  Vector x;  // the closest point seen, if the search failed
  bool converged = false;
};

// Tries in turn: block by block; Newton's method with a line search on the whole system;
// Levenberg and Marquardt's trust region; continuation; and other starting points.
// Along a direction that the equations leave free, such as a unit root's, x stays near the guess.
Root find_root(const Tape& system, std::span<const double> fixed_inputs, const Vector& guess,
               bool is_linear);

// Newton's method, then the trust region, on the whole system and from the guess alone. If the
// guess is already close in relative terms, it is never traded for a root that lies far away: it
// comes back unchanged, as converged.
Root polish_root(const Tape& system, std::span<const double> fixed_inputs, const Vector& guess);

}  // namespace ballast::engine
