// Risky debt as safe debt minus a put on the borrower's assets (Merton 1974; N'Diaye 2009).
//
//   B = K exp(-r T)     v = sigma sqrt(T)     d2 = ln(A/B)/v - v/2     d1 = d2 + v
//   put = B N(-d2) - A N(-d1)     debt = B - put     equity = A - debt
//   spread = -ln(1 - put/B) / T
//
// Rates and volatilities are fractions a year, continuously compounded. Probabilities are
// risk-neutral unless named "actual".
#pragma once

namespace ballast::cca {

inline constexpr double basis_points_per_unit = 1e4;

struct Borrower {
  double assets;
  double barrier;  // what is due at the horizon
  double volatility;
  double rate;
  double horizon;  // years

  double safe_debt() const;
};

struct Claims {
  double safe_debt;
  double put;
  double debt;
  double equity;
  double distance;  // d2: standard deviations between expected log assets and the barrier
  double pd;
  double log_pd;  // finite even where pd underflows
  double lgd;     // share of the debt lost, given default
  double spread;
  double debt_delta;  // N(-d1): what the debt loses when assets lose one unit
  double equity_volatility;
};

Claims price_claims(const Borrower& borrower);

// The distance to distress when assets grow at `expected_return` and not at the safe rate.
double actual_distance(const Borrower& borrower, double expected_return);

// The yield spread on debt worth `debt` whose safe value is `debt + put`. Taking both parts
// keeps full accuracy when either is tiny.
double credit_spread(double put, double debt, double horizon);

// The lognormal density of assets at the horizon, when they grow at `growth` on average.
double asset_density(const Borrower& borrower, double growth, double value);

}  // namespace ballast::cca
