// Tokens on demand. A model file mixes two languages, so it cannot be split up in advance.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "engine/source.hpp"

namespace ballast::engine {

enum class Dialect { Dynare, Matlab };

struct Token {
  enum class Kind { End, Name, Number, String, Tex, Symbol };
  Kind kind = Kind::End;
  std::string_view text;  // as written, with any quotes
  Offset offset = 0;
  double value = 0;

  Offset end() const { return offset + text.size(); }
  std::string_view unquoted() const { return text.substr(1, text.size() - 2); }
  // Dynare's keywords and functions may be written in any case. Its names may not.
  bool is_keyword(std::string_view lower_case_word) const;
};

class Lexer {
 public:
  Lexer(const Source& source, Offset begin, Offset end, Dialect dialect);

  const Token& peek();
  Token take();
  bool next_is(std::string_view symbol) { return peek().text == symbol; }
  bool accept(std::string_view symbol);
  bool accept_keyword(std::string_view lower_case_word);
  void expect(std::string_view symbol);
  Token expect_name();
  int expect_integer();  // with an optional sign
  [[noreturn]] void fail_expected(std::string_view wanted);

  // Moves past white space and comments, and gives the text from there on.
  std::string_view skip_space();
  Offset position() const { return position_; }
  Offset taken_until() const { return taken_until_; }
  void seek(Offset offset);
  // Whether white space comes before, or after, the next token. That matters inside [...].
  bool space_before() { return peek().offset > taken_until_; }
  bool space_after();

  Dialect dialect() const { return dialect_; }
  const Source& source() const { return source_; }

 private:
  Token scan();
  std::string_view likely_slip(std::string_view wanted);

  const Source& source_;
  std::string_view text_;
  Dialect dialect_;
  Offset position_;
  Offset taken_until_;
  std::optional<Token> next_;
};

// In MATLAB a quote straight after a value transposes it; anywhere else it opens a string.
bool quote_transposes(std::string_view text, Offset quote);

}  // namespace ballast::engine
