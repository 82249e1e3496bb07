// What both fuzzers share: bytes as a model file, and what any error must look like.
#pragma once

#include <cstdint>
#include <cstdio>
#include <cstdlib>

#include "engine/source.hpp"

namespace ballast::engine {

// Whatever follows a form feed is a second file, for @#include and the commands that load.
inline ModelFile as_model_file(const std::uint8_t* bytes, std::size_t size) {
  const std::string text(bytes, bytes + size);
  const std::size_t split = text.find('\f');
  ModelFile file{text.substr(0, split)};
  if (split != std::string::npos) file.includes["part.txt"] = text.substr(split + 1);
  return file;
}

inline void require(bool holds, const char* complaint, const char* detail) {
  if (holds) return;
  std::fprintf(stderr, "%s: %s\n", complaint, detail);
  std::abort();
}

inline void check_error(const Error& error) {
  const Location& place = error.location();
  require(place.line > 0 && place.column > 0, "An error has no place", error.what());
}

}  // namespace ballast::engine
