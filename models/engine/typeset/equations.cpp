#include "engine/typeset/equations.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <utility>

#include "engine/text.hpp"
#include "engine/typeset/names.hpp"

namespace ballast::engine {
namespace {

// In characters, roughly. Anything wider must be able to break across lines.
constexpr std::size_t widest_unbroken = 34;
constexpr std::size_t most_terms = 400;

// How tightly a piece holds together, loosest first.
enum class Binding { Sum, Product, Fraction, Power, Atom };

struct Box {
  std::string latex;
  std::size_t width = 1;
  Binding binding = Binding::Atom;
  bool is_signed = false;  // starts with a minus
  // Whether it needs a dot between it and the factor before, or after.
  bool dot_before = false;
  bool dot_after = false;
};

Box enclosed(const Box& box, const char* open = "(", const char* close = ")") {
  const bool stretches = box.width <= widest_unbroken;
  return {join(stretches ? "\\left" : "\\bigl", open, " ", box.latex,
               stretches ? "\\right" : "\\bigr", close),
          box.width + 2};
}

Box at_least(Binding binding, const Box& box) {
  return box.binding < binding || box.is_signed ? enclosed(box) : box;
}

Box typeset_number(double value) {
  const std::string digits = format_number(value, 15);
  const std::size_t e = digits.find('e');
  if (e == digits.npos) return {.latex = digits, .width = digits.size(), .dot_before = true};
  const std::string power = format_number(std::strtod(digits.c_str() + e + 1, nullptr));
  return {join(digits.substr(0, e), "\\times 10^{", power, "}"),
          e + 6,
          Binding::Product,
          false,
          true,
          true};
}

Box times(Box left, const Box& factor) {
  if (left.binding < Binding::Product) left = enclosed(left);
  const Box right = at_least(Binding::Product, factor);
  const bool has_dot = left.dot_after || right.dot_before;
  left.latex += join(has_dot ? " \\cdot " : "\\,\\allowbreak ", right.latex);
  return {std::move(left.latex), left.width + right.width + 1,
          Binding::Product,      left.is_signed,
          left.dot_before,       right.dot_after};
}

Box over(const Box& top, const Box& bottom, bool is_small) {
  const std::size_t width = std::max(top.width, bottom.width);
  if (width <= widest_unbroken && !is_small)
    return {join("\\frac{", top.latex, "}{", bottom.latex, "}"), width + 1, Binding::Fraction,
            false, true};
  // It binds as a sum does, so that a later factor cannot be read as part of the divisor.
  const Box left = top.binding < Binding::Product ? enclosed(top) : top;
  const Box right = at_least(Binding::Fraction, bottom);
  return {join(left.latex, is_small ? "/" : "\\mathbin{\\big/}", right.latex),
          left.width + right.width + 1, Binding::Sum, left.is_signed};
}

const char* sign_of(Op op) {
  switch (op) {
    case Op::Add:
      return " + ";
    case Op::Subtract:
      return " - ";
    case Op::Less:
      return " < ";
    case Op::LessEqual:
      return " \\le ";
    case Op::Greater:
      return " > ";
    case Op::GreaterEqual:
      return " \\ge ";
    case Op::Equal:
      return " = ";
    default:
      return " \\ne ";
  }
}

class Typesetter {
 public:
  explicit Typesetter(const Program& program)
      : program_(program), locals_(program.symbols.size(), Local::No) {}

  std::string write(const Equation& equation) {
    terms_ = 0;
    if (equation.local) {
      locals_[*equation.local] = is_dated(equation.left) ? Local::Dated : Local::Constant;
      const Box name = write_name(*equation.local, "t");
      return join(name.latex, " \\equiv ", write(equation.left).latex);
    }
    const std::string left = write(equation.left).latex;
    return join(left, " = ", equation.right ? write(*equation.right).latex : "0");
  }

 private:
  enum class Local : char { No, Constant, Dated };

