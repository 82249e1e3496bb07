#include "levy/regulator.hpp"

#include <algorithm>

namespace ballast::levy {
namespace {

// The A/L at which non-core funding earns this margin.
double ratio_earning(const Rates& rates, double margin) {
  return 2 * (rates.funding_cost + margin) / rates.asset_yield;
}

struct RatioLimits {
  double lowest;
  double break_even;  // the bank shuts at or below this
  double highest;
};

RatioLimits ratio_limits(const Rates& rates, const Taxes& ceilings) {
  return {rates.asset_yield / ceilings.asset, ratio_earning(rates, 0),
          rates.asset_yield / tax_floor};
}

Policy evaluate(const Rates& rates, const Position& target, const Taxes& ceilings, Taxes taxes) {
  taxes.noncore = std::clamp(taxes.noncore, tax_floor, ceilings.noncore);
  taxes.asset = std::clamp(taxes.asset, tax_floor, ceilings.asset);
  const Position bank = respond(rates, taxes);
  return {taxes, bank, loss_between(bank, target)};
}

}  // namespace

double loss_between(const Position& bank, const Position& target) {
  const double across = bank.asset_ratio - target.asset_ratio;
  const double up = bank.noncore - target.noncore;
  return across * across + up * up;
}

// The nearest point is straight above or below the target, or on one of the polygon's four sides.
Policy best_policy(const Rates& rates, const Position& target, const Taxes& ceilings) {
  const RatioLimits limits = ratio_limits(rates, ceilings);
  const auto on_upright = [&](double ratio) {
    const bool wants_least = target.noncore <= 0 || ratio <= limits.break_even;
    const double tax =
        wants_least ? ceilings.noncore : funding_margin(rates, ratio) / target.noncore;
    return evaluate(rates, target, ceilings, {tax, rates.asset_yield / ratio});
  };
  const auto on_slope = [&](double tax) {
    const double slope = rates.asset_yield / (2 * tax);
    const double foot =
        (target.asset_ratio + slope * (target.noncore + slope * limits.break_even)) /
        (1 + slope * slope);
    const double ratio =
        std::clamp(foot, std::max(limits.lowest, limits.break_even), limits.highest);
    return evaluate(rates, target, ceilings, {tax, rates.asset_yield / ratio});
  };

  Policy best = on_upright(std::clamp(target.asset_ratio, limits.lowest, limits.highest));
  const auto consider = [&](const Policy& candidate) {
    if (candidate.loss < best.loss) best = candidate;
  };
  consider(on_upright(limits.lowest));
  consider(on_upright(limits.highest));
  if (limits.highest > limits.break_even) {
    consider(on_slope(ceilings.noncore));
    consider(on_slope(tax_floor));
  }
  return best;
}

std::optional<Policy> clipped_policy(const Rates& rates, const Position& target,
                                     const Taxes& ceilings) {
  if (target.asset_ratio <= 0 || target.noncore <= 0) return std::nullopt;
  return evaluate(rates, target, ceilings,
                  {funding_margin(rates, target.asset_ratio) / target.noncore,
                   rates.asset_yield / target.asset_ratio});
}

double noncore_tax_slope(const Rates& rates, const Mandate& mandate, const Conditions& now) {
  const Position target = mandate.at(now);
  const double push = mandate.noncore.gap_response * funding_margin(rates, target.asset_ratio);
  const double relief = mandate.asset_ratio.gap_response * rates.asset_yield * target.noncore / 2;
  return (push - relief) / (target.noncore * target.noncore);
}

Reach reachable(const Rates& rates, const Taxes& ceilings, const Position& view) {
  const RatioLimits limits = ratio_limits(rates, ceilings);
  const double last = std::min(limits.highest, view.asset_ratio);
  Reach reach;
  if (limits.lowest < std::min(limits.break_even, last))
    reach.shut = {{limits.lowest, 0}, {std::min(limits.break_even, last), 0}};

  const double left = std::max(limits.lowest, limits.break_even);
  const double right = std::min(last, ratio_earning(rates, view.noncore * ceilings.noncore));
  if (left > right) return reach;
  const auto corner = [&](double ratio, double tax) {
    return Position{ratio, std::clamp(funding_margin(rates, ratio) / tax, 0.0, view.noncore)};
  };
  reach.open = {corner(left, ceilings.noncore), corner(right, ceilings.noncore),
                corner(right, tax_floor)};
  const double leaves_view = ratio_earning(rates, view.noncore * tax_floor);
  if (left < leaves_view && leaves_view < right) reach.open.push_back({leaves_view, view.noncore});
  if (left > limits.break_even) reach.open.push_back(corner(left, tax_floor));
  return reach;
}

double best_size_tax(double margin, double target, double ceiling) {
  if (margin <= 0) return tax_floor;
  return target <= 0 ? ceiling : std::clamp(margin / target, tax_floor, ceiling);
}

}  // namespace ballast::levy
