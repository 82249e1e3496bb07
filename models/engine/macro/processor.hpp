// Dynare's macro processor: @#define, @#if, @#for, @#include and @{...}.
#pragma once

#include <string>
#include <vector>

#include "engine/source.hpp"

namespace ballast::engine {

// The output of @#echo, and anything odd about the defines, is added to `warnings`.
Source expand_macros(const ModelFile& file, std::vector<std::string>& warnings);

}  // namespace ballast::engine
