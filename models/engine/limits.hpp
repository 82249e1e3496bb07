// Past any of these the engine refuses at once and names the limit. docs/model-language.md lists
// them.
#pragma once

#include <cstddef>

namespace ballast::engine::limits {

constexpr std::size_t source_bytes = 2U << 20U;
constexpr std::size_t expanded_bytes = 10U << 20U;
constexpr std::size_t variables = 1000;
constexpr std::size_t shocks = 1000;
constexpr std::size_t unknowns = 3000;  // with the auxiliaries that stand for long leads and lags
constexpr std::size_t roots = 2000;     // unknowns with a lag, plus unknowns with a lead
constexpr std::size_t nesting = 200;
constexpr std::size_t periods = 5000;
constexpr double solve_bytes = 1 << 30;

// Bounds on work, so that a short file cannot run for ever.
constexpr std::size_t macro_steps = 20'000'000;
constexpr std::size_t expression_nodes = 5'000'000;
constexpr std::size_t expression_steps = 50'000'000;
constexpr std::size_t statements = 250'000;
constexpr std::size_t script_steps = 50'000'000;
constexpr std::size_t list_length = 10'000;
constexpr std::size_t solves = 1000;
constexpr double result_numbers = 20e6;
constexpr std::size_t warnings = 500;

}  // namespace ballast::engine::limits
