// The syntax of macro expressions.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "engine/macro/value.hpp"

namespace ballast::engine::macro {

struct Expression {
  enum class Kind {
    Literal,
    Variable,
    Call,
    Array,
    Tuple,
    Prefix,         // `name` is the operator, or the type of a cast
    Chain,          // operands joined from the left by `operators`; flat, however long
    Range,          // first, [step,] last
    Subscript,      // the whole, then the indices
    Comprehension,  // result, pattern, list, [condition]
  };
  Kind kind = Kind::Literal;
  Value value;
  std::string name;
  std::vector<Expression> operands;
  std::vector<std::string_view> operators;
};

// Reads the text after a directive's keyword, or inside @{...}.
class ExpressionReader {
 public:
  explicit ExpressionReader(std::string_view text) : rest_(text) {}

  Expression expression();
  // A loop's variable, or a tuple of them.
  Expression pattern();
  std::string name();
  bool accept(std::string_view token);
  void expect(std::string_view token);
  bool at_end();
  void expect_end();
  std::string_view rest() const { return rest_; }

 private:
  std::string_view peek();
  Expression binary(std::size_t level);
  Expression prefixed();
  Expression subscripted();
  Expression primary();
  Expression bracketed();
  void read_list(std::vector<Expression>& items, std::string_view closer);
  [[noreturn]] void fail_expected(std::string_view wanted);

  std::string_view rest_;
  std::size_t depth_ = 0;
};

}  // namespace ballast::engine::macro
