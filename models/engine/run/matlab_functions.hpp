// Arithmetic on values, and the MATLAB functions that calibrations commonly call.
#pragma once

#include <optional>
#include <vector>

#include "engine/run/scope.hpp"

namespace ballast::engine {

// Item by item where there are lists. A gap in either operand is the result.
Value combine(Op op, const Value& a, const Value& b, Offset at);

Value transpose(const Value& value);

// first, first + step, ... A gap if it would be too long.
Value sequence(double first, double step, double count, Offset at);

// Empty if the engine does not know the function, or not with these arguments. They have no gaps.
std::optional<Value> call_function(const Symbol& function, const std::vector<Value>& arguments,
                                   Offset at);

}  // namespace ballast::engine
