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
  add,
  subtract,
  multiply,
  divide,
  power,
  max,
  min,
  mod,
  less,
  less_equal,
  greater,
  greater_equal,
  equal,
  not_equal,
  logical_and,
  logical_or,
  // One operand
  negate,
  logical_not,
  exp,
  log,
  log10,
  sqrt,
  cbrt,
  abs,
  sign,
  sin,
  cos,
  tan,
  asin,
  acos,
  atan,
  sinh,
  cosh,
  tanh,
  asinh,
  acosh,
  atanh,
  erf,
  erfc,
  normcdf,
  normpdf,
  floor,
  ceil,
  round,
  trunc,
  // One operand, and no derivative: for use outside the model block
  gamma,
  lgamma,
  norminv,
};

inline std::size_t operand_count(Op op) {
  return op < Op::negate ? 2 : 1;
}
inline bool is_differentiable(Op op) {
  return op < Op::gamma;
}

// `b` is ignored by operations of one operand.
double apply(Op op, double a, double b = 0);

// The operation behind a built-in function's lower-case name.
std::optional<Op> find_function(std::string_view name);
std::vector<std::string> function_names();

}  // namespace ballast::engine
