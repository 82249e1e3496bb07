#include "engine/macro/value.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "engine/error.hpp"
#include "engine/limits.hpp"
#include "engine/text.hpp"

namespace ballast::engine::macro {
namespace {

using Type = Value::Type;

// A stored item is several words long, so it is charged as several steps.
constexpr double item_cost = 4;

Value array_of(std::vector<Value> items) {
  return Value::collection(Type::Array, std::move(items));
}

bool contains(const std::vector<Value>& items, const Value& item) {
  return std::find(items.begin(), items.end(), item) != items.end();
}

Value cartesian_product(const Value& left, const Value& right, Budget& budget) {
  budget.spend(4 * item_cost * left.weight() * right.weight());
  std::vector<Value> tuples;
  for (const Value& a : left.items()) {
    for (const Value& b : right.items()) {
      std::vector<Value> parts;
      for (const Value* part : {&a, &b}) {
        if (part->type() == Type::Tuple) {
          parts.insert(parts.end(), part->items().begin(), part->items().end());
        } else {
          parts.push_back(*part);
        }
      }
      tuples.push_back(Value::collection(Type::Tuple, std::move(parts)));
    }
  }
  return array_of(std::move(tuples));
}

std::optional<Value> combine_arrays(std::string_view op, const Value& left, const Value& right,
                                    Budget& budget) {
  if (op == "^") {
    Value power = left;
    for (std::size_t i = 1; static_cast<double>(i) < right.number(); ++i) {
      power = cartesian_product(power, left, budget);
    }
    return power;
  }
  if (op == "*") return cartesian_product(left, right, budget);
  if (!is_one_of(op, "+ | - &")) return std::nullopt;
  if (op != "+")
    budget.spend(left.weight() * right.weight() +
                 (op == "|" ? right.weight() * right.weight() : 0));
  std::vector<Value> items;
  if (op == "+" || op == "|") {
    items = left.items();
    for (const Value& item : right.items()) {
      if (op == "+" || !contains(items, item)) items.push_back(item);
    }
  } else {
    for (const Value& item : left.items()) {
      if (contains(right.items(), item) == (op == "&")) items.push_back(item);
    }
  }
  return array_of(std::move(items));
}

template <typename T>
std::optional<Value> compare(std::string_view op, const T& a, const T& b) {
  if (op == "<") return Value::boolean(a < b);
  if (op == ">") return Value::boolean(a > b);
  if (op == "<=") return Value::boolean(a <= b);
  if (op == ">=") return Value::boolean(a >= b);
  return std::nullopt;
}

std::optional<Value> combine_numbers(std::string_view op, double a, double b) {
  if (op == "+") return Value::real(a + b);
  if (op == "-") return Value::real(a - b);
  if (op == "*") return Value::real(a * b);
  if (op == "/") return Value::real(a / b);
  if (op == "^") return Value::real(std::pow(a, b));
  return compare(op, a, b);
}

double read_number(std::string_view text) {
  const bool negative = text.starts_with('-');
  const std::string_view digits = text.substr(negative ? 1 : 0);
  const ScannedNumber scanned = scan_number(digits);
  if (digits.empty() || scanned.length != digits.size()) {
    fail(join("\"", excerpt(text), "\" is not a number."));
  }
  return negative ? -scanned.value : scanned.value;
}

}  // namespace

void fail(const std::string& message) {
  throw Error(ErrorKind::Macro, message);
}

void fail_limit(const std::string& message) {
  throw Error(ErrorKind::Limit, message);
}

void Budget::spend(double steps) {
  spent_ += steps;
  if (!(spent_ <= limits::macro_steps)) {
    fail_limit(
        "Macro expansion passes the limit of 20 million steps, or 10 MB of text. Look for a very "
        "long loop or list.");
  }
}

Value Value::boolean(bool value) {
  Value result = real(value ? 1 : 0);
  result.type_ = Type::Boolean;
  return result;
}

Value Value::real(double value) {
  Value result;
  result.number_ = value;
  return result;
}

Value Value::string(std::string text) {
  Value result;
  result.type_ = Type::String;
  const double weight = 1 + static_cast<double>(text.size()) / 4;
  result.contents_ =
      std::make_shared<Contents>(Contents{.text = std::move(text), .weight = weight});
  return result;
}

Value Value::collection(Type type, std::vector<Value> items) {
  Contents contents{.items = std::move(items)};
  for (const Value& item : contents.items) {
    contents.weight += item.weight();
    if (item.contents_) contents.depth = std::max(contents.depth, item.contents_->depth + 1);
  }
  if (contents.depth > limits::nesting) fail_limit(NestingLevel::complaint());
  Value result;
  result.type_ = type;
  result.contents_ = std::make_shared<Contents>(std::move(contents));
  return result;
}

void Value::fail_type(std::string_view wanted) const {
  const char* found = is_number() ? "a number" : type_ == Type::String ? "a string" : "a list";
  fail(join("Expected ", wanted, " in this macro expression, but found ", found, "."));
}

double Value::number() const {
  if (!is_number()) fail_type("a number");
  return number_;
}

const std::string& Value::text() const {
  if (type_ != Type::String) fail_type("a string");
  return contents_->text;
}

const std::vector<Value>& Value::items() const {
  if (!is_collection()) fail_type("a list");
  return contents_->items;
}

std::string Value::to_text() const {
  if (type_ == Type::Boolean) return is_true() ? "true" : "false";
  if (type_ == Type::Real) return format_number(number_, 15);
  if (type_ == Type::String) return text();
  std::string result = type_ == Type::Array ? "[" : "(";
  for (const Value& item : items()) {
    if (&item != &items().front()) result += ", ";
    result += item.to_text();
  }
  return result + (type_ == Type::Array ? "]" : ")");
}

bool Value::operator==(const Value& other) const {
  // As in Dynare, true == 1 is false.
  if (type_ != other.type_) return false;
  if (is_number()) return number_ == other.number_;
  return type_ == Type::String ? text() == other.text() : items() == other.items();
}

Value combine(std::string_view op, const Value& left, const Value& right, Budget& budget) {
  budget.spend(left.weight() + right.weight());
  if (op == "==") return Value::boolean(left == right);
  if (op == "!=") return Value::boolean(!(left == right));
  if (op == "in") return Value::boolean(contains(right.items(), left));
  std::optional<Value> result;
  if (left.type() == Type::Array) {
    result = combine_arrays(op, left, right, budget);
  } else if (left.type() == Type::String) {
    result = op == "+" ? Value::string(left.text() + right.text())
                       : compare(op, left.text(), right.text());
  } else {
    result = combine_numbers(op, left.number(), right.number());
  }
  if (!result) fail(join("'", op, "' does not apply to these macro values."));
  return *result;
}

Value make_range(double first, double step, double last, Budget& budget) {
  if (step == 0) fail("A range cannot have a step of zero.");
  const double count = std::max(std::floor((last - first) / step + 1e-10) + 1, 0.0);
  budget.spend(item_cost * count);
  std::vector<Value> items(static_cast<std::size_t>(count));
  for (Value& item : items) item = Value::real(std::exchange(first, first + step));
  return array_of(std::move(items));
}

Value subscript(const Value& whole, const std::vector<Value>& indices, Budget& budget) {
  const bool is_string = whole.type() == Type::String;
  const std::size_t size = is_string ? whole.text().size() : whole.items().size();
  std::string text;
  std::vector<Value> items;
  const auto take = [&](const Value& index) {
    const double position = index.number();
    if (!(position >= 1 && position <= static_cast<double>(size)) ||
        position != std::floor(position)) {
      fail(join("Index ", format_number(position), " is outside 1 to ", size, "."));
    }
    budget.spend(item_cost);
    if (is_string) {
      text += whole.text()[static_cast<std::size_t>(position) - 1];
    } else {
      items.push_back(whole.items()[static_cast<std::size_t>(position) - 1]);
    }
  };
  for (const Value& index : indices) {
    if (index.is_collection()) {
      for (const Value& each : index.items()) take(each);
    } else {
      take(index);
    }
  }
  if (is_string) return Value::string(std::move(text));
  return items.size() == 1 ? items.front() : array_of(std::move(items));
}

Value cast(std::string_view type, const Value& value) {
  if (type == "string") return Value::string(value.to_text());
  if (type == "array" || type == "tuple") {
    return Value::collection(type == "array" ? Type::Array : Type::Tuple,
                             value.is_collection() ? value.items() : std::vector{value});
  }
  if (value.is_collection()) {
    if (value.items().size() != 1) fail(join("Only a list of one item can be cast to ", type, "."));
    return cast(type, value.items().front());
  }
  if (type == "bool" && !value.is_number() && is_one_of(lower_case(value.text()), "true false")) {
    return Value::boolean(lower_case(value.text()) == "true");
  }
  const double number = value.is_number() ? value.number() : read_number(trim(value.text()));
  return type == "bool" ? Value::boolean(number != 0) : Value::real(number);
}

}  // namespace ballast::engine::macro
