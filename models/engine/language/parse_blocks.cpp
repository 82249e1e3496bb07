// The blocks that run to `end;`.
#include <cmath>
#include <utility>

#include "engine/language/parser.hpp"
#include "engine/limits.hpp"
#include "engine/text.hpp"

namespace ballast::engine {

bool Parser::at_block_end(std::string_view keyword, Offset opened_at) {
  while (lexer_.accept(";")) {
  }
  if (lexer_.peek().kind == Token::Kind::End) {
    fail(ErrorKind::Syntax, opened_at, join("This ", keyword, " block is never closed by 'end;'."));
  }
  if (!lexer_.accept_keyword("end")) return false;
  lexer_.expect(";");
  return true;
}

void Parser::parse_model(Offset at) {
  for (const Option& option : parse_options()) {
    if (option.name == "linear") {
      program_.is_linear = true;
    } else if (option.name == "differentiate_forward_vars") {
      fail(ErrorKind::Unsupported, option.offset,
           "model(differentiate_forward_vars) is not supported: it changes the terminal "
           "conditions.");
    } else if (!is_one_of(option.name,
                          "use_dll block bytecode cutoff mfs static_mfs no_static "
                          "parallel_local_files balanced_growth_test_tol linear_decomposition")) {
      fail(ErrorKind::Syntax, option.offset,
           join("model has no option '", option.name, "'.", suggestion(option.name, {"linear"})));
    }
  }
  lexer_.expect(";");
  if (!program_.model_at) program_.model_at = at;
  while (!at_block_end("model", at)) {
    Equation equation;
    while (lexer_.accept("[")) parse_tags(equation);
    equation.offset = lexer_.peek().offset;
    if (lexer_.accept("#")) {
      equation.local = parse_name().symbol;
      lexer_.expect("=");
    }
    equation.left = formula();
    if (!equation.local && lexer_.accept("=")) equation.right = formula();
    equation.end = lexer_.taken_until();
    lexer_.expect(";");
    program_.equations.push_back(std::move(equation));
  }
}

void Parser::parse_tags(Equation& equation) {
  do {
    const Token key = lexer_.expect_name();
    if (key.is_keyword("static")) equation.use = Equation::Use::StaticOnly;
    if (key.is_keyword("dynamic")) equation.use = Equation::Use::DynamicOnly;
    if (!lexer_.accept("=")) continue;
    if (lexer_.peek().kind != Token::Kind::String) lexer_.fail_expected("text in quotes");
    const Token value = lexer_.take();
    const Token name{Token::Kind::Name, value.unquoted(), value.offset + 1};
    if (key.is_keyword("name")) equation.name = name.text;
    if (key.is_keyword("mcp")) equation.bound = parse_bound(value);
    if (key.is_keyword("endogenous")) declare(name, Symbol::Kind::Variable);
    if (key.is_keyword("exogenous")) declare(name, Symbol::Kind::Shock);
    if (key.is_keyword("parameter")) declare(name, Symbol::Kind::Parameter);
    if (key.is_keyword("bind") || key.is_keyword("relax")) {
      throw Error(ErrorKind::Unsupported,
                  "The bind and relax tags of occbin are not supported. Use max, min or an mcp tag "
                  "with perfect_foresight_solver.",
                  program_.source.locate(key.offset), "occbin");
    }
  } while (lexer_.accept(","));
  lexer_.expect("]");
}

Bound Parser::parse_bound(const Token& tag) {
  Lexer inner(program_.source, tag.offset + 1, tag.end() - 1, Dialect::Dynare);
  const Token name = inner.expect_name();
  if (!is_one_of(inner.peek().text, "> >= < <="))
    inner.fail_expected("'>' or '<', as in mcp = 'r > 0'");
  const bool is_lower = inner.take().text.front() == '>';
  Bound bound{name_formula(name.text, name.offset), is_lower,
              parse_formula(inner, program_.symbols)};
  if (inner.peek().kind != Token::Kind::End) inner.fail_expected("the end of the mcp tag");
  return bound;
}

void Parser::parse_steady_state_model(Offset at) {
  lexer_.expect(";");
  if (!program_.steady_state_model_at) program_.steady_state_model_at = at;
  while (!at_block_end("steady_state_model", at)) {
    // [a, b] = f(...) takes several values from a MATLAB function.
    std::vector<Formula> targets;
    const bool is_multiple = lexer_.accept("[");
    do {
      targets.push_back(parse_name());
      if (is_multiple) lexer_.accept(",");
    } while (is_multiple && !lexer_.accept("]"));
    lexer_.expect("=");
    Formula value = formula();
    if (targets.size() > 1) value = {.offset = value.offset};
    lexer_.expect(";");
    for (const Formula& target : targets)
      program_.steady_state_model.push_back({target.offset, target.symbol, value});
  }
}

int Parser::learnt_in(const Option& option) const {
  const double period = option.value.kind == Formula::Kind::Number ? option.value.value : 0;
  if (period < 1 || period > limits::periods || period != std::floor(period)) {
    fail(ErrorKind::Model, option.offset,
         join("learnt_in must be a whole number from 1 to ", limits::periods, "."));
  }
  return static_cast<int>(period);
}

ValuesBlock Parser::parse_values(const std::string& keyword, Offset at) {
  using Kind = ValuesBlock::Kind;
  ValuesBlock block{.kind = keyword == "initval"  ? Kind::Initval
                            : keyword == "endval" ? Kind::Endval
                                                  : Kind::Histval};
  for (const Option& option : parse_options()) {
    if (option.name == "all_values_required") {
      block.all_values_required = true;
    } else if (option.name == "learnt_in" && block.kind == Kind::Endval) {
      block.learnt_in = learnt_in(option);
    } else {
      fail(ErrorKind::Syntax, option.offset, join(keyword, " has no option '", option.name, "'."));
    }
  }
  lexer_.expect(";");
  while (!at_block_end(keyword, at)) {
    const Formula name = parse_name();
    ValuesBlock::Entry entry;
    if (block.kind == Kind::Histval) {
      lexer_.expect("(");
      entry.period = lexer_.expect_integer();
      lexer_.expect(")");
      if (entry.period > 0)
        fail(ErrorKind::Model, name.offset, "histval sets the past: use period 0 or earlier.");
    } else if (block.kind == Kind::Endval) {
      entry.change = lexer_.accept("+")   ? Change::Add
                     : lexer_.accept("*") ? Change::Multiply
                                          : Change::Set;
    }
    lexer_.expect("=");
    entry.assignment = {name.offset, name.symbol, formula()};
    lexer_.expect(";");
    block.entries.push_back(std::move(entry));
  }
  return block;
}

ShocksBlock Parser::parse_shocks(const std::string& keyword, Offset at) {
  using Kind = ShocksBlock::Moment::Kind;
  ShocksBlock block;
  for (const Option& option : parse_options()) {
    if (option.name == "overwrite") {
      block.overwrite = true;
    } else if (option.name == "surprise") {
      block.is_surprise = true;
    } else if (option.name == "learnt_in") {
      block.learnt_in = learnt_in(option);
    } else {
      fail(ErrorKind::Syntax, option.offset, join(keyword, " has no option '", option.name, "'."));
    }
  }
  lexer_.expect(";");
  while (!at_block_end(keyword, at)) {
    const bool is_correlation = lexer_.accept_keyword("corr");
    if (!is_correlation && !lexer_.accept_keyword("var"))
      lexer_.fail_expected("'var', 'corr' or 'end'");
    const Formula first = parse_name();
    if (is_correlation || !lexer_.accept(";")) {
      const bool is_pair = lexer_.accept(",");
      if (is_correlation && !is_pair) lexer_.fail_expected("','");
      const Formula second = is_pair ? parse_name() : first;
      if (!lexer_.accept("=")) lexer_.fail_expected(is_pair ? "'='" : "';'");
      block.moments.push_back(
          {is_correlation ? Kind::Correlation : Kind::Covariance, first, second, formula()});
    } else if (lexer_.accept_keyword("stderr")) {
      block.moments.push_back({Kind::Deviation, first, first, formula()});
    } else if (lexer_.accept_keyword("periods")) {
      parse_spells(first, keyword == "mshocks" ? Change::Multiply : Change::Set, block);
    } else {
      lexer_.fail_expected("'stderr' or 'periods'");
    }
    lexer_.expect(";");
  }
  return block;
}

void Parser::parse_spells(const Formula& shock, Change change, ShocksBlock& block) {
  const std::size_t begin = block.spells.size();
  do {
    const Offset at = lexer_.peek().offset;
    const int first = lexer_.expect_integer();
    const int last = lexer_.accept(":") ? lexer_.expect_integer() : first;
    if (first < 0 || last < first)
      fail(ErrorKind::Model, at, "Periods must run forwards from 0 or later.");
    if (last > static_cast<int>(limits::periods))
      fail(ErrorKind::Limit, at, "This is past the limit of 5,000 periods.");
    block.spells.push_back({shock, first, last});
    lexer_.accept(",");
  } while (!lexer_.accept(";"));

  const Offset at = lexer_.peek().offset;
  if (lexer_.accept_keyword("add")) {
    change = Change::Add;
  } else if (lexer_.accept_keyword("multiply")) {
    change = Change::Multiply;
  } else if (!lexer_.accept_keyword("values")) {
    lexer_.fail_expected("'values'");
  }
  std::size_t next = begin;
  for (; !lexer_.next_is(";"); ++next) {
    Formula value = parse_list_item(lexer_, program_.symbols);
    lexer_.accept(",");
    if (next >= block.spells.size()) continue;
    block.spells[next].value = std::move(value);
    block.spells[next].change = change;
  }
  if (next != block.spells.size()) {
    fail(ErrorKind::Model, at,
         join("Each period or range needs one value, but this gives ",
              count_of(next - begin, "value"), " for ", block.spells.size() - begin, "."));
  }
}

// The old form Sigma_e = [a b; c], with an upper or a lower triangle.
ShocksBlock Parser::parse_covariance_matrix(Offset at) {
  lexer_.expect("=");
  lexer_.expect("[");
  std::vector<std::vector<Formula>> rows(1);
  while (!lexer_.accept("]")) {
    rows.back().push_back(parse_list_item(lexer_, program_.symbols));
    lexer_.accept(",");
    if (lexer_.accept(";") && !lexer_.next_is("]")) rows.emplace_back();
  }
  lexer_.expect(";");
  const std::vector<std::string> shocks = program_.symbols.names_of(Symbol::Kind::Shock);
  const bool is_upper = rows.front().size() > 1;
  ShocksBlock block;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (rows.size() != shocks.size() || rows[i].size() != (is_upper ? rows.size() - i : i + 1)) {
      fail(ErrorKind::Model, at, "Sigma_e must be a triangle with one row for each shock.");
    }
    for (std::size_t j = 0; j < rows[i].size(); ++j) {
      block.moments.push_back({ShocksBlock::Moment::Kind::Covariance, name_formula(shocks[i], at),
                               name_formula(shocks[is_upper ? i + j : j], at), rows[i][j]});
    }
  }
  return block;
}

HomotopyBlock Parser::parse_homotopy(Offset at) {
  HomotopyBlock block;
  lexer_.expect(";");
  while (!at_block_end("homotopy_setup", at)) {
    HomotopyBlock::Entry entry{parse_name()};
    lexer_.expect(",");
    entry.to = formula();
    if (lexer_.accept(",")) entry.from = std::exchange(entry.to, formula());
    lexer_.expect(";");
    block.entries.push_back(std::move(entry));
  }
  return block;
}

}  // namespace ballast::engine
