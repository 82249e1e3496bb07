// Past any of these the engine refuses at once and names the limit. docs/model-language.md lists
// them.
#pragma once

#include <cstddef>

namespace ballast::engine::limits {

// A fuzzer must be able to tell a hang from a large job, so its build has far lower ceilings.
constexpr std::size_t ceiling([[maybe_unused]] std::size_t usual,
                              [[maybe_unused]] std::size_t when_fuzzing) {
#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
  return when_fuzzing;
#else
  return usual;
#endif
}

constexpr std::size_t source_bytes = 2U << 20U;
constexpr std::size_t expanded_bytes = ceiling(10U << 20U, 1U << 17U);
constexpr std::size_t variables = ceiling(1000, 40);
constexpr std::size_t shocks = ceiling(1000, 40);
// With the auxiliaries that stand for long leads and lags.
constexpr std::size_t unknowns = ceiling(3000, 60);
constexpr std::size_t roots = 2000;  // unknowns with a lag, plus unknowns with a lead
constexpr std::size_t nesting = 200;
constexpr std::size_t periods = ceiling(5000, 300);
constexpr double solve_bytes = 1 << 30;

// Bounds on work, so that a short file cannot run for ever.
constexpr std::size_t macro_steps = ceiling(20'000'000, 100'000);
constexpr std::size_t expression_nodes = 5'000'000;
constexpr std::size_t expression_steps = 50'000'000;
constexpr std::size_t statements = 250'000;
constexpr std::size_t script_steps = ceiling(50'000'000, 200'000);
constexpr std::size_t list_length = 10'000;
constexpr std::size_t solves = ceiling(1000, 20);
constexpr double result_numbers = 20e6;
constexpr std::size_t warnings = 500;

}  // namespace ballast::engine::limits
