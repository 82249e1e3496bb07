#include "engine/macro/environment.hpp"

#include <utility>

#include "engine/error.hpp"
#include "engine/limits.hpp"
#include "engine/symbolic/operation.hpp"
#include "engine/text.hpp"

namespace ballast::engine::macro {
namespace {

using Kind = Expression::Kind;
using Type = Value::Type;

Value call_built_in(const std::string& name, const std::vector<Value>& arguments) {
  const std::optional<Op> op = find_function(name);
  if (is_one_of(name, "normcdf normpdf") && arguments.size() == 3) {
    const double deviation = arguments[2].number();
    const double standard = apply(*op, (arguments[0].number() - arguments[1].number()) / deviation);
    return Value::real(op == Op::Normpdf ? standard / deviation : standard);
  }
  const std::size_t wanted = op ? operand_count(*op) : 1;
  if (!op &&
      !is_one_of(name, "length isempty empty sum isboolean isreal isstring istuple isarray")) {
    fail(join("Unknown macro function '", name, "'.", suggestion(name, function_names())));
  }
  if (arguments.size() != wanted) fail(join(name, " takes ", count_of(wanted, "argument"), "."));
  const Value& first = arguments.front();
  if (op) return Value::real(apply(*op, first.number(), arguments.back().number()));
  if (name == "isboolean") return Value::boolean(first.type() == Type::Boolean);
  if (name == "isreal") return Value::boolean(first.type() == Type::Real);
  if (name == "isstring") return Value::boolean(first.type() == Type::String);
  if (name == "istuple") return Value::boolean(first.type() == Type::Tuple);
  if (name == "isarray") return Value::boolean(first.type() == Type::Array);
  if (name == "sum") {
    double sum = 0;
    for (const Value& item : first.items()) sum += item.number();
    return Value::real(sum);
  }
  const std::size_t size =
      first.type() == Type::String ? first.text().size() : first.items().size();
  return name == "length" ? Value::real(static_cast<double>(size)) : Value::boolean(size == 0);
}

}  // namespace

void Environment::define_function(const Expression& signature, const Expression& body) {
  functions_[signature.name] = {signature, body};
}

bool Environment::is_defined(const std::string& name) const {
  return variables_.contains(name) || functions_.contains(name);
}

void Environment::bind(const Expression& pattern, const Value& value) {
  if (pattern.kind == Kind::Variable) return define(pattern.name, value);
  if (pattern.kind != Kind::Tuple || value.items().size() != pattern.operands.size()) {
    fail("The loop's variables do not match the items of its list.");
  }
  budget_.spend(static_cast<double>(pattern.operands.size()));
  for (std::size_t i = 0; i < pattern.operands.size(); ++i)
    bind(pattern.operands[i], value.items()[i]);
}

Value Environment::look_up(const std::string& name) const {
  const auto found = variables_.find(name);
  if (found != variables_.end()) return found->second;
  std::vector<std::string> names;
  names.reserve(variables_.size());
  for (const auto& variable : variables_) names.push_back(variable.first);
  fail(join("Unknown macro variable '", name, "'.", suggestion(name, names),
            " Give it a value with @#define or --define."));
}

std::string Environment::evaluate_to_text(const Expression& expression) {
  const Value value = evaluate(expression);
  budget_.spend(value.weight());
  return value.to_text();
}

std::vector<Value> Environment::evaluate_operands(const Expression& expression, std::size_t first) {
  std::vector<Value> values;
  for (std::size_t i = first; i < expression.operands.size(); ++i) {
    values.push_back(evaluate(expression.operands[i]));
  }
  return values;
}

Value Environment::evaluate(const Expression& expression) {
  // Function calls multiply the depth of expressions, which the reader limits only one by one.
  const NestingLevel level(depth_);
  if (depth_ > 4 * limits::nesting) fail_limit(NestingLevel::complaint());
  budget_.spend(1);
  switch (expression.kind) {
    case Kind::Literal:
      return expression.value;
    case Kind::Variable:
      return look_up(expression.name);
    case Kind::Call:
      return call(expression);
    case Kind::Array:
      return Value::collection(Type::Array, evaluate_operands(expression));
    case Kind::Tuple:
      return Value::collection(Type::Tuple, evaluate_operands(expression));
    case Kind::Prefix:
      return evaluate_prefix(expression);
    case Kind::Chain:
      return evaluate_chain(expression);
    case Kind::Comprehension:
      return evaluate_comprehension(expression);
    case Kind::Subscript: {
      const Value whole = evaluate(expression.operands.front());
      return subscript(whole, evaluate_operands(expression, 1), budget_);
    }
    case Kind::Range: {
      const std::vector<Value> parts = evaluate_operands(expression);
      return make_range(parts.front().number(), parts.size() == 3 ? parts[1].number() : 1,
                        parts.back().number(), budget_);
    }
  }
  return {};
}

Value Environment::evaluate_prefix(const Expression& expression) {
  const Value operand = evaluate(expression.operands.front());
  if (expression.name == "!") return Value::boolean(!operand.is_true());
  if (expression.name == "-") return Value::real(-operand.number());
  if (expression.name == "+") return Value::real(operand.number());
  budget_.spend(operand.weight());
  return cast(expression.name, operand);
}

Value Environment::evaluate_chain(const Expression& chain) {
  Value result = evaluate(chain.operands.front());
  for (std::size_t i = 0; i < chain.operators.size(); ++i) {
    const std::string_view op = chain.operators[i];
    if (op == "&&" || op == "||") {
      if (result.is_true() == (op == "||")) return Value::boolean(op == "||");
      result = Value::boolean(evaluate(chain.operands[i + 1]).is_true());
    } else {
      result = combine(op, result, evaluate(chain.operands[i + 1]), budget_);
    }
  }
  return result;
}

Value Environment::evaluate_comprehension(const Expression& comprehension) {
  const std::vector<Expression>& parts = comprehension.operands;
  const Value list = evaluate(parts[2]);
  std::vector<Value> items;
  for (const Value& item : list.items()) {
    bind(parts[1], item);
    if (parts.size() == 3 || evaluate(parts[3]).is_true()) items.push_back(evaluate(parts[0]));
  }
  return Value::collection(Type::Array, std::move(items));
}

Value Environment::call(const Expression& expression) {
  if (expression.name == "defined" && expression.operands.size() == 1) {
    return Value::boolean(is_defined(expression.operands.front().name));
  }
  const std::vector<Value> arguments = evaluate_operands(expression);
  const auto found = functions_.find(expression.name);
  if (found == functions_.end()) {
    if (expression.name == "sum" && !arguments.empty()) budget_.spend(arguments.front().weight());
    return call_built_in(expression.name, arguments);
  }
  const NestingLevel level(calls_);
  if (level.too_deep()) fail_limit(NestingLevel::complaint());
  const std::vector<Expression>& formals = found->second.signature.operands;
  if (arguments.size() != formals.size()) {
    fail(join(expression.name, " takes ", count_of(formals.size(), "argument"), "."));
  }
  // The arguments hide variables of the same name until the call returns.
  std::map<std::string, Value> hidden;
  for (const Expression& formal : formals) hidden.insert(variables_.extract(formal.name));
  for (std::size_t i = 0; i < formals.size(); ++i) define(formals[i].name, arguments[i]);
  Value result = evaluate(found->second.body);
  for (const Expression& formal : formals) variables_.erase(formal.name);
  variables_.merge(hidden);
  return result;
}

}  // namespace ballast::engine::macro
