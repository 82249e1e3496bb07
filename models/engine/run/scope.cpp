#include "engine/run/scope.hpp"

#include <cmath>
#include <limits>
#include <numbers>
#include <utility>

#include "engine/limits.hpp"
#include "engine/run/matlab_functions.hpp"
#include "engine/text.hpp"

namespace ballast::engine {
namespace {

using Limits = std::numeric_limits<double>;

std::optional<double> matlab_constant(const std::string& name) {
  if (name == "pi") return std::numbers::pi;
  if (name == "eps") return Limits::epsilon();
  if (name == "true" || name == "false") return name == "true" ? 1 : 0;
  if (lower_case(name) == "inf") return Limits::infinity();
  if (lower_case(name) == "nan") return Limits::quiet_NaN();
  return std::nullopt;
}

bool is_unset(const Value& value, SymbolId id) {
  return value.gap && value.gap->cause == Gap::Cause::Unset && value.gap->symbol == id;
}

}  // namespace

Value Value::from_list(Vector items, std::size_t rows) {
  if (items.size() == 1) return {items.front()};
  return {.list = std::make_shared<const Vector>(std::move(items)), .rows = rows};
}

Scope::Scope(const Program& program, const std::map<std::string, double>& overrides)
    : program_(program),
      model_(program.symbols.size()),
      workspace_(program.symbols.size()),
      is_overridden_(program.symbols.size()) {
  for (SymbolId id = 0; id < model_.size(); ++id) {
    const Symbol& symbol = program.symbols[id];
    workspace_[id].gap = Gap{Gap::Cause::Unset, id, symbol.declared_at};
    // Variables and shocks start at zero.
    if (symbol.kind == Symbol::Kind::Parameter || symbol.kind == Symbol::Kind::Undeclared)
      model_[id] = workspace_[id];
  }
  for (const auto& [name, number] : overrides) {
    const std::optional<SymbolId> id = program.symbols.find(name);
    const Symbol::Kind kind = id ? program.symbols[*id].kind : Symbol::Kind::Undeclared;
    if (kind == Symbol::Kind::Variable || kind == Symbol::Kind::Shock) {
      throw Error(ErrorKind::UnknownName, join("'", name, "' is ", describe(kind),
                                               ". Only parameters and constants can be set."));
    }
    const auto defines_it = [&](const Equation& equation) { return equation.local == id; };
    if (id && std::any_of(program.equations.begin(), program.equations.end(), defines_it)) {
      throw Error(ErrorKind::UnknownName,
                  join("'", name,
                       "' is a # local of the model. Only parameters and constants can be set."));
    }
    if (!id || (kind == Symbol::Kind::Undeclared && program.symbols[*id].function &&
                !program.symbols[*id].is_assigned))
      throw Error(ErrorKind::UnknownName, join("The file has no parameter '", name, "'.",
                                               suggestion(name, program.symbols.known_names())));
    if (!std::isfinite(number))
      throw Error(ErrorKind::Model,
                  join("The value given for '", name, "' is not a finite number."));
    set(*id, {number}, Assignment::Target::Both);
    is_overridden_[*id] = true;
  }
}

void Scope::spend(std::size_t steps, Offset at) {
  steps_ += steps;
  if (steps_ > limits::script_steps)
    program_.source.fail(ErrorKind::Limit, at,
                         "The file's statements pass the limit of 50 million steps.");
}

void Scope::set(SymbolId id, const Value& value, Assignment::Target target) {
  if (is_overridden_[id]) return;
  // A structure that is replaced takes its fields with it.
  steps_ += program_.symbols[id].fields.size();
  for (const SymbolId field : program_.symbols[id].fields) {
    if (!is_overridden_[field])
      model_[field] = workspace_[field] =
          value.gap ? value : Value{.gap = Gap{Gap::Cause::Unset, field}};
  }
  if (target != Assignment::Target::Workspace) model_[id] = value;
  if (target != Assignment::Target::Model) workspace_[id] = value;
}

void Scope::set_numbers(Symbol::Kind kind, const Vector& numbers) {
  for (const SymbolId id : program_.symbols.of_kind(kind))
    set(id, {numbers[program_.symbols[id].index]});
}

std::string Scope::explain(const Gap& gap) const {
  const std::string line = program_.source.line_of(gap.at);
  if (gap.cause == Gap::Cause::Matlab)
    return join("it comes from MATLAB code on ", line, ", which is not run.");
  const Symbol& symbol = program_.symbols[gap.symbol];
  if (gap.cause == Gap::Cause::Function) {
    return join("it comes from the MATLAB function '", symbol.name, "' on ", line,
                ", which is not run.", suggestion(symbol.name, function_names()));
  }
  const std::string reason =
      join("it needs '", symbol.name, "', which has not been given a value by ", line, ".");
  if (script_at_)
    return join(reason, " That may come from the MATLAB code on ",
                program_.source.line_of(*script_at_), ", which is not run.");
  return reason + (symbol.kind == Symbol::Kind::Undeclared
                       ? suggestion(symbol.name, program_.symbols.known_names())
                       : "");
}

double Scope::number(const Value& value, const std::string& what, Offset at) const {
  if (value.gap)
    program_.source.fail(ErrorKind::MissingValue, value.gap->at,
                         join(what, " has no value: ", explain(*value.gap)));
  if (value.list)
    program_.source.fail(ErrorKind::Model, at,
                         join(what, " must be one number, but is a list of ", value.size(), "."));
  if (std::isnan(value.number)) {
    program_.source.fail(
        ErrorKind::MissingValue, at,
        join(what,
             " is not a number (NaN). Look for 0/0, or the log or root of a negative number."));
  }
  return value.number;
}

Vector Scope::numbers(Symbol::Kind kind, const std::vector<bool>& needed) const {
  const std::vector<SymbolId>& ids = program_.symbols.of_kind(kind);
  Vector result(ids.size());
  std::vector<std::string> unset;
  for (std::size_t i = 0; i < ids.size(); ++i) {
    const Value& value = model_[ids[i]];
    const Symbol& symbol = program_.symbols[ids[i]];
    result[i] = value.gap || value.list ? Limits::quiet_NaN() : value.number;
    if (!std::isnan(result[i]) || (!needed.empty() && !needed[i])) continue;
    if (is_unset(value, ids[i]) && value.gap->at == symbol.declared_at) {
      unset.push_back(symbol.name);
    } else if (unset.empty()) {
      number(value,
             join(kind == Symbol::Kind::Parameter ? "The parameter '" : "The variable '",
                  symbol.name, "'"),
             symbol.declared_at);
    }
  }
  if (unset.empty()) return result;
  std::string hint = " Assign a value before the first command, or use --set.";
  if (script_at_)
    hint = join(" The value may come from the MATLAB code on ",
                program_.source.line_of(*script_at_), ", which is not run.") +
           hint;
  if (!program_.steady_state_model_at)
    hint += " If Dynare takes it from a MATLAB file NAME_steadystate.m, that is not run.";
  std::vector<std::string> constants;
  for (SymbolId id = 0; id < model_.size(); ++id) {
    if (program_.symbols[id].kind == Symbol::Kind::Undeclared && program_.symbols[id].is_assigned)
      constants.push_back(program_.symbols[id].name);
  }
  if (const std::string near = suggestion(unset.front(), constants); !near.empty()) {
    hint += join(" The file sets the undeclared name ",
                 near.substr(near.find('\''), near.size() - near.find('\'') - 1),
                 ", which may be a misspelling.");
  }
  program_.source.fail(
      ErrorKind::MissingValue, program_.symbols[*program_.symbols.find(unset.front())].declared_at,
      join("The model uses ", unset.size() == 1 ? "a parameter that is" : "parameters that are",
           " never given a value: ", list_of(unset), ".", hint));
}

Value Scope::evaluate(const Formula& formula) {
  Value value = work_out(formula);
  spend(std::max<std::size_t>(value.size(), 1), formula.offset);
  return value;
}

Value Scope::work_out(const Formula& formula) {
  switch (formula.kind) {
    case Formula::Kind::Number:
      return {formula.value};
    case Formula::Kind::Name:
      return read(formula);
    case Formula::Kind::Call:
      return call(formula);
    case Formula::Kind::List:
    case Formula::Kind::Rows:
      return concatenate(formula);
    case Formula::Kind::Transpose:
      return transpose(evaluate(formula.operands.front()));
    case Formula::Kind::Replace:
      return replace(formula);
    case Formula::Kind::Range:
      return range(formula);
    case Formula::Kind::Unary:
      return combine(formula.ops.front(), evaluate(formula.operands.front()), {}, formula.offset);
    case Formula::Kind::Chain: {
      Value result = evaluate(formula.operands.front());
      for (std::size_t i = 0; i < formula.ops.size(); ++i) {
        const Value next = evaluate(formula.operands[i + 1]);
        // Products and powers of matrices are not worked out.
        const bool is_power = formula.ops[i] == Op::Power;
        if (formula.is_algebra &&
            ((result.list && next.list) || (is_power && (result.is_matrix() || next.is_matrix()))))
          return Value::from_matlab(formula.offset);
        result = combine(formula.ops[i], result, next, formula.offset);
        spend(result.size(), formula.offset);
      }
      return result;
    }
    default:
      return Value::from_matlab(formula.offset);
  }
}

Value Scope::read(const Formula& name) const {
  const Symbol& symbol = program_.symbols[name.symbol];
  const bool in_workspace =
      name.dialect == Dialect::Matlab &&
      (symbol.kind != Symbol::Kind::Parameter || !is_unset(workspace_[name.symbol], name.symbol));
  const Value& value = (in_workspace ? workspace_ : model_)[name.symbol];
  if (!is_unset(value, name.symbol)) return value;
  if (symbol.kind != Symbol::Kind::Parameter) {
    if (const std::optional<double> constant = matlab_constant(symbol.name)) return {*constant};
    if (symbol.name == "end") return {static_cast<double>(extent_)};
    if (const std::optional<Value> field = read_structure(symbol.name)) return *field;
    // A field of a structure, or the series that Dynare leaves under a variable's name.
    if (symbol.kind != Symbol::Kind::Undeclared || symbol.name.find('.') != std::string::npos)
      return Value::from_matlab(name.offset);
  }
  return {.gap = Gap{Gap::Cause::Unset, name.symbol, name.offset}};
}

Value Scope::call(const Formula& formula) {
  const Symbol& symbol = program_.symbols[formula.symbol];
  Value named = read(formula);
  spend(named.size() / 16, formula.offset);
  if (symbol.name == "strmatch" || symbol.name == "find") {
    if (const auto position =
            position_of_name(symbol.name == "find" ? formula.operands[0] : formula))
      return {*position};
  }
  if (!named.gap && (named.list || !symbol.function)) {
    // steady_state_model may date a variable, to no effect.
    return symbol.kind == Symbol::Kind::Undeclared || formula.dialect == Dialect::Matlab
               ? element(named, formula)
               : named;
  }
  std::vector<Value> arguments;
  for (const Formula& operand : formula.operands) {
    arguments.push_back(evaluate(operand));
    if (arguments.back().gap) return arguments.back();
  }
  if (std::optional<Value> result = call_function(symbol, arguments, formula.offset))
    return *result;
  if (named.gap && named.gap->cause != Gap::Cause::Unset) return named;
  return {.gap = Gap{Gap::Cause::Function, formula.symbol, formula.offset}};
}

Value Scope::range(const Formula& formula) {
  const Value parts = concatenate(formula);
  if (parts.gap || parts.size() < 2 || parts.size() != formula.operands.size())
    return parts.gap ? parts : Value::from_matlab(formula.offset);
  const double step = parts.size() == 3 ? parts[1] : 1;
  return sequence(parts[0], step,
                  std::floor((parts[parts.size() - 1] - parts[0]) / step + 1e-10) + 1,
                  formula.offset);
}

}  // namespace ballast::engine
