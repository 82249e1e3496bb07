#include "engine/language/symbols.hpp"

#include "engine/text.hpp"

namespace ballast::engine {

SymbolId SymbolTable::intern(std::string_view name) {
  const auto [entry, is_new] = ids_.try_emplace(std::string(name), symbols_.size());
  const SymbolId id = entry->second;
  if (!is_new) return id;
  symbols_.push_back({.name = entry->first, .function = find_function(lower_case(name))});
  if (const std::size_t dot = name.find('.'); dot != std::string_view::npos) {
    const SymbolId structure = intern(name.substr(0, dot));
    symbols_[structure].fields.push_back(id);
  }
  return id;
}

std::optional<SymbolId> SymbolTable::find(std::string_view name) const {
  const auto found = ids_.find(std::string(name));
  return found == ids_.end() ? std::nullopt : std::optional(found->second);
}

void SymbolTable::declare(SymbolId id, Symbol::Kind kind, Offset at) {
  Symbol& symbol = symbols_[id];
  if (symbol.kind == kind) return;
  if (symbol.kind == Symbol::Kind::Undeclared) {
    symbol.declared_at = at;
  } else {
    std::vector<SymbolId>& former = by_kind_[static_cast<std::size_t>(symbol.kind)];
    std::erase(former, id);
    for (std::size_t i = symbol.index; i < former.size(); ++i) symbols_[former[i]].index = i;
  }
  symbol.kind = kind;
  std::vector<SymbolId>& peers = by_kind_[static_cast<std::size_t>(kind)];
  peers.push_back(id);
  symbol.index = peers.size() - 1;
}

const std::vector<SymbolId>& SymbolTable::of_kind(Symbol::Kind kind) const {
  return by_kind_[static_cast<std::size_t>(kind)];
}

std::vector<std::string> SymbolTable::names_of(Symbol::Kind kind) const {
  std::vector<std::string> names;
  for (const SymbolId id : of_kind(kind)) names.push_back(symbols_[id].name);
  return names;
}

std::vector<std::string> SymbolTable::known_names() const {
  std::vector<std::string> names;
  for (const Symbol& symbol : symbols_) {
    if (symbol.kind != Symbol::Kind::Undeclared || symbol.is_assigned) names.push_back(symbol.name);
  }
  return names;
}

std::string_view describe(Symbol::Kind kind) {
  switch (kind) {
    case Symbol::Kind::Variable:
      return "an endogenous variable";
    case Symbol::Kind::Shock:
      return "an exogenous variable";
    case Symbol::Kind::Parameter:
      return "a parameter";
    case Symbol::Kind::Undeclared:
      break;
  }
  return "not declared";
}

}  // namespace ballast::engine
