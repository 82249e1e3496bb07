#include "levy/bank.hpp"

#include <algorithm>

namespace ballast::levy {

double funding_margin(const Rates& rates, double asset_ratio) {
  return rates.asset_yield * asset_ratio / 2 - rates.funding_cost;
}

Position respond(const Rates& rates, const Taxes& taxes) {
  const double asset_ratio = rates.asset_yield / taxes.asset;
  return {asset_ratio, std::max(funding_margin(rates, asset_ratio), 0.0) / taxes.noncore};
}

Accounts accounts_of(const Rates& rates, const Taxes& taxes) {
  const Position bank = respond(rates, taxes);
  const double on_noncore = taxes.noncore * bank.noncore * bank.noncore / 2;
  const double on_assets = taxes.asset * bank.asset_ratio * bank.assets() / 2;
  const double income = rates.asset_yield * bank.assets() - rates.funding_cost * bank.noncore;
  return {on_noncore, on_assets, income - on_noncore - on_assets};
}

double asset_margin(const Rates& rates, const CapitalRule& capital) {
  return rates.asset_yield - (1 - capital.ratio) * rates.funding_cost -
         capital.ratio * capital.cost;
}

double assets_chosen(double margin, double size_tax) {
  return std::max(margin, 0.0) / size_tax;
}

std::optional<double> asset_ratio_implied(double capital_ratio, double deposits_to_capital) {
  const double noncore_share = 1 - capital_ratio * (1 + deposits_to_capital);
  if (noncore_share < 1e-12) return std::nullopt;
  return 1 / noncore_share;
}

double capital_ratio_implied(double asset_ratio, double deposits_to_capital) {
  return (1 - 1 / asset_ratio) / (1 + deposits_to_capital);
}

}  // namespace ballast::levy
