// Made-up economies, quarterly from 1960 to 2025, on which to practise scoring a warning.
//
//   growth[t] = 0.85 growth[t-1] - 0.004 excess[t-1] + 0.0065 z[t]
//   excess[t] = excess[t-1] + growth[t]
//   ratio[t]  = (start + drift t) exp(excess[t])
//   chance that a crisis starts = 0.003 exp(link (excess[t-4] - excess[t-24]) / 0.2)
//
// A crisis lasts three years, and none starts within eight of the last. It leaves credit alone,
// so with a link of 0 no indicator can beat chance but by luck. Every value is chosen, to give
// gaps and crises about as large and as frequent as in the BIS's economies: it is no evidence.
#pragma once

#include <cstdint>
#include <vector>

#include "early_warning/gap/history.hpp"

namespace ballast::early_warning::gap {

inline constexpr int simulated_economies = 40;

// The seed alone fixes the paths of credit.
std::vector<History> simulate_panel(double link, std::uint64_t seed);

}  // namespace ballast::early_warning::gap
