#include "early_warning/index/experiments.hpp"

#include "early_warning/model.hpp"

namespace ballast::early_warning {

std::vector<Experiment> systemic_leverage_experiments() {
  using namespace systemic;
  return {calculator_experiment(),    history_experiment(),     smoothing_experiment(),
          market_states_experiment(), peaks_experiment(),       lead_experiment(),
          weights_experiment(),       three_states_experiment()};
}

}  // namespace ballast::early_warning
