// How a policy is scored. With S(x) the undiscounted sum, over all quarters, of the squared
// first-order response of x to one standard shock, the loss is one of
//   weight S(headline inflation) + (1 - weight) S(output gap),   S(risky spread),   S(defaults).
#pragma once

#include <array>
#include <cstddef>

namespace ballast::capital_rules {

// In the order of the model file's shocks.
enum class Shock { Banking, Productivity, Spending, Requirement };
constexpr std::size_t scored_shocks = 3;

struct SquaredSums {
  double output_gap = 0;
  double inflation = 0;
  double risky_spread = 0;
  double defaults = 0;
};

// By shock.
using Scores = std::array<SquaredSums, scored_shocks>;

enum class Objective { OutputAndInflation, RiskySpread, Defaults };

struct LossFunction {
  Shock shock = Shock::Banking;
  Objective objective = Objective::OutputAndInflation;
  double inflation_weight = 0;

  const SquaredSums& sums(const Scores& scores) const {
    return scores.at(static_cast<std::size_t>(shock));
  }

  double operator()(const Scores& scores) const {
    const SquaredSums& of = sums(scores);
    if (objective == Objective::RiskySpread) return of.risky_spread;
    if (objective == Objective::Defaults) return of.defaults;
    return inflation_weight * of.inflation + (1 - inflation_weight) * of.output_gap;
  }
};

}  // namespace ballast::capital_rules
