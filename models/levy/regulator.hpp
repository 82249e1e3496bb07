// The regulator sets taxes knowing how the bank will respond. Its targets fall as the output gap y
// and excess growth g rise:
//
//   T1 = alpha1 - alpha2 y - alpha3 g      T2 = beta1 - beta2 y - beta3 g
//   loss = (L/Y - T1)^2 + (A/L - T2)^2
//
// Each tax lies between a floor and a ceiling. On the map of (A/L, L/Y) the positions that such
// taxes can bring about are a convex polygon, and a stretch of L = 0 where the bank shuts. The best
// policy is the one nearest the target. The paper searches for it; here it is found exactly.
#pragma once

#include <optional>
#include <vector>

#include "levy/bank.hpp"

namespace ballast::levy {

inline constexpr double tax_floor = 1e-4;

struct Conditions {
  double gap;     // output over potential, less 1
  double growth;  // of output, less that of potential, in one period
};

struct TargetRule {
  double normal;
  double gap_response;
  double growth_response;

  double at(const Conditions& now) const {
    return normal - gap_response * now.gap - growth_response * now.growth;
  }
};

struct Mandate {
  TargetRule asset_ratio;
  TargetRule noncore;

  Position at(const Conditions& now) const { return {asset_ratio.at(now), noncore.at(now)}; }
};

struct Policy {
  Taxes taxes;
  Position bank;
  double loss;

  bool meets_targets() const { return loss < 1e-18; }
};

double loss_between(const Position& bank, const Position& target);

// The target may be anywhere, negative too. Ceilings must be at least the floor.
Policy best_policy(const Rates& rates, const Position& target, const Taxes& ceilings);

// The tempting mistake: solve as if there were no bounds, then cut each tax to fit. Empty unless
// both targets are positive.
std::optional<Policy> clipped_policy(const Rates& rates, const Position& target,
                                     const Taxes& ceilings);

// The slope of tau1 in the output gap, while the targets are met.
double noncore_tax_slope(const Rates& rates, const Mandate& mandate, const Conditions& now);

// Each is empty if it does not exist.
struct Reach {
  std::vector<Position> open;  // the polygon's corners, anticlockwise
  std::vector<Position> shut;  // the two ends of the stretch
};

// The polygon is vast, so it is cut off above and to the right of `view`.
Reach reachable(const Rates& rates, const Taxes& ceilings, const Position& view);

// Model 2: the tax that brings assets nearest to their target.
double best_size_tax(double margin, double target, double ceiling);

}  // namespace ballast::levy
