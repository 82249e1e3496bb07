#include <Eigen/Eigenvalues>

#include "engine/linear/schur.hpp"

namespace ballast::engine {

bool real_schur_form(Matrix& matrix, Matrix& vectors) {
  using RowMajor = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;
  const auto n = static_cast<Eigen::Index>(matrix.rows());
  vectors = Matrix(matrix.rows(), matrix.rows());
  if (n == 0) return true;
  Eigen::Map<RowMajor> in_place(matrix.row(0), n, n);
  const Eigen::RealSchur<Eigen::MatrixXd> schur{Eigen::MatrixXd(in_place)};
  if (schur.info() != Eigen::Success) return false;
  in_place = schur.matrixT();
  Eigen::Map<Eigen::MatrixXd>(vectors.row(0), n, n) = schur.matrixU();
  return true;
}

}  // namespace ballast::engine
