// MATLAB's ways to build a matrix, pick from it and write into it.
#include <cmath>
#include <utility>

#include "engine/limits.hpp"
#include "engine/run/matlab_functions.hpp"
#include "engine/run/scope.hpp"
#include "engine/text.hpp"

namespace ballast::engine {

// strmatch('y', M_.endo_names, 'exact'), strcmp(M_.param_names, 'beta') and the like.
std::optional<double> Scope::position_of_name(const Formula& search) const {
  const SymbolTable& symbols = program_.symbols;
  if (search.kind != Formula::Kind::Call || search.operands.size() < 2 ||
      !is_one_of(symbols[search.symbol].name, "strmatch strcmp"))
    return std::nullopt;
  const bool is_text_first = search.operands[0].kind == Formula::Kind::Text;
  const Formula& text = search.operands[is_text_first ? 0 : 1];
  const Formula& list = search.operands[is_text_first ? 1 : 0];
  const Symbol& wanted = symbols[text.symbol];
  constexpr std::string_view lists[] = {"", "M_.endo_names", "M_.exo_names", "M_.param_names"};
  if (text.kind != Formula::Kind::Text || list.kind != Formula::Kind::Name ||
      symbols[list.symbol].name != lists[static_cast<std::size_t>(wanted.kind)])
    return std::nullopt;
  // Without 'exact', strmatch finds every name that starts so.
  if (symbols[search.symbol].name == "strmatch" && search.operands.size() == 2) {
    for (const SymbolId id : symbols.of_kind(wanted.kind)) {
      if (id != text.symbol && symbols[id].name.starts_with(wanted.name)) return std::nullopt;
    }
  }
  return static_cast<double>(wanted.index + 1);
}

std::optional<Selection> Scope::select(const Formula& indexed, std::size_t rows,
                                       std::size_t columns) {
  const std::vector<Formula>& operands = indexed.operands;
  if (operands.size() > 2) return std::nullopt;
  Selection selection;
  for (std::size_t k = 0; k < std::max<std::size_t>(operands.size(), 1); ++k) {
    const std::size_t extent = operands.size() < 2 ? rows * columns : k == 0 ? rows : columns;
    const std::size_t outer = std::exchange(extent_, extent);
    Value index;
    if (operands.empty() ||
        (operands[k].kind == Formula::Kind::Range && operands[k].operands.empty())) {
      index = sequence(1, 1, static_cast<double>(extent), indexed.offset);
    } else {
      const std::optional<double> position = position_of_name(operands[k]);
      index = position ? Value{*position} : evaluate(operands[k]);
    }
    extent_ = outer;
    Indices picked;
    for (std::size_t i = 0; i < index.size(); ++i) {
      if (!(index[i] >= 1 && index[i] <= limits::list_length) || index[i] != std::floor(index[i]))
        return std::nullopt;
      picked.push_back(static_cast<std::size_t>(index[i]) - 1);
    }
    // A list of ones may be a mask of truths, which would pick every item and not the first.
    if (picked.empty() || index.is_matrix() || (index.list && largest_magnitude(*index.list) == 1))
      return std::nullopt;
    (k == 0 ? selection.down : selection.across) = std::move(picked);
  }
  spend(selection.size(), indexed.offset);
  if (selection.size() > limits::list_length) return std::nullopt;
  return selection;
}

Value Scope::element(const Value& list, const Formula& formula) {
  const std::optional<Selection> picked = select(formula, list.rows, list.columns());
  if (!picked) return Value::from_matlab(formula.offset);
  const bool is_pair = formula.operands.size() == 2;
  Vector items(picked->size());
  for (std::size_t k = 0; k < items.size(); ++k) {
    const std::size_t position = picked->position(k, list.rows);
    if (position >= list.size() || (is_pair && picked->position(k, 0) >= list.rows))
      return Value::from_matlab(formula.offset);
    // M_.params shows a parameter that has no value as NaN. The parameter knows why.
    if (std::isnan(list[position])) {
      const SymbolTable& symbols = program_.symbols;
      if (symbols[formula.symbol].name != "M_.params") return Value::from_matlab(formula.offset);
      const Value& parameter = model_[symbols.of_kind(Symbol::Kind::Parameter)[position]];
      return parameter.gap ? parameter : Value::from_matlab(formula.offset);
    }
    items[k] = list[position];
  }
  const Formula& first = formula.operands.front();
  const bool is_all = first.kind == Formula::Kind::Range && first.operands.empty();
  return Value::from_list(std::move(items),
                          is_pair || is_all || list.rows > 1 ? picked->down.size() : 1);
}

Value Scope::replace(const Formula& formula) {
  const Formula& target = formula.operands.front();
  Value old = read(target);
  // A name that is not yet set starts empty, unless a skipped script may have set it.
  if (old.gap && old.gap->cause == Gap::Cause::Unset)
    old = script_at_ ? Value::from_matlab(formula.offset) : Value::from_list({}, 0);
  Value value = old.gap ? old : evaluate(formula.operands.back());
  if (value.gap) return value;
  const std::optional<Selection> picked = select(target, old.rows, old.columns());
  if (!picked || (value.list && value.size() != picked->size()))
    return Value::from_matlab(formula.offset);
  // Writing past the edge makes the matrix grow.
  std::size_t rows = old.rows;
  std::size_t columns = old.columns();
  const std::size_t last = *std::max_element(picked->down.begin(), picked->down.end()) + 1;
  if (target.operands.size() == 2) {
    rows = std::max(rows, last);
    columns =
        std::max(columns, *std::max_element(picked->across.begin(), picked->across.end()) + 1);
  } else if (last > old.size()) {
    (rows > 1 ? rows : columns) = last;
    rows = std::max<std::size_t>(rows, 1);
  }
  if (rows * columns > limits::list_length) return Value::from_matlab(formula.offset);
  Vector items(rows * columns);
  for (std::size_t k = 0; k < old.size(); ++k) items[k % old.rows + k / old.rows * rows] = old[k];
  for (std::size_t k = 0; k < picked->size(); ++k) items[picked->position(k, rows)] = value[k];
  return Value::from_list(std::move(items), rows);
}

// Parts go one above another by going side by side when all are transposed.
Value Scope::concatenate(const Formula& list) {
  const bool is_stack = list.kind == Formula::Kind::Rows;
  Vector items;
  std::size_t rows = 0;
  for (const Formula& operand : list.operands) {
    Value part = is_stack ? transpose(evaluate(operand)) : evaluate(operand);
    if (part.gap) return part;
    if (part.size() == 0) continue;
    if (items.size() + part.size() > limits::list_length || (rows > 0 && part.rows != rows))
      return Value::from_matlab(list.offset);
    rows = part.rows;
    for (std::size_t i = 0; i < part.size(); ++i) items.push_back(part[i]);
  }
  const Value whole = Value::from_list(std::move(items), rows);
  return is_stack ? transpose(whole) : whole;
}

}  // namespace ballast::engine
