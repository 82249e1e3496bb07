// Turns the model block into expression graphs: names resolved, locals shared, timing made
// explicit.
#pragma once

#include <optional>
#include <vector>

#include "engine/language/program.hpp"
#include "engine/symbolic/graph.hpp"

namespace ballast::engine {

struct LoweredEquation {
  const Equation* written = nullptr;
  NodeId residual = 0;            // left side less right side
  std::optional<NodeId> bounded;  // the same with its mcp bound folded in
};

struct LoweredModel {
  std::vector<LoweredEquation> equations;
  // What each EXPECTATION stands for. The i-th becomes the variable after the declared ones plus i.
  std::vector<NodeId> expectations;
  std::vector<bool> is_mentioned;  // by symbol
};

// Leaves keep their leads and lags, of any length, for either use. A constant that the model uses
// but never declares is declared a parameter here.
LoweredModel lower_equations(Program& program, Graph& graph, Equation::Use use);

}  // namespace ballast::engine
