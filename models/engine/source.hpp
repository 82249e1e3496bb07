// A model file as it is supplied, and its text after macro expansion.
#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "engine/error.hpp"

namespace ballast::engine {

struct ModelFile {
  std::string source;  // UTF-8
  std::string name = "model.mod";
  std::map<std::string, std::string> includes;  // by the path that the file gives
  std::map<std::string, std::string> defines;   // macro expressions, as for Dynare's -D
};

// A position in the expanded text.
using Offset = std::size_t;

// Expanded text that remembers where each stretch of it was written.
class Source {
 public:
  struct Origin {
    std::size_t file = 0;
    std::size_t line = 0;
    std::size_t column = 0;
  };

  // The first file added is the main one.
  std::size_t add_file(const std::string& name);
  void append(std::string_view text, Origin origin);

  const std::string& text() const { return text_; }
  Location locate(Origin origin) const;
  Location locate(Offset offset) const;
  // "line 14", or "line 14 of banks.mod" in an included file.
  std::string line_of(Offset offset) const;
  [[noreturn]] void fail(ErrorKind kind, Offset offset, const std::string& message) const;

 private:
  struct Stretch {
    Offset start;
    Origin origin;
  };
  std::string text_;
  std::vector<std::string> files_;
  std::vector<Stretch> stretches_;
};

// Characters, not bytes, so that columns match an editor's.
std::size_t count_characters(std::string_view utf8);

}  // namespace ballast::engine
