// The values of a file's names as its statements run, and formulas evaluated over them.
#pragma once

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "engine/language/program.hpp"
#include "engine/linear/blocks.hpp"
#include "engine/linear/matrix.hpp"

namespace ballast::engine {

// Why there is no value. A gap passes through arithmetic like a NaN, and is an error only if a
// solver needs the result.
struct Gap {
  enum class Cause { Unset, Matlab, Function };
  Cause cause = Cause::Unset;
  SymbolId symbol = 0;  // the name that was never set, or the unknown function
  Offset at = 0;
};

struct Value {
  double number = 0;
  std::shared_ptr<const Vector> list;  // in place of the number, column after column
  std::optional<Gap> gap;
  std::size_t rows = 1;

  static Value from_matlab(Offset at) { return {.gap = Gap{Gap::Cause::Matlab, 0, at}}; }
  static Value from_list(Vector items, std::size_t rows = 1);
  std::size_t size() const { return list ? list->size() : 1; }
  std::size_t columns() const { return rows == 0 ? 0 : size() / rows; }
  bool is_matrix() const { return rows > 1 && columns() > 1; }
  double operator[](std::size_t i) const { return list ? (*list)[i] : number; }
};

// The rows and columns that a pair of indices picks, from 0. One index alone picks among all the
// items, as if they were a single column.
struct Selection {
  Indices down;
  Indices across{0};

  std::size_t size() const { return down.size() * across.size(); }
  std::size_t position(std::size_t k, std::size_t rows) const {
    return down[k % down.size()] + rows * across[k / down.size()];
  }
};

class Scope {
 public:
  Scope(const Program& program, const std::map<std::string, double>& overrides);

  Value evaluate(const Formula& formula);
  // These throw a `missing_value` error that says what `what` is and why it has no value.
  double number(const Value& value, const std::string& what, Offset at) const;
  double number(const Formula& formula, const std::string& what) {
    return number(evaluate(formula), what, formula.offset);
  }
  // The values of all symbols of a kind. Those not `needed` may be NaN.
  Vector numbers(Symbol::Kind kind, const std::vector<bool>& needed = {}) const;
  std::string explain(const Gap& gap) const;

  const Value& operator[](SymbolId id) const { return model_[id]; }
  void set(SymbolId id, const Value& value, Assignment::Target target = Assignment::Target::Model);
  void set_numbers(Symbol::Kind kind, const Vector& numbers);
  bool is_overridden(SymbolId id) const { return is_overridden_[id]; }
  // A script or a `load` was skipped here, so names that are never set may come from it.
  void note_script(Offset at) { script_at_ = at; }

  // What `name(i)` or `name(i, j)` picks in a matrix of that shape, or past its edge. A bare name
  // picks everything. Empty if the indices are not known.
  std::optional<Selection> select(const Formula& indexed, std::size_t rows, std::size_t columns);
  // Gives the value of a field of Dynare's structures, such as M_.params, if that is known.
  std::function<std::optional<Value>(const std::string&)> read_structure;

  // Counts work, and throws at the limit.
  void spend(std::size_t steps, Offset at);
  std::size_t steps() const { return steps_; }

 private:
  Value work_out(const Formula& formula);
  Value read(const Formula& name) const;
  Value call(const Formula& formula);
  // matrices.cpp
  std::optional<double> position_of_name(const Formula& search) const;
  Value element(const Value& list, const Formula& formula);
  Value replace(const Formula& formula);
  Value concatenate(const Formula& list);
  Value range(const Formula& formula);

  const Program& program_;
  std::vector<Value> model_;
  std::vector<Value> workspace_;
  std::vector<bool> is_overridden_;
  std::optional<Offset> script_at_;
  std::size_t steps_ = 0;
  std::size_t extent_ = 0;  // what `end` stands for in an index
};

}  // namespace ballast::engine
