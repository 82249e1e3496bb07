// The regulator's rule applied to each period of a real business cycle, beside taxes that are
// frozen at their normal levels. Periods are independent: nothing carries over.
//
// Our addition is a yield that follows the cycle, r_a + phi y. The bank's true yield uses the gap
// as measured with hindsight, and the regulator always sees that yield.
#pragma once

#include <span>
#include <vector>

#include "levy/business_cycle.hpp"

namespace ballast::levy {

enum class Scenario { GapAndGrowth, GapOnly, GrowthOnly };

struct Regime {
  Rates normal_rates;
  double yield_response;  // phi
  Mandate mandate;
  Taxes ceilings;
  Scenario scenario;
  bool has_hindsight;
};

struct Outcome {
  CycleReading reading;
  Rates rates;
  Conditions signal;  // what the rule responds to
  Policy rule;
  Position frozen;
};

// Throws ModelError if the yield is ever zero or less.
std::vector<Outcome> apply_rule(const Regime& regime, std::span<const CycleReading> cycle);

}  // namespace ballast::levy
