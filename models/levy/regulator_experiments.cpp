// The regulator's best taxes in one period, in each of the two models.
#include <cmath>
#include <numbers>

#include "levy/model.hpp"
#include "levy/verdict.hpp"
#include "levy/vocabulary.hpp"

namespace ballast::levy {
namespace {

Conditions conditions_of(const Inputs& in) {
  return {in["output_gap"], in["excess_growth"]};
}

std::vector<double> gaps_to_draw() {
  return even_grid(-0.1, 0.1, 161);
}

void add_map(const Rates& rates, const Taxes& ceilings, const Position& target,
             const Policy& policy, Result& result) {
  const Position view{std::fmax(4, 2 * policy.bank.asset_ratio),
                      std::fmax(3, 2 * policy.bank.noncore)};
  Reach reach = reachable(rates, ceilings, view);
  if (!reach.open.empty()) reach.open.push_back(reach.open.front());
  for (const Position& at : reach.open) result.series["reachable"].add(at.asset_ratio, at.noncore);
  for (const Position& at : reach.shut) result.series["shut"].add(at.asset_ratio, at.noncore);

  if (policy.meets_targets()) return;
  const double radius = std::sqrt(policy.loss);
  for (const double angle : even_grid(0, 2 * std::numbers::pi, 73)) {
    result.series["equal_loss"].add(target.asset_ratio + radius * std::cos(angle),
                                    target.noncore + radius * std::sin(angle));
  }
}

Result compute_regulator(const Inputs& in) {
  const Rates rates = rates_of(in);
  const Mandate mandate = mandate_of(in);
  const Taxes ceilings = ceilings_of(in);
  const Conditions now = conditions_of(in);
  const Position target = mandate.at(now);
  const Policy policy = best_policy(rates, target, ceilings);

  Result result{.values = {{"noncore_tax", policy.taxes.noncore},
                           {"asset_tax", policy.taxes.asset},
                           {"noncore", policy.bank.noncore},
                           {"asset_ratio", policy.bank.asset_ratio},
                           {"assets", policy.bank.assets()},
                           {"target_noncore", target.noncore},
                           {"target_ratio", target.asset_ratio},
                           {"loss", policy.loss},
                           {"asset_tax_paid", accounts_of(rates, policy.taxes).asset_tax_paid}}};
  if (policy.meets_targets()) {
    if (!policy.bank.is_shut())
      result.values["noncore_tax_slope"] = noncore_tax_slope(rates, mandate, now);
  } else if (const auto clipped = clipped_policy(rates, target, ceilings)) {
    result.values["clipped_noncore"] = clipped->bank.noncore;
    result.values["clipped_ratio"] = clipped->bank.asset_ratio;
    result.values["clipped_loss"] = clipped->loss;
  }
  add_map(rates, ceilings, target, policy, result);
  for (const double gap : gaps_to_draw()) {
    const Policy then = best_policy(rates, mandate.at({gap, now.growth}), ceilings);
    if (!then.bank.is_shut()) result.series["noncore_tax_by_gap"].add(gap, then.taxes.noncore);
    result.series["asset_tax_by_gap"].add(gap, then.taxes.asset);
  }
  explain_policy(policy, target, ceilings, result);
  return result;
}

Result compute_one_tax(const Inputs& in) {
  const double margin = asset_margin(rates_of(in), capital_rule_of(in));
  const TargetRule rule{in["normal_assets"], in["gap_response"], in["growth_response"]};
  const double target = rule.at(conditions_of(in));
  const double ceiling = in["size_tax_ceiling"];
  const double tax = best_size_tax(margin, target, ceiling);
  const double assets = assets_chosen(margin, tax);

  Result result{.values = {{"size_tax", tax},
                           {"assets", assets},
                           {"target_assets", target},
                           {"margin", margin},
                           {"loss", (assets - target) * (assets - target)}}};
  // Spaced by ratios, since the curve is steepest near zero.
  const double lowest = std::log(std::fmin(0.001, tax));
  for (const double log_tax : even_grid(lowest, std::log(std::fmax(0.05, tax)), 121))
    result.series["assets_by_tax"].add(std::exp(log_tax), assets_chosen(margin, std::exp(log_tax)));
  for (const double gap : gaps_to_draw()) {
    result.series["size_tax_by_gap"].add(
        gap, best_size_tax(margin, rule.at({gap, in["excess_growth"]}), ceiling));
  }
  explain_size_tax(margin, target, ceiling, result);
  return result;
}

}  // namespace

Experiment regulator_experiment() {
  const Vocabulary& v = vocabulary();
  const Quantity& gap = v.output_gap.quantity;
  return {.name = "regulator",
          .title = "The two taxes that bring the bank nearest to the regulator's targets",
          .parameters = v.with_two_taxes({v.output_gap, v.excess_growth}),
          .values = {v.noncore_tax,
                     v.asset_tax,
                     v.noncore,
                     v.asset_ratio,
                     v.assets,
                     renamed(v.noncore, "target_noncore", "Target for non-core funding"),
                     renamed(v.asset_ratio, "target_ratio", "Target for the asset ratio"),
                     v.loss,
                     {"asset_tax_paid", "Asset tax paid", fine_of_gdp, Topic::Policy},
                     {"noncore_tax_slope",
                      "Rise in the non-core tax per point of gap",
                      {.decimals = 3},
                      Topic::Policy},
                     renamed(v.noncore, "clipped_noncore",
                             "Non-core funding if neither tax covers for the other"),
                     renamed(v.asset_ratio, "clipped_ratio",
                             "Asset ratio if neither tax covers for the other"),
                     renamed(v.loss, "clipped_loss",
                             "Policy loss if neither tax covers for the other")},
          .series = {{{"reachable", "Within reach", of_gdp, Topic::Policy}, v.asset_ratio},
                     {{"shut", "The bank shuts", of_gdp, Topic::Policy}, v.asset_ratio},
                     {{"equal_loss", "Equally far from the target", of_gdp, Topic::Loss},
                      v.asset_ratio},
                     {renamed(v.noncore_tax, "noncore_tax_by_gap", "Non-core tax"), gap},
                     {renamed(v.asset_tax, "asset_tax_by_gap", "Asset tax"), gap}},
          .compute = compute_regulator};
}

Experiment one_tax_experiment() {
  const Vocabulary& v = vocabulary();
  return {.name = "one-tax",
          .title = "One tax on size, when capital must grow with assets",
          .parameters = {v.output_gap,
                         v.excess_growth,
                         v.capital_ratio,
                         v.capital_cost,
                         v.asset_yield,
                         v.funding_cost,
                         {.quantity = renamed(v.assets, "normal_assets", "Normal bank assets"),
                          .initial = 1.14,
                          .slider = {0.4, 2.5, 0.01},
                          .allowed = between(0.001, 100),
                          .source = "chosen; the product of the paper's two targets, 0.6 and 1.9"},
                         v.gap_response,
                         v.growth_response,
                         v.size_tax_ceiling},
          .values = {v.size_tax,
                     v.assets,
                     renamed(v.assets, "target_assets", "Target for assets"),
                     {"margin", "Margin on assets", yearly_rate, Topic::Rate},
                     v.loss},
          .series = {{renamed(v.assets, "assets_by_tax", "Bank assets"), v.size_tax},
                     {renamed(v.size_tax, "size_tax_by_gap", "Size tax"), v.output_gap.quantity}},
          .compute = compute_one_tax};
}

}  // namespace ballast::levy
