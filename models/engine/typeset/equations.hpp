// The model block in LaTeX, from the same parse that is solved.
#pragma once

#include <string>
#include <vector>

#include "engine/language/program.hpp"

namespace ballast::engine {

struct TypesetEquation {
  // Long stretches have plain brackets and slashes, so that a line can break inside them. An
  // equation of many hundreds of terms ends in dots.
  std::string latex;
  std::string written;  // how it starts in the file, after macro expansion
  std::string name;     // its tag, as plain text
  bool is_local = false;
  Location location;
};

// For a program whose equations have been checked, as a Model's have.
std::vector<TypesetEquation> typeset(const Program& program);

}  // namespace ballast::engine
