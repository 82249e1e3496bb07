#include "engine/language/formula.hpp"

#include <utility>

#include "engine/text.hpp"

namespace ballast::engine {
namespace {

using Kind = Formula::Kind;

struct BinaryOperator {
  std::string_view spelling;
  Op op;
  int dynare_level;  // higher binds tighter; -1 where the dialect lacks the operator
  int matlab_level;
};

constexpr int range_level = 5;
constexpr BinaryOperator binary_operators[] = {
    {"+", Op::Add, 6, 6},
    {"-", Op::Subtract, 6, 6},
    {"*", Op::Multiply, 7, 7},
    {"/", Op::Divide, 7, 7},
    {".*", Op::Multiply, -1, 7},
    {"./", Op::Divide, -1, 7},
    {":", Op::Add, -1, range_level},
    {"<", Op::Less, 4, 4},
    {"<=", Op::LessEqual, 4, 4},
    {">", Op::Greater, 4, 4},
    {">=", Op::GreaterEqual, 4, 4},
    {"==", Op::Equal, 3, 4},
    {"!=", Op::NotEqual, 3, 4},
    {"~=", Op::NotEqual, -1, 4},
    {"&", Op::LogicalAnd, -1, 3},
    {"|", Op::LogicalOr, -1, 2},
    {"&&", Op::LogicalAnd, -1, 1},
    {"||", Op::LogicalOr, -1, 0},
};

class FormulaParser {
 public:
  FormulaParser(Lexer& lexer, SymbolTable& symbols)
      : lexer_(lexer), symbols_(symbols), is_matlab_(lexer.dialect() == Dialect::Matlab) {}

  Formula expression(bool in_list = false) {
    const bool outer = std::exchange(in_list_, in_list);
    Formula result = binary(0);
    in_list_ = outer;
    return result;
  }

 private:
  struct Pending {
    int level = -1;
    Op op = Op::Add;
  };

  Formula node(Kind kind, Offset offset) const {
    return {.kind = kind, .dialect = lexer_.dialect(), .offset = offset};
  }

  Formula wrap(Kind kind, Formula first) const {
    Formula result = node(kind, first.offset);
    result.operands.push_back(std::move(first));
    return result;
  }

  Pending next_operator() {
    const std::string_view text = lexer_.peek().text;
    // In a list, `1 -2` is two items and `1 - 2` is one.
    if (in_list_ && (text == "-" || text == "+") && lexer_.space_before() &&
        (!lexer_.space_after() || !is_matlab_)) {
      return {};
    }
    for (const BinaryOperator& each : binary_operators) {
      if (each.spelling == text)
        return {is_matlab_ ? each.matlab_level : each.dynare_level, each.op};
    }
    return {};
  }

  Formula binary(int level) {
    Formula left = signed_term(false);
    for (Pending next = next_operator(); next.level >= level;) {
      const int chain_level = next.level;
      left = wrap(chain_level == range_level ? Kind::Range : Kind::Chain, std::move(left));
      for (; next.level == chain_level; next = next_operator()) {
        if (is_one_of(lexer_.take().text, "* /")) left.is_algebra = true;
        left.ops.push_back(next.op);
        left.operands.push_back(binary(chain_level + 1));
      }
      if (left.kind == Kind::Range && left.operands.size() > 3)
        lexer_.fail_expected("two colons at most");
    }
    return left;
  }

  // A sign binds more loosely than a power, so -a^2 is -(a^2), yet a^-2 needs no brackets.
  Formula signed_term(bool is_exponent) {
    const NestingLevel level(depth_);
    const Token token = lexer_.peek();
    if (level.too_deep())
      lexer_.source().fail(ErrorKind::Limit, token.offset, NestingLevel::complaint());
    const bool is_not = is_matlab_ && (token.text == "~" || token.text == "!");
    if (token.text != "-" && token.text != "+" && !is_not) return is_exponent ? primary() : power();
    lexer_.take();
    // Dynare reads a^-b^c as a^(-(b^c)), and MATLAB as (a^-b)^c.
    Formula operand = signed_term(is_exponent && is_matlab_);
    if (token.text == "+") return operand;
    Formula result = wrap(Kind::Unary, std::move(operand));
    result.offset = token.offset;
    result.ops.push_back(is_not ? Op::LogicalNot : Op::Negate);
    return result;
  }

  Formula power() {
    Formula base = primary();
    const auto at_power = [&] {
      return lexer_.next_is("^") || (is_matlab_ && lexer_.next_is(".^"));
    };
    if (!at_power()) return base;
    Formula result = wrap(Kind::Chain, std::move(base));
    while (at_power()) {
      if (lexer_.next_is("^")) result.is_algebra = true;
      const Offset offset = lexer_.take().offset;
      if (!is_matlab_ && !result.ops.empty()) {
        lexer_.source().fail(
            ErrorKind::Syntax, offset,
            "a^b^c is ambiguous, and Dynare refuses it. Write (a^b)^c or a^(b^c).");
      }
      result.ops.push_back(Op::Power);
      // An exponent is not a level of nesting of its own.
      --depth_;
      result.operands.push_back(signed_term(true));
      ++depth_;
    }
    return result;
  }

