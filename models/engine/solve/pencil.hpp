// A linearised model as the pencil D z[t+1] = E z[t], with z[t] = (states at t-1, forwards at t).
#pragma once

#include <cstddef>
#include <limits>
#include <vector>

#include "engine/solve/linearisation.hpp"

namespace ballast::engine {

// Where each unknown stands among the states and among the forwards.
struct Timing {
  static constexpr std::size_t absent = std::numeric_limits<std::size_t>::max();
  explicit Timing(const Model& model);

  std::size_t states;
  std::size_t forwards;
  std::vector<std::size_t> state_at;
  std::vector<std::size_t> forward_at;
};

// Static variables are eliminated, and so is each forward that the rest of z fixes at once. Those
// stand for infinite roots, which rounding would otherwise scatter into a ring of false ones.
class Pencil {
 public:
  Pencil(const Linearisation& system, const Timing& timing);

  // Near zero if the equations do not determine the static variables. Nothing else is then of use.
  double static_pivot() const { return static_pivot_; }
  // [D | E], over all the states and then the forwards that are left.
  const Matrix& matrices() const { return matrices_; }
  std::size_t eliminated_forwards() const { return constraints_.size(); }

  // Every forward as a function of the states, given the rule of those that are left.
  Matrix complete_rule(const Matrix& kept_rule) const;

 private:
  // z[column] = coefficients . z
  struct Constraint {
    std::size_t column;
    Vector coefficients;
  };
  void assemble(const Linearisation& system, const Timing& timing);
  void deflate();
  std::size_t triangulate(std::vector<double*>& rows) const;
  bool eliminate_forward(const double* constraint, const std::vector<double*>& rows);

  std::size_t states_;
  std::size_t size_;  // before any forward is eliminated
  double static_pivot_ = 0;
  Matrix matrices_;
  std::vector<std::size_t> kept_;
  std::vector<Constraint> constraints_;
};

}  // namespace ballast::engine
