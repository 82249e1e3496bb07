// Macro variables and functions, and the evaluation of expressions over them.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "engine/macro/expression.hpp"
#include "engine/macro/value.hpp"

namespace ballast::engine::macro {

class Environment {
 public:
  Value evaluate(const Expression& expression);
  // The expression's value as it is written into the model file.
  std::string evaluate_to_text(const Expression& expression);

  void define(const std::string& name, const Value& value) { variables_[name] = value; }
  void define_function(const Expression& signature, const Expression& body);
  // Gives a loop's variable, or its tuple of variables, the value.
  void bind(const Expression& pattern, const Value& value);
  bool is_defined(const std::string& name) const;
  Budget& budget() { return budget_; }

 private:
  struct Function {
    Expression signature;
    Expression body;
  };
  Value look_up(const std::string& name) const;
  Value evaluate_prefix(const Expression& expression);
  Value evaluate_chain(const Expression& chain);
  Value evaluate_comprehension(const Expression& comprehension);
  Value call(const Expression& expression);
  std::vector<Value> evaluate_operands(const Expression& expression, std::size_t first = 0);

  std::map<std::string, Value> variables_;
  std::map<std::string, Function> functions_;
  Budget budget_;
  std::size_t calls_ = 0;
  std::size_t depth_ = 0;
};

}  // namespace ballast::engine::macro
