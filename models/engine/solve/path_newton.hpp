// Newton's method on all periods at once, for one set of expectations.
#pragma once

#include "engine/solve/perfect_foresight.hpp"
#include "engine/solve/stacked_system.hpp"

namespace ballast::engine {

class PathNewton {
 public:
  PathNewton(const Tape& tape, std::size_t periods);

  // Improves `path.values` in place, adds to its iterations and records its largest residual.
  // Surprises in `problem` are ignored.
  bool solve(const PathProblem& problem, std::size_t max_iterations, Path& path);

 private:
  void evaluate(Evaluator& evaluator, const PathProblem& problem, const Matrix& values);
  void scale(const PathProblem& problem, const Matrix& values);
  double merit(const Matrix& weights) const;
  void record_residual(Path& path) const;

  const Tape& tape_;
  StackedSystem system_;
  Matrix residuals_;
  Matrix jacobian_;
  Matrix weights_;  // one over the size of each equation's terms
};

}  // namespace ballast::engine
