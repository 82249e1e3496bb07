// Text for messages and scanners, without iostreams or locales: they would double the wasm's size.
#pragma once

#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace ballast::engine {

inline bool is_digit(char c) {
  return c >= '0' && c <= '9';
}
inline bool is_name_start(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}
inline bool is_name_part(char c) {
  return is_name_start(c) || is_digit(c);
}
// White space within a line.
inline bool is_blank(char c) {
  return c == ' ' || c == '\t' || c == '\r' || c == '\f' || c == '\v';
}

std::string lower_case(std::string_view text);
std::string_view trim(std::string_view text);
std::string format_number(double value, int significant_digits = 6);

// How many characters of `text` form a number such as 1, .5, 2.e-3 or 1d3, and its value.
struct ScannedNumber {
  std::size_t length = 0;
  double value = 0;
};
ScannedNumber scan_number(std::string_view text);

// Whether `word` is among `words`, which are separated by single spaces.
bool is_one_of(std::string_view word, std::string_view words);
std::vector<std::string> split_words(std::string_view words);

// One argument of join(): text, or a count to be written in decimal.
class Piece {
 public:
  Piece(const char* text) : text_(text) {}
  Piece(std::string_view text) : text_(text) {}
  Piece(const std::string& text) : text_(text) {}
  Piece(std::size_t count) : count_(count), is_count_(true) {}
  static std::string concatenate(std::initializer_list<Piece> pieces);

 private:
  std::string_view text_;
  std::size_t count_ = 0;
  bool is_count_ = false;
};

template <typename... Pieces>
std::string join(const Pieces&... pieces) {
  return Piece::concatenate({Piece(pieces)...});
}

// "1 root", "2 roots".
std::string count_of(std::size_t count, std::string_view noun);
// "a, b and c", cut short after eight.
std::string list_of(const std::vector<std::string>& items);
// The start of `text`, on one line, short enough to quote.
std::string excerpt(std::string_view text);
// " Did you mean 'beta'?", or nothing if no candidate is close to `name`.
std::string suggestion(std::string_view name, const std::vector<std::string>& candidates);

}  // namespace ballast::engine
