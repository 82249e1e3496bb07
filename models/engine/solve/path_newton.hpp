// Newton's method on all periods at once, for one set of expectations.
#pragma once

#include "engine/solve/perfect_foresight.hpp"
#include "engine/solve/stacked_system.hpp"

namespace ballast::engine {

class PathNewton {
 public:
  PathNewton(const Tape& tape, std::size_t periods);
  PathNewton(const PathNewton&) = delete;
  PathNewton& operator=(const PathNewton&) = delete;

  // Improves `path.values` in place, adds to its iterations and records its largest residual.
  // Surprises in `problem` are ignored. `after`, if given, stands in the period after the last.
  bool solve(const PathProblem& problem, std::size_t max_iterations, Path& path,
             std::span<const double> after = {});

 private:
  enum class With { Residuals, Jacobian };
  void evaluate(const Matrix& values, With what);
  void load_inputs(const Matrix& values, std::size_t first);
  void store_jacobian(std::size_t first, std::size_t count);
  double weigh_residuals();
  double merit(const Matrix& weights);
  bool find_step();
  void try_step(const Matrix& values, double share);
  double reuse_factors(Matrix& values, double before);
  void record_residual(Path& path) const;

  const Tape& tape_;
  StackedPattern pattern_;
  BlockSweep sweep_;
  bool has_factors_ = false;
  // Of the solve in hand.
  const PathProblem* problem_ = nullptr;
  const double* after_ = nullptr;
  std::optional<LaneEvaluator> evaluator_;
  Matrix residuals_;
  Matrix weights_;   // one over the size of each equation's terms
  Matrix errors_;    // the residuals, weighted
  Matrix jacobian_;  // weighted too
  Matrix step_;
  Matrix trial_;
  Matrix scratch_;
};

}  // namespace ballast::engine
