#include "engine/solve/responses.hpp"

#include <utility>

#include "engine/stats/random.hpp"

namespace ballast::engine {
namespace {

// to += matrix * from[indices]
void add_product(double* to, const Matrix& matrix, const double* from,
                 const std::vector<std::size_t>& indices) {
  Vector picked(indices.size());
  for (std::size_t j = 0; j < indices.size(); ++j) picked[j] = flushed(from[indices[j]]);
  for (std::size_t i = 0; i < matrix.rows(); ++i)
    to[i] += dot(matrix.row(i), picked.data(), picked.size());
}

Matrix impacts(const FirstOrder& solution, const Matrix& shocks) {
  require_rule(solution, shocks.columns());
  Matrix path(shocks.rows(), solution.impact.rows());
  for (std::size_t t = 0; t < shocks.rows(); ++t) {
    for (std::size_t k = 0; k < shocks.columns(); ++k) {
      if (shocks(t, k) == 0) continue;
      for (std::size_t i = 0; i < path.columns(); ++i)
        path(t, i) += solution.impact(i, k) * shocks(t, k);
    }
  }
  return path;
}

Matrix propagate(const FirstOrder& solution, Matrix path, const Vector& initial) {
  if (!initial.empty() && initial.size() != path.columns())
    throw Error(ErrorKind::Model, "The initial state needs a value for each unknown.");
  for (std::size_t t = initial.empty() ? 1 : 0; t < path.rows(); ++t) {
    add_product(path.row(t), solution.transition, t == 0 ? initial.data() : path.row(t - 1),
                solution.states);
  }
  return path;
}

}  // namespace

void require_rule(const FirstOrder& solution, std::size_t shocks) {
  if (solution.verdict != Verdict::Unique)
    throw Error(ErrorKind::Model, "The model has no unique first-order solution.");
  if (shocks != solution.impact.columns())
    throw Error(ErrorKind::Model, "One value is needed for each of the model's shocks.");
}

Matrix impulse_response(const FirstOrder& solution, const Vector& impulse, std::size_t periods) {
  Matrix shocks(periods, impulse.size());
  if (periods > 0) shocks.set_row(0, impulse.data());
  return surprise_response(solution, shocks);
}

Matrix surprise_response(const FirstOrder& solution, const Matrix& shocks, const Vector& initial) {
  return propagate(solution, impacts(solution, shocks), initial);
}

Matrix foreseen_response(const FirstOrder& solution, const Matrix& shocks, const Vector& initial) {
  Matrix path = impacts(solution, shocks);
  for (std::size_t t = path.rows(); t-- > 1;)
    add_product(path.row(t - 1), solution.anticipation, path.row(t), solution.forwards);
  return propagate(solution, std::move(path), initial);
}

Matrix draw_shocks(const Matrix& factor, std::size_t periods, std::uint64_t seed) {
  stats::Random random(seed);
  Matrix shocks(periods, factor.rows());
  Vector draws(factor.columns());
  for (std::size_t t = 0; t < periods; ++t) {
    for (double& draw : draws) draw = random.normal();
    for (std::size_t k = 0; k < factor.rows(); ++k)
      shocks(t, k) = dot(factor.row(k), draws.data(), draws.size());
  }
  return shocks;
}

}  // namespace ballast::engine
