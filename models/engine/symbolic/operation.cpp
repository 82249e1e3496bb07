#include "engine/symbolic/operation.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "engine/stats/normal.hpp"

namespace ballast::engine {
namespace {

constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();

struct Function {
  std::string_view name;
  Op op;
};

constexpr Function functions[] = {
    {"exp", Op::exp},       {"log", Op::log},         {"ln", Op::log},
    {"log10", Op::log10},   {"sqrt", Op::sqrt},       {"cbrt", Op::cbrt},
    {"abs", Op::abs},       {"sign", Op::sign},       {"max", Op::max},
    {"min", Op::min},       {"mod", Op::mod},         {"sin", Op::sin},
    {"cos", Op::cos},       {"tan", Op::tan},         {"asin", Op::asin},
    {"acos", Op::acos},     {"atan", Op::atan},       {"sinh", Op::sinh},
    {"cosh", Op::cosh},     {"tanh", Op::tanh},       {"asinh", Op::asinh},
    {"acosh", Op::acosh},   {"atanh", Op::atanh},     {"erf", Op::erf},
    {"erfc", Op::erfc},     {"normcdf", Op::normcdf}, {"normpdf", Op::normpdf},
    {"floor", Op::floor},   {"ceil", Op::ceil},       {"round", Op::round},
    {"trunc", Op::trunc},   {"fix", Op::trunc},       {"gamma", Op::gamma},
    {"lgamma", Op::lgamma}, {"gammaln", Op::lgamma},  {"norminv", Op::norminv},
};

// Newton's method on the log of the lower tail. That is concave, so it converges from any start.
double normal_quantile(double p) {
  if (p > 0.5) return -normal_quantile(1 - p);
  if (!(p > 0)) return p == 0 ? -std::numeric_limits<double>::infinity() : not_a_number;
  double x = -std::sqrt(-2 * std::log(2 * p));
  for (int step = 0; step < 12; ++step) {
    x -= (stats::log_normal_cdf(x) - std::log(p)) * stats::mills_ratio(std::abs(x));
  }
  return x;
}

double truth(bool condition) {
  return condition ? 1 : 0;
}

}  // namespace

double apply(Op op, double a, double b) {
  switch (op) {
    case Op::add:
      return a + b;
    case Op::subtract:
      return a - b;
    case Op::multiply:
      return a * b;
    case Op::divide:
      return a / b;
    case Op::power:
      return std::pow(a, b);
    // Unlike fmax and fmin these keep a NaN, so that a solver sees that it has left the domain.
    case Op::max:
      return std::isnan(b) ? b : std::max(a, b);
    case Op::min:
      return std::isnan(b) ? b : std::min(a, b);
    case Op::mod:
      return b == 0 ? a : a - b * std::floor(a / b);
    case Op::less:
      return truth(a < b);
    case Op::less_equal:
      return truth(a <= b);
    case Op::greater:
      return truth(a > b);
    case Op::greater_equal:
      return truth(a >= b);
    case Op::equal:
      return truth(a == b);
    case Op::not_equal:
      return truth(a != b);
    case Op::logical_and:
      return truth(a != 0 && b != 0);
    case Op::logical_or:
      return truth(a != 0 || b != 0);
    case Op::negate:
      return -a;
    case Op::logical_not:
      return truth(a == 0);
    case Op::exp:
      return std::exp(a);
    case Op::log:
      return std::log(a);
    case Op::log10:
      return std::log10(a);
    case Op::sqrt:
      return std::sqrt(a);
    case Op::cbrt:
      return std::cbrt(a);
    case Op::abs:
      return std::abs(a);
    case Op::sign:
      return std::isnan(a) ? a : truth(a > 0) - truth(a < 0);
    case Op::sin:
      return std::sin(a);
    case Op::cos:
      return std::cos(a);
    case Op::tan:
      return std::tan(a);
    case Op::asin:
      return std::asin(a);
    case Op::acos:
      return std::acos(a);
    case Op::atan:
      return std::atan(a);
    case Op::sinh:
      return std::sinh(a);
    case Op::cosh:
      return std::cosh(a);
    case Op::tanh:
      return std::tanh(a);
    case Op::asinh:
      return std::asinh(a);
    case Op::acosh:
      return std::acosh(a);
    case Op::atanh:
      return std::atanh(a);
    case Op::erf:
      return std::erf(a);
    case Op::erfc:
      return std::erfc(a);
    case Op::normcdf:
      return stats::normal_cdf(a);
    case Op::normpdf:
      return stats::normal_pdf(a);
    case Op::floor:
      return std::floor(a);
    case Op::ceil:
      return std::ceil(a);
    case Op::round:
      return std::round(a);
    case Op::trunc:
      return std::trunc(a);
    case Op::gamma:
      return std::tgamma(a);
    case Op::lgamma:
      return std::lgamma(a);
    case Op::norminv:
      return normal_quantile(a);
  }
  return not_a_number;
}

std::optional<Op> find_function(std::string_view name) {
  for (const Function& function : functions) {
    if (function.name == name) return function.op;
  }
  return std::nullopt;
}

std::vector<std::string> function_names() {
  std::vector<std::string> names;
  for (const Function& function : functions) names.emplace_back(function.name);
  return names;
}

}  // namespace ballast::engine