  bool is_dated(SymbolId id) const {
    const Symbol::Kind kind = program_.symbols[id].kind;
    return kind == Symbol::Kind::Variable || kind == Symbol::Kind::Shock ||
           locals_[id] == Local::Dated;
  }

  bool is_named(SymbolId id) const {
    return program_.symbols[id].kind != Symbol::Kind::Undeclared || locals_[id] != Local::No;
  }

  bool is_dated(const Formula& formula) const {
    if (formula.kind == Formula::Kind::Name || formula.kind == Formula::Kind::Call) {
      if (is_named(formula.symbol)) return is_dated(formula.symbol);
      if (lower_case(program_.symbols[formula.symbol].name) == "steady_state") return false;
    }
    return std::any_of(formula.operands.begin(), formula.operands.end(),
                       [&](const Formula& operand) { return is_dated(operand); });
  }

  Box write(const Formula& formula) {
    ++terms_;
    switch (formula.kind) {
      case Formula::Kind::Number:
        return typeset_number(formula.value);
      case Formula::Kind::Name:
        return is_named(formula.symbol) ? write_name(formula.symbol, "t") : Box{"\\infty"};
      case Formula::Kind::Call:
        return is_named(formula.symbol)
                   ? write_name(formula.symbol, date_of(formula.operands.front()))
                   : write_call(formula);
      case Formula::Kind::Expectation: {
        const Box inside = enclosed(write(formula.operands.front()), "[", "]");
        return {join("\\mathrm{E}_{", date_of(formula.value), "}", inside.latex), inside.width + 3,
                Binding::Power};
      }
      case Formula::Kind::Unary: {
        const Box inside = at_least(Binding::Product, write(formula.operands.front()));
        return {join("-", inside.latex), inside.width + 1, Binding::Product, true, true,
                inside.dot_after};
      }
      default:
        return write_chain(formula);
    }
  }

  static std::string date_of(double lag) {
    return lag == 0 ? "t" : join(lag > 0 ? "t+" : "t", format_number(lag));
  }

  std::string date_of(const Formula& lag) {
    if (lag.kind == Formula::Kind::Number) return date_of(lag.value);
    if (lag.kind == Formula::Kind::Unary && lag.operands.front().kind == Formula::Kind::Number)
      return date_of(-lag.operands.front().value);
    return join("t+", enclosed(write(lag)).latex);
  }

  Box write_name(SymbolId id, const std::string& date) const {
    const Symbol& symbol = program_.symbols[id];
    TypesetName name = typeset_name(symbol);
    std::size_t width = name.is_word ? symbol.name.size() : 1 + name.subscript.size() / 4;
    if (is_dated(id) && is_at_rest_) {
      name.base = join("\\overline{", name.base, "}");
    } else if (is_dated(id)) {
      name.subscript += join(name.subscript.empty() ? "" : ",", date);
      width += (date.size() + 1) / 2;
    }
    return {name.subscript.empty() ? name.base : join(name.base, "_{", name.subscript, "}"),
            width,
            Binding::Atom,
            false,
            name.is_word,
            name.is_word};
  }

  Box write_call(const Formula& call) {
    const std::string name = lower_case(program_.symbols[call.symbol].name);
    const bool outer = std::exchange(is_at_rest_, is_at_rest_ || name == "steady_state");
    Box inside = write(call.operands.front());
    is_at_rest_ = outer;
    if (name == "steady_state") return inside;
    if (name == "abs") return enclosed(inside, "|", "|");
    if (name == "sqrt" && inside.width <= widest_unbroken)
      return {join("\\sqrt{", inside.latex, "}"), inside.width + 2, Binding::Power};
    for (std::size_t i = 1; i < call.operands.size(); ++i) {
      const Box next = write(call.operands[i]);
      inside = {join(inside.latex, ",\\allowbreak ", next.latex), inside.width + next.width + 1};
    }
    const std::string head = name == "normcdf"   ? "\\Phi"
                             : name == "normpdf" ? "\\Phi'"
                             : name == "diff"    ? "\\Delta"
                                                 : join("\\operatorname{", name, "}");
    inside = enclosed(inside);
    return {join(head, "\\mathopen{}", inside.latex), inside.width + 3, Binding::Power};
  }

