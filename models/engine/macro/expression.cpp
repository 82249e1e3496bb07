#include "engine/macro/expression.hpp"

#include <algorithm>
#include <utility>

#include "engine/error.hpp"
#include "engine/text.hpp"

namespace ballast::engine::macro {
namespace {

using Kind = Expression::Kind;

struct BinaryOperator {
  std::string_view spelling;
  std::size_t level;  // higher binds tighter
};

constexpr BinaryOperator binary_operators[] = {
    {"||", 0}, {"&&", 1}, {"==", 2}, {"!=", 2}, {"<", 3}, {">", 3}, {"<=", 3}, {">=", 3},
    {"in", 4}, {":", 5},  {"|", 6},  {"&", 7},  {"+", 8}, {"-", 8}, {"*", 9},  {"/", 9},
};

const BinaryOperator* find_binary(std::string_view token) {
  for (const BinaryOperator& op : binary_operators) {
    if (op.spelling == token) return &op;
  }
  return nullptr;
}

Expression wrap(Kind kind, Expression first) {
  Expression result{.kind = kind};
  result.operands.push_back(std::move(first));
  return result;
}

}  // namespace

std::string_view ExpressionReader::peek() {
  while (!rest_.empty() && is_blank(rest_.front())) rest_.remove_prefix(1);
  if (rest_.empty() || rest_.starts_with("//") || rest_.starts_with('%')) return {};
  if (rest_.starts_with("/*")) return {};
  std::size_t length = scan_number(rest_).length;
  if (is_name_start(rest_.front())) {
    while (length < rest_.size() && is_name_part(rest_[length])) ++length;
  } else if (rest_.front() == '"') {
    length = rest_.find('"', 1);
    if (length++ == std::string_view::npos) fail("This macro string has no closing quote.");
  } else if (length == 0) {
    length = is_one_of(rest_.substr(0, 2), "|| && == != <= >=") ? 2 : 1;
  }
  return rest_.substr(0, length);
}

bool ExpressionReader::accept(std::string_view token) {
  if (peek() != token) return false;
  rest_.remove_prefix(token.size());
  return true;
}

void ExpressionReader::fail_expected(std::string_view wanted) {
  fail(join("Expected ", wanted, " in this macro expression, but found ",
            at_end() ? "the end of the line" : join("'", excerpt(rest_), "'"), "."));
}

void ExpressionReader::expect(std::string_view token) {
  if (!accept(token)) fail_expected(join("'", token, "'"));
}

bool ExpressionReader::at_end() {
  return peek().empty();
}

void ExpressionReader::expect_end() {
  accept(";");
  if (!at_end()) fail_expected("the end of the line");
}

std::string ExpressionReader::name() {
  const std::string_view token = peek();
  if (token.empty() || !is_name_start(token.front())) fail_expected("a name");
  accept(token);
  return std::string(token);
}

Expression ExpressionReader::pattern() {
  if (!accept("(")) return {.kind = Kind::Variable, .name = name()};
  Expression tuple{.kind = Kind::Tuple};
  do {
    tuple.operands.push_back({.kind = Kind::Variable, .name = name()});
  } while (accept(","));
  expect(")");
  return tuple;
}

Expression ExpressionReader::expression() {
  return binary(0);
}

Expression ExpressionReader::binary(std::size_t level) {
  Expression left = prefixed();
  for (const BinaryOperator* op = find_binary(peek()); op != nullptr && op->level >= level;) {
    const std::size_t chain_level = op->level;
    left = wrap(op->spelling == ":" ? Kind::Range : Kind::Chain, std::move(left));
    for (; op != nullptr && op->level == chain_level; op = find_binary(peek())) {
      accept(op->spelling);
      left.operators.push_back(op->spelling);
      left.operands.push_back(binary(chain_level + 1));
    }
    if (left.kind == Kind::Range && left.operands.size() > 3)
      fail("A range has at most two colons.");
  }
  return left;
}

Expression ExpressionReader::prefixed() {
  const NestingLevel level(depth_);
  if (level.too_deep()) fail_limit(NestingLevel::complaint());
  const std::string_view start = rest_;
  std::string_view prefix = peek();
  if (is_one_of(prefix, "- + !")) {
    accept(prefix);
  } else if (!(accept("(") && is_one_of(prefix = peek(), "bool real string tuple array") &&
               accept(prefix) && accept(")"))) {
    rest_ = start;
    Expression base = subscripted();
    if (!accept("^")) return base;
    Expression power = wrap(Kind::Chain, std::move(base));
    power.operators.emplace_back("^");
    power.operands.push_back(prefixed());
    return power;
  }
  Expression result = wrap(Kind::Prefix, prefixed());
  result.name = prefix;
  return result;
}

Expression ExpressionReader::subscripted() {
  Expression result = primary();
  const std::size_t outer_depth = depth_;
  while (accept("[")) {
    ++depth_;
    result = wrap(Kind::Subscript, std::move(result));
    result.operands.push_back(expression());
    read_list(result.operands, "]");
  }
  depth_ = outer_depth;
  return result;
}

// Reads whatever follows a list's first item.
void ExpressionReader::read_list(std::vector<Expression>& items, std::string_view closer) {
  while (accept(",") && peek() != closer) items.push_back(expression());
  expect(closer);
}

Expression ExpressionReader::primary() {
  const std::string_view token = peek();
  if (token.empty()) fail_expected("a value");
  if (accept("[")) return bracketed();
  if (accept("(")) {
    Expression first = expression();
    if (accept(")")) return first;
    Expression tuple = wrap(Kind::Tuple, std::move(first));
    read_list(tuple.operands, ")");
    return tuple;
  }
  if (const ScannedNumber number = scan_number(token); number.length > 0) {
    accept(token);
    return {.value = Value::real(number.value)};
  }
  if (token.front() == '"') {
    accept(token);
    return {.value = Value::string(std::string(token.substr(1, token.size() - 2)))};
  }
  if (!is_name_start(token.front())) fail_expected("a value");
  Expression result{.kind = Kind::Variable, .name = name()};
  if (is_one_of(result.name, "true false")) return {.value = Value::boolean(result.name == "true")};
  if (accept("(")) {
    result.kind = Kind::Call;
    if (peek() != ")") result.operands.push_back(expression());
    read_list(result.operands, ")");
  }
  return result;
}

Expression ExpressionReader::bracketed() {
  if (accept("]")) return {.kind = Kind::Array};
  Expression result = wrap(Kind::Array, expression());
  if (accept("for")) {
    result.operands.push_back(pattern());
    expect("in");
    result.operands.push_back(expression());
  } else if (peek() == "when") {
    // [i in list when condition] is short for [i for i in list when condition].
    const Expression membership = std::move(result.operands.front());
    if (membership.operators != std::vector<std::string_view>{"in"}) fail_expected("'for'");
    result.operands = {membership.operands[0], membership.operands[0], membership.operands[1]};
  } else {
    read_list(result.operands, "]");
    return result;
  }
  result.kind = Kind::Comprehension;
  if (accept("when")) result.operands.push_back(expression());
  expect("]");
  return result;
}

}  // namespace ballast::engine::macro
