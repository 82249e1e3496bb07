// Most changes of single bytes only break the syntax. Swapping a word for another of its kind, or
// one statement for another, gives files that reach the interpreter and the solvers.
#include <algorithm>
#include <cstdint>
#include <random>

#include "engine/text.hpp"

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* bytes, std::size_t size, std::size_t room);

namespace ballast::engine {
namespace {

struct Span {
  std::size_t start;
  std::size_t length;
};

Span word_from(const std::string& text, std::size_t at, bool (*starts)(char)) {
  while (at < text.size() && !(starts(text[at]) && (at == 0 || !is_name_part(text[at - 1])))) ++at;
  std::size_t end = at;
  while (end < text.size() && (is_name_part(text[end]) || text[end] == '.')) ++end;
  return {at, end - at};
}

Span statement_at(const std::string& text, std::size_t at) {
  const std::size_t start = text.find_last_of(";\n", at) + 1;
  return {start, std::min(text.find_first_of(";\n", start), text.size() - 1) + 1 - start};
}

void change(std::string& text, std::minstd_rand& random) {
  static const std::vector<std::string> numbers =
      split_words("0 1 2 -1 0.5 7 59 300 1e4 1e9 1e19 1e154 1e308 1e-320 inf nan [] [1,2] (0/0)");
  const std::size_t here = random() % text.size();
  const std::size_t there = random() % text.size();
  const std::size_t choice = random() % 4;
  const Span old = choice < 2 ? word_from(text, here, choice == 0 ? is_digit : is_name_start)
                              : statement_at(text, here);
  const Span other = choice < 2 ? word_from(text, there, is_name_start) : statement_at(text, there);
  text.replace(
      old.start, choice == 3 ? 0 : old.length,
      choice == 0 ? numbers[random() % numbers.size()] : text.substr(other.start, other.length));
}

}  // namespace
}  // namespace ballast::engine

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* bytes, std::size_t size,
                                               std::size_t room, unsigned seed) {
  std::minstd_rand random(seed);
  if (size == 0 || random() % 3 == 0) return LLVMFuzzerMutate(bytes, size, room);
  std::string text(bytes, bytes + size);
  ballast::engine::change(text, random);
  const std::size_t length = std::min(text.size(), room);
  std::copy_n(text.begin(), length, bytes);
  return length;
}