  Box write_power(const Formula& power) {
    const Box base = at_least(Binding::Atom, write(power.operands.front()));
    const bool outer = std::exchange(is_small_, true);
    const Box exponent = write(power.operands.back());
    is_small_ = outer;
    return {join(base.latex, "^{", exponent.latex, "}"),
            base.width + exponent.width * 2 / 3 + 1,
            Binding::Power,
            false,
            base.dot_before,
            base.dot_after};
  }

  // Past the limit, one box of dots stands for all the rest.
  std::vector<Box> write_operands(const Formula& chain) {
    std::vector<Box> boxes{write(chain.operands.front())};
    while (boxes.size() < chain.operands.size() && terms_ <= most_terms)
      boxes.push_back(write(chain.operands[boxes.size()]));
    if (boxes.size() < chain.operands.size()) boxes.push_back({"\\cdots"});
    return boxes;
  }

  // a*b/c*d/e/f is two fractions side by side, and not a tower of three.
  Box write_product(const Formula& chain) {
    const std::vector<Box> boxes = write_operands(chain);
    Box product;
    for (std::size_t i = 0; i < boxes.size();) {
      const auto take_while = [&](Op op) {
        Box run = boxes[i];
        for (++i; i < boxes.size() && chain.ops[i - 1] == op; ++i)
          run = times(std::move(run), boxes[i]);
        return run;
      };
      const bool is_first = i == 0;
      Box part = take_while(Op::Multiply);
      if (i < boxes.size()) part = over(part, take_while(Op::Divide), is_small_);
      product = is_first ? part : times(std::move(product), part);
    }
    return product;
  }

  Box write_chain(const Formula& chain) {
    const Op first = chain.ops.front();
    if (first == Op::Power) return write_power(chain);
    if (first == Op::Multiply || first == Op::Divide) return write_product(chain);
    const bool is_sum = is_sum_of_terms(chain);
    const std::vector<Box> boxes = write_operands(chain);
    Box box = boxes.front();
    for (std::size_t i = 1; i < boxes.size(); ++i) {
      const bool needs_brackets =
          boxes[i].is_signed || (is_sum && is_sum_of_terms(chain.operands[i]));
      const Box next = needs_brackets ? enclosed(boxes[i]) : boxes[i];
      box = {join(box.latex, sign_of(chain.ops[i - 1]), next.latex), box.width + next.width + 2,
             Binding::Sum, box.is_signed};
      // A comparison is a number, 1 or 0, and must not be read as the equation's own sign.
      if (!is_sum) box = enclosed(box, "[", "]");
    }
    return box;
  }

  static bool is_sum_of_terms(const Formula& formula) {
    return formula.kind == Formula::Kind::Chain &&
           (formula.ops.front() == Op::Add || formula.ops.front() == Op::Subtract);
  }

  const Program& program_;
  std::vector<Local> locals_;
  std::size_t terms_ = 0;
  bool is_at_rest_ = false;
  bool is_small_ = false;  // in an exponent, where a stacked fraction is too small to read
};

}  // namespace

std::vector<TypesetEquation> typeset(const Program& program) {
  Typesetter typesetter(program);
  const std::string_view text = program.source.text();
  std::vector<TypesetEquation> equations;
  equations.reserve(program.equations.size());
  for (const Equation& equation : program.equations) {
    equations.push_back({typesetter.write(equation),
                         excerpt(text.substr(equation.offset, equation.end - equation.offset)),
                         equation.name, equation.local.has_value(),
                         program.source.locate(equation.offset)});
  }
  return equations;
}

}  // namespace ballast::engine
