#include "engine/language/lexer.hpp"

#include <algorithm>
#include <cmath>

#include "engine/text.hpp"

namespace ballast::engine {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

// A dotted name such as options_.irf is one token.
std::size_t name_length(std::string_view text) {
  std::size_t length = 1;
  while (length < text.size() &&
         (is_name_part(text[length]) ||
          (text[length] == '.' && length + 1 < text.size() && is_name_start(text[length + 1])))) {
    ++length;
  }
  return length;
}

}  // namespace

bool quote_transposes(std::string_view text, Offset quote) {
  if (quote == 0) return false;
  const char before = text[quote - 1];
  return is_name_part(before) || std::string_view(")]}.'").find(before) != nowhere;
}

bool Token::is_keyword(std::string_view lower_case_word) const {
  return kind == Kind::Name && text.size() == lower_case_word.size() &&
         lower_case(text) == lower_case_word;
}

Lexer::Lexer(const Source& source, Offset begin, Offset end, Dialect dialect)
    : source_(source),
      text_(std::string_view(source.text()).substr(0, end)),
      dialect_(dialect),
      position_(std::min(begin, end)),
      taken_until_(position_) {}

std::string_view Lexer::skip_space() {
  while (position_ < text_.size()) {
    const std::string_view rest = text_.substr(position_);
    // 0x1A is the end-of-file mark of old DOS editors.
    if (is_blank(rest[0]) || rest[0] == '\n' || rest[0] == '\x1A') {
      ++position_;
    } else if (rest.starts_with("\xC2\xA0")) {  // a no-break space
      position_ += 2;
    } else if (rest[0] == '%' || rest.starts_with("//") || rest.starts_with("...")) {
      position_ += std::min(rest.find('\n'), rest.size());
    } else if (rest.starts_with("/*")) {
      const std::size_t close = rest.find("*/", 2);
      if (close == nowhere)
        source_.fail(ErrorKind::Syntax, position_, "This comment is never closed by */.");
      position_ += close + 2;
    } else {
      break;
    }
  }
  return text_.substr(position_);
}

Token Lexer::scan() {
  const std::string_view rest = skip_space();
  const auto token = [&](Token::Kind kind, std::size_t length, double value = 0) {
    return Token{kind, rest.substr(0, length), position_, value};
  };
  if (rest.empty()) return token(Token::Kind::End, 0);
  if (is_name_start(rest[0])) return token(Token::Kind::Name, name_length(rest));
  if (const ScannedNumber number = scan_number(rest); number.length > 0) {
    return token(Token::Kind::Number, number.length, number.value);
  }
  const bool transposes = dialect_ == Dialect::Matlab && quote_transposes(text_, position_);
  if (rest[0] == '$' || rest[0] == '"' || (rest[0] == '\'' && !transposes)) {
    const std::size_t close = rest.find(rest[0], 1);
    if (close == nowhere) {
      source_.fail(ErrorKind::Syntax, position_,
                   join("This ", rest.substr(0, 1), " is never closed."));
    }
    return token(rest[0] == '$' ? Token::Kind::Tex : Token::Kind::String, close + 1);
  }
  std::size_t length = is_one_of(rest.substr(0, 2), "== != ~= <= >= && || .* ./ .^") ? 2 : 1;
  while (length < rest.size() && (rest[length] & 0xC0) == 0x80) ++length;
  return token(Token::Kind::Symbol, length);
}

const Token& Lexer::peek() {
  if (!next_) next_ = scan();
  return *next_;
}

Token Lexer::take() {
  const Token token = peek();
  seek(token.end());
  return token;
}

void Lexer::seek(Offset offset) {
  position_ = taken_until_ = offset;
  next_.reset();
}

bool Lexer::space_after() {
  const Offset end = peek().end();
  return end < text_.size() && is_blank(text_[end]);
}

bool Lexer::accept(std::string_view symbol) {
  if (!next_is(symbol)) return false;
  take();
  return true;
}

bool Lexer::accept_keyword(std::string_view lower_case_word) {
  if (!peek().is_keyword(lower_case_word)) return false;
  take();
  return true;
}

std::string_view Lexer::likely_slip(std::string_view wanted) {
  const Token& found = peek();
  if (found.kind == Token::Kind::End || taken_until_ == 0) return {};
  const char before = text_[taken_until_ - 1];
  if (found.text == "*" && before == '*') return " A power is written with ^.";
  if (found.text == "\xE2\x88\x92" || found.text == "\xE2\x80\x93")
    return " That is a typeset dash. Type it again as -.";
  if ((found.text.front() & 0x80) != 0)
    return " Outside comments and quotes, only ASCII characters are allowed.";
  const bool starts_value = found.kind == Token::Kind::Name || found.text == "(";
  if (starts_value && (before == ')' || is_digit(before)) && is_one_of(wanted, "';' ')'"))
    return " If this is a product, it needs a *.";
  return {};
}

void Lexer::fail_expected(std::string_view wanted) {
  const Token& found = peek();
  const bool at_end = found.kind == Token::Kind::End;
  const bool on_later_line =
      text_.substr(taken_until_, found.offset - taken_until_).find('\n') != nowhere;
  // A missing semicolon belongs at the end of the line before, which is where the reader must look.
  if (wanted == "';'" && (on_later_line || at_end) && taken_until_ > 0) {
    source_.fail(ErrorKind::Syntax, taken_until_,
                 "A semicolon (;) is missing at the end of this line.");
  }
  source_.fail(ErrorKind::Syntax, at_end ? taken_until_ : found.offset,
               join("Expected ", wanted, ", but found ",
                    at_end ? "the end of the file" : join("'", excerpt(found.text), "'"), ".",
                    likely_slip(wanted)));
}

void Lexer::expect(std::string_view symbol) {
  if (!accept(symbol)) fail_expected(join("'", symbol, "'"));
}

Token Lexer::expect_name() {
  if (peek().kind != Token::Kind::Name) fail_expected("a name");
  return take();
}

int Lexer::expect_integer() {
  const bool negative = accept("-");
  if (!negative) accept("+");
  const Token& token = peek();
  if (token.kind != Token::Kind::Number || token.value != std::floor(token.value)) {
    fail_expected("a whole number");
  }
  // Far above every limit that it will be held against, and far below overflow.
  const auto magnitude = static_cast<int>(std::min(take().value, 1e9));
  return negative ? -magnitude : magnitude;
}

}  // namespace ballast::engine
