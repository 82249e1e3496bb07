// Non-linear paths when the future is known, or is believed to be until a surprise comes.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "engine/solve/steady_state.hpp"

namespace ballast::engine {

// From `period` on, everyone expects these shocks in place of those expected before.
struct Surprise {
  std::size_t period = 2;
  Matrix shocks;                        // row 0 is that period; the rows are the new horizon
  std::optional<SteadyState> terminal;  // if the end point moves too
};

struct PathProblem {
  SteadyState terminal;  // the parameters, the point after the last period, and steady_state(x)
  Vector initial;        // every unknown in period 0
  Matrix shocks;         // a row for each period from 1, in levels
  std::vector<Surprise> surprises;  // in order of time
};

// From a steady state and back to it, with the shocks at rest. Set `shocks(t, k)` afterwards.
PathProblem resting_problem(const SteadyState& steady_state, std::size_t periods);

struct PathOptions {
  Matrix guess;            // such as an earlier path; if it fails, the usual start is tried
  bool use_bounds = true;  // obey mcp tags
  bool use_homotopy = true;
  std::size_t max_iterations = 50;
};

struct Path {
  Matrix values;  // a row for each period from 1, a column for each unknown, in levels
  // Under 1, no path was found for the whole shock, and `values` is the path for this share of it:
  // of the news that came in period `learnt_in`.
  double share_solved = 0;
  std::size_t learnt_in = 1;
  std::size_t iterations = 0;
  // The largest residual and its place: of the path if solved, else of the last try at the whole
  // shock.
  double residual = 0;
  std::size_t worst_period = 0;
  std::size_t worst_equation = 0;
  bool was_singular = false;

  bool solved() const { return share_solved == 1; }
};

// Failing to find a path is a result, not an exception.
Path solve_path(const Model& model, const PathProblem& problem, const PathOptions& options = {});

Error explain_failure(const Model& model, const Path& path);

}  // namespace ballast::engine
