// Every name in a model file, and what it was declared to be.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "engine/source.hpp"
#include "engine/symbolic/operation.hpp"

namespace ballast::engine {

using SymbolId = std::size_t;

struct Symbol {
  enum class Kind { Undeclared, Variable, Shock, Parameter };
  std::string name;
  Kind kind = Kind::Undeclared;
  std::size_t index = 0;  // among the symbols of its kind
  Offset declared_at = 0;
  std::string tex_name;
  std::string long_name;
  std::optional<Op> function;    // the built-in function of that name, if any
  std::vector<SymbolId> fields;  // s.a and s.b.c, for the MATLAB structure s
  // In Program::trends: a variable's deflator, or the growth of a name that trend_var declares.
  std::optional<std::size_t> trend;
  bool is_predetermined = false;
  bool is_deterministic = false;  // declared by varexo_det
  bool is_assigned = false;       // by some statement outside the model
};

class SymbolTable {
 public:
  SymbolId intern(std::string_view name);
  std::optional<SymbolId> find(std::string_view name) const;
  // Gives the symbol a kind, or changes it. It goes last among the symbols of its new kind.
  void declare(SymbolId id, Symbol::Kind kind, Offset at);

  Symbol& operator[](SymbolId id) { return symbols_[id]; }
  const Symbol& operator[](SymbolId id) const { return symbols_[id]; }
  std::size_t size() const { return symbols_.size(); }

  // In the order of declaration.
  const std::vector<SymbolId>& of_kind(Symbol::Kind kind) const;
  std::vector<std::string> names_of(Symbol::Kind kind) const;
  // The names that a misspelling may have been aiming at: those declared or assigned.
  std::vector<std::string> known_names() const;

 private:
  std::vector<Symbol> symbols_;
  std::unordered_map<std::string, SymbolId> ids_;
  std::vector<std::vector<SymbolId>> by_kind_ = std::vector<std::vector<SymbolId>>(4);
};

// "a parameter", "an endogenous variable" and so on.
std::string_view describe(Symbol::Kind kind);

}  // namespace ballast::engine
