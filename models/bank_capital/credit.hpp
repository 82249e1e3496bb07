// The loan contract and the bank's choice of equity, with the rest of the economy held still.
// Rates and returns are gross and quarterly. Risks are standard deviations of logs.
//
// A borrower defaults when its collateral, as a multiple of the average, falls below a threshold w.
// With N the normal distribution, v the risk and z = (ln w + v²/2)/v, the bank receives
//   h(w, v) = 1 - N(z) + (1 - liquidation cost) N(z - v)/w
// of each unit due. A bank is fined if its loans return under funding (1 - equity)/(1 - minimum).
#pragma once

#include <optional>

namespace ballast::bank_capital {

struct CreditMarket {
  double loan_to_value;
  double collateral_return;  // expected
  double funding_rate;
  double borrower_risk;
  double sector_risk;
  double aggregate_risk;
  double liquidation_cost;
  double fine;  // per unit of loans
  double minimum_ratio;

  double pool_risk() const;  // across all borrowers
  double bank_risk() const;  // what one bank cannot diversify
};

// Of a lognormal quantity with this mean.
double lognormal_density(double x, double mean, double risk);

// ---- All borrowers together, if the average collateral does as expected

double default_rate(const CreditMarket& market, double lending_rate);
double pool_return(const CreditMarket& market, double lending_rate);
// The lowest rate at which the pool returns this much. Empty if the collateral cannot cover it.
std::optional<double> break_even_rate(const CreditMarket& market, double required_return);

// ---- One bank, whose borrowers share their luck

struct BankOutcome {
  double loan_return;
  double density;  // of the loan return there
  double chance;   // of doing no better
};

BankOutcome bank_outcome(const CreditMarket& market, double lending_rate, double collateral_return);
double chance_of_return_below(const CreditMarket& market, double lending_rate, double loan_return);
// The loan return that leaves a bank which began with `equity_ratio` at `capital_ratio`.
double return_leaving(const CreditMarket& market, double equity_ratio, double capital_ratio);

// ---- What a bank with a given equity ratio charges

struct Offer {
  double lending_rate;
  double wholesale_spread;  // net and quarterly
  double breach_chance;
};

// Of several such offers, the one furthest from a breach. Empty if every rate ends in one.
std::optional<Offer> offer_at(const CreditMarket& market, double equity_ratio);

// ---- Where the market comes to rest

struct RestingCredit {
  double default_score;  // thresholds as normal scores: z above
  double breach_score;
  double loan_to_value;
  double equity_ratio;
  double breach_density;
  Offer offer;
};

// Borrowers take loans until the last one costs `most_borrowers_pay`, with the liquidations that
// it brings, and banks earn `equity_return` in a normal quarter. The market's own loan to value is
// not used. Throws ModelError, with the cause, if there is no such point.
RestingCredit resting_credit(const CreditMarket& market, double most_borrowers_pay,
                             double equity_return);

}  // namespace ballast::bank_capital
