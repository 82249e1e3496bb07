// The output of stoch_simul: impulse responses, moments and a simulation, as Dynare defines them.
#pragma once

#include <string>
#include <vector>

#include "engine/run/run_file.hpp"
#include "engine/run/settings.hpp"
#include "engine/run/shock_plan.hpp"

namespace ballast::engine {

// Fills in the stoch_simul part of `run`, and returns any warnings.
std::vector<std::string> run_stochastic(const Model& model, const SteadyState& steady_state,
                                        const ShockPlan& shocks, const Settings& settings,
                                        Run& run);

}  // namespace ballast::engine
