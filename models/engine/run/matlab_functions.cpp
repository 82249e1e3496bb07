#include "engine/run/matlab_functions.hpp"

#include <utility>

#include "engine/limits.hpp"
#include "engine/text.hpp"

namespace ballast::engine {
namespace {

using Arguments = std::vector<Value>;

std::optional<Value> of_one_list(const Symbol& function, const Value& list) {
  const std::string& name = function.name;
  const auto size = static_cast<double>(list.size());
  if (is_one_of(name, "length numel")) return Value{size};
  if (name == "real") return list;
  if (!is_one_of(name, "sum cumsum mean prod cumprod max min") || list.size() == 0)
    return std::nullopt;
  const Op op = function.function.value_or(name.ends_with("prod") ? Op::Multiply : Op::Add);
  Vector running(list.size(), list[0]);
  for (std::size_t i = 1; i < running.size(); ++i) running[i] = apply(op, running[i - 1], list[i]);
  if (name.starts_with("cum")) return Value::from_list(std::move(running));
  return Value{name == "mean" ? running.back() / size : running.back()};
}

// The normal and lognormal distributions, with a mean and a standard deviation.
std::optional<Value> of_distribution(const Symbol& function, const Arguments& arguments,
                                     Offset at) {
  const auto with = [at](Op op, const Value& a, const Value& b = {}) {
    return combine(op, a, b, at);
  };
  const Value& x = arguments[0];
  const Value& mean = arguments[1];
  const Value& deviation = arguments[2];
  const std::string name = lower_case(function.name);
  const bool in_logs = name.starts_with("logn");
  if (is_one_of(name, "norminv logninv")) {
    const Value quantile = with(Op::Add, mean, with(Op::Multiply, deviation, with(Op::Norminv, x)));
    return in_logs ? with(Op::Exp, quantile) : quantile;
  }
  if (!is_one_of(name, "normcdf normpdf logncdf lognpdf")) return std::nullopt;
  const Value score =
      with(Op::Divide, with(Op::Subtract, in_logs ? with(Op::Log, x) : x, mean), deviation);
  if (name.ends_with("cdf")) return with(Op::Normcdf, score);
  return with(Op::Divide, with(Op::Normpdf, score),
              in_logs ? with(Op::Multiply, deviation, x) : deviation);
}

}  // namespace

Value combine(Op op, const Value& a, const Value& b, Offset at) {
  if (a.gap) return a;
  if (b.gap) return b;
  if (!a.list && !b.list) return {apply(op, a.number, b.number)};
  // Between two lists, * and / could be matrix algebra.
  if (a.list && b.list && (a.size() != b.size() || (op != Op::Add && op != Op::Subtract)))
    return Value::from_matlab(at);
  Vector items(a.list ? a.size() : b.size());
  for (std::size_t i = 0; i < items.size(); ++i) items[i] = apply(op, a[i], b[i]);
  return Value::from_list(std::move(items));
}

Value sequence(double first, double step, double count, Offset at) {
  if (!(count <= limits::list_length)) return Value::from_matlab(at);
  Vector items(static_cast<std::size_t>(std::max(count, 0.0)));
  for (std::size_t i = 0; i < items.size(); ++i) items[i] = first + step * static_cast<double>(i);
  return Value::from_list(std::move(items));
}

std::optional<Value> call_function(const Symbol& function, const Arguments& arguments, Offset at) {
  const Value& first = arguments.front();
  const Value& last = arguments.back();
  if (function.function && arguments.size() == operand_count(*function.function)) {
    return combine(*function.function, first, arguments.size() == 2 ? last : Value{}, at);
  }
  if (arguments.size() == 1) return of_one_list(function, first);
  const bool are_numbers = std::none_of(arguments.begin(), arguments.end(),
                                        [](const Value& each) { return each.list != nullptr; });
  if (arguments.size() == 2) {
    if (function.name == "power") return combine(Op::Power, first, last, at);
    if (are_numbers && is_one_of(function.name, "ones zeros") &&
        (first.number == 1 || last.number == 1)) {
      return sequence(function.name == "ones" ? 1 : 0, 0, first.number * last.number, at);
    }
  }
  if (arguments.size() != 3) return std::nullopt;
  if (are_numbers && function.name == "linspace" && last.number >= 2) {
    return sequence(first.number, (arguments[1].number - first.number) / (last.number - 1),
                    last.number, at);
  }
  return of_distribution(function, arguments, at);
}

}  // namespace ballast::engine
