// A model file's names in LaTeX.
#pragma once

#include <string>

#include "engine/language/symbols.hpp"

namespace ballast::engine {

struct TypesetName {
  std::string base;
  std::string subscript;  // a date goes after it
  bool is_word = false;   // too long to stand beside another without a sign between them
};

// The file's own TeX name, if it only draws a symbol. Otherwise the name itself, with Greek letters
// and subscripts where it suggests them: phi_pi, c_saver.
TypesetName typeset_name(const Symbol& symbol);

}  // namespace ballast::engine
