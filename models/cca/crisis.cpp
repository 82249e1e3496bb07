#include "cca/crisis.hpp"

#include <cmath>

namespace ballast::cca {
namespace {

struct Outcomes {
  double chance;  // of the fire sale
  Borrower spared;
  Borrower struck;

  double mix(double if_spared, double if_struck) const {
    return (1 - chance) * if_spared + chance * if_struck;
  }
};

Outcomes outcomes_of(const Borrower& borrower, const FireSale& sale) {
  Outcomes outcomes{-std::expm1(-sale.intensity * borrower.horizon), borrower, borrower};
  outcomes.spared.assets = borrower.assets / (1 - outcomes.chance * sale.loss);
  outcomes.struck.assets = outcomes.spared.assets * (1 - sale.loss);
  return outcomes;
}

}  // namespace

double DebtMix::barrier() const {
  return short_term + long_weight * long_term + coupon * (short_term + long_term);
}

CreditRisk price_with_fire_sale(const Borrower& borrower, const FireSale& sale) {
  const Outcomes outcomes = outcomes_of(borrower, sale);
  const Claims spared = price_claims(outcomes.spared);
  const Claims struck = price_claims(outcomes.struck);
  const double put = outcomes.mix(spared.put, struck.put);
  return {.put = put,
          .pd = outcomes.mix(spared.pd, struck.pd),
          .spread = credit_spread(put, outcomes.mix(spared.debt, struck.debt), borrower.horizon)};
}

double density_with_fire_sale(const Borrower& borrower, const FireSale& sale, double value) {
  const Outcomes outcomes = outcomes_of(borrower, sale);
  return outcomes.mix(asset_density(outcomes.spared, borrower.rate, value),
                      asset_density(outcomes.struck, borrower.rate, value));
}

}  // namespace ballast::cca