  Formula primary() {
    const Token token = lexer_.peek();
    Formula result = node(Kind::Opaque, token.offset);
    if (token.kind == Token::Kind::Number) {
      result.kind = Kind::Number;
      result.value = lexer_.take().value;
    } else if (token.kind == Token::Kind::Name) {
      result = named();
    } else if (token.kind == Token::Kind::String) {
      if (const std::optional<SymbolId> id = symbols_.find(lexer_.take().unquoted())) {
        result.kind = Kind::Text;
        result.symbol = *id;
      }
    } else if (lexer_.accept("(")) {
      result = expression();
      close_bracket(token);
    } else if (is_matlab_ && lexer_.accept("[")) {
      result = list(token.offset);
    } else {
      lexer_.fail_expected("a number, a name or '('");
    }
    if (is_matlab_ && lexer_.accept("'")) return wrap(Kind::Transpose, std::move(result));
    return result;
  }

  void close_bracket(const Token& opener) {
    if (lexer_.next_is(";") || lexer_.next_is("=")) {
      lexer_.source().fail(ErrorKind::Syntax, opener.offset, "This '(' is never closed by ')'.");
    }
    lexer_.expect(")");
  }

  Formula named() {
    const Token name = lexer_.take();
    Formula result = node(Kind::Name, name.offset);
    result.symbol = symbols_.intern(name.text);
    if (!is_matlab_ && lexer_.accept("|")) declare_on_the_fly(result);
    if (!lexer_.next_is("(") || (in_list_ && lexer_.space_before())) return result;
    Token opener = lexer_.take();
    if (name.text == "get_param_by_name" && lexer_.peek().kind == Token::Kind::String) {
      result.dialect = Dialect::Dynare;
      result.symbol = symbols_.intern(lexer_.take().unquoted());
      close_bracket(opener);
      return result;
    }
    result.kind = Kind::Call;
    if (!is_matlab_ && name.is_keyword("expectation")) {
      result.kind = Kind::Expectation;
      result.value = lexer_.expect_integer();
      close_bracket(opener);
      opener = lexer_.peek();
      lexer_.expect("(");
    }
    do {
      const bool is_all = is_matlab_ && lexer_.accept(":");
      result.operands.push_back(is_all ? node(Kind::Range, name.offset) : expression());
    } while (result.kind == Kind::Call && lexer_.accept(","));
    close_bracket(opener);
    return result;
  }

  void declare_on_the_fly(const Formula& name) {
    if (!is_one_of(lexer_.peek().text, "e x p")) lexer_.fail_expected("e, x or p after '|'");
    const char letter = lexer_.take().text.front();
    if (symbols_[name.symbol].kind != Symbol::Kind::Undeclared) return;
    symbols_.declare(name.symbol,
                     letter == 'e'   ? Symbol::Kind::Variable
                     : letter == 'x' ? Symbol::Kind::Shock
                                     : Symbol::Kind::Parameter,
                     name.offset);
  }

  Formula list(Offset offset) {
    Formula result = node(Kind::Rows, offset);
    const std::string_view text = lexer_.source().text();
    for (Offset end = offset; !lexer_.accept("]");) {
      const std::string_view between = text.substr(end, lexer_.peek().offset - end);
      if (end == offset || between.find_first_of(";\n") < between.find("..."))
        result.operands.push_back(node(Kind::List, offset));
      result.operands.back().operands.push_back(expression(true));
      end = lexer_.taken_until();
      if (!lexer_.accept(",")) lexer_.accept(";");
    }
    return result;
  }

  Lexer& lexer_;
  SymbolTable& symbols_;
  bool is_matlab_;
  bool in_list_ = false;
  std::size_t depth_ = 0;
};

}  // namespace

Formula parse_formula(Lexer& lexer, SymbolTable& symbols) {
  return FormulaParser(lexer, symbols).expression();
}

Formula parse_list_item(Lexer& lexer, SymbolTable& symbols) {
  return FormulaParser(lexer, symbols).expression(true);
}

Formula parse_matlab_head(const Source& source, Offset begin, Offset& end, SymbolTable& symbols) {
  Lexer lexer(source, begin, end, Dialect::Matlab);
  try {
    Formula formula = parse_formula(lexer, symbols);
    lexer.accept(")");  // of `for (i = 1:3)`
    if (lexer.peek().kind == Token::Kind::Name) end = lexer.peek().offset;
    if (lexer.peek().offset == end) return formula;
  } catch (const Error& error) {
    if (error.kind() != ErrorKind::Syntax) throw;
  }
  return {.offset = begin};
}

Formula parse_matlab_formula(const Source& source, Offset begin, Offset end, SymbolTable& symbols) {
  Offset reached = end;
  Formula formula = parse_matlab_head(source, begin, reached, symbols);
  if (reached == end) return formula;
  return {.offset = begin};
}

}  // namespace ballast::engine
