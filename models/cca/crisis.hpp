// What a crisis adds to the Merton model: debt that cannot be rolled over, and a fire sale.
#pragma once

#include "cca/merton.hpp"

namespace ballast::cca {

struct DebtMix {
  double short_term;
  double long_term;
  double long_weight;  // share of long-term debt that counts as due; 0.5 in calm times
  double coupon;

  double barrier() const;
};

// Strikes at most once before the horizon. Mean assets are kept, so it adds risk and nothing else.
struct FireSale {
  double intensity;  // expected strikes a year
  double loss;       // share of assets lost
};

struct CreditRisk {
  double put;
  double pd;
  double spread;
};

CreditRisk price_with_fire_sale(const Borrower& borrower, const FireSale& sale);

// Risk-neutral density of assets at the horizon.
double density_with_fire_sale(const Borrower& borrower, const FireSale& sale, double value);

}  // namespace ballast::cca
