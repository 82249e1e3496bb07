#pragma once

#include <utility>

#include "shape/model.hpp"

namespace ballast::early_warning {

std::vector<Experiment> credit_gap_experiments();
std::vector<Experiment> systemic_leverage_experiments();

inline Model model() {
  std::vector<Experiment> experiments = credit_gap_experiments();
  for (Experiment& experiment : systemic_leverage_experiments())
    experiments.push_back(std::move(experiment));
  return {.name = "early-warning",
          .title = "Early warning",
          .source = "Kim and Ryoo (Bank of Korea); Basel Committee (2010)",
          .experiments = std::move(experiments)};
}

}  // namespace ballast::early_warning
