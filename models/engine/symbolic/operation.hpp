// The arithmetic shared by model equations, scripts and macros.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ballast::engine {

enum class Op : std::uint8_t {
  // Two operands
  Add,
  Subtract,
  Multiply,
  Divide,
  Power,
  Max,
  Min,
  Mod,
  Less,
  LessEqual,
  Greater,
  GreaterEqual,
  Equal,
  NotEqual,
  LogicalAnd,
  LogicalOr,
  // One operand
  Negate,
  LogicalNot,
  Exp,
  Log,
  Log10,
  Sqrt,
  Cbrt,
  Abs,
  Sign,
  Sin,
  Cos,
  Tan,
  Asin,
  Acos,
  Atan,
  Sinh,
  Cosh,
  Tanh,
  Asinh,
  Acosh,
  Atanh,
  Erf,
  Erfc,
  Normcdf,
  Normpdf,
  Floor,
  Ceil,
  Round,
  Trunc,
  // One operand, and no derivative: for use outside the model block
  Gamma,
  Lgamma,
  Norminv,
};

inline std::size_t operand_count(Op op) {
  return op < Op::Negate ? 2 : 1;
}
inline bool is_differentiable(Op op) {
  return op < Op::Gamma;
}

// `b` is ignored by operations of one operand.
double apply(Op op, double a, double b = 0);

// The operation behind a built-in function's lower-case name.
std::optional<Op> find_function(std::string_view name);
std::vector<std::string> function_names();

}  // namespace ballast::engine
