// Booms and crashes with no shocks, after Aymanns, Caccioli, Farmer and Tan (2016).
//
// One unit of a risky asset is shared by a bank and an unlevered fund. The fund leans towards the
// asset's fundamental value. The bank moves towards a leverage target that depends on its running
// estimate v of the variance of returns:
//
//   target = max(1, min(cap, lam0 ((v + v0)/vref)^b (mu/p)^phi))
//
// The cap and phi are our additions. We also changed delta and theta from the article's values,
// under which the bank's equity turns negative in a crash. docs/models/leverage.md has the rest.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "leverage/balance_sheet.hpp"

namespace ballast::leverage {

inline constexpr int steps_per_year = 10;
inline constexpr double fundamental_value = 25;  // mu

struct CycleSettings {
  double risk_response;  // b: -0.5 is value at risk, 0 fixed leverage
  double cap;
  double lean;           // phi
  double base_leverage;  // lam0: the target when volatility is 1% a step
  double bank_equity;    // Ebar: the equity that the bank returns to
  double speed;          // theta, a year
  double forgetting;     // delta, a year
  double noise;          // s.d. of the fund's demand shocks
  std::uint64_t seed;
};

struct MarketState {
  double variance;     // v: of the return over one step, as the bank estimates it
  double fund_weight;  // w: share of the fund's wealth in the risky asset
  double price;
  double bank_holding;  // n: share of the asset that the bank owns
  double bank_debt;
  double previous_price;

  BalanceSheet bank() const;
};

enum class Ending { Survived, BankFailed, MarketBroke };

struct CyclePath {
  std::vector<MarketState> states;  // from step 0; after a breakdown, size() is the failing step
  Ending ending;
};

CyclePath simulate_cycle(const CycleSettings& settings, int steps);

struct CycleStatistics {
  double drawdown;  // largest fall from a running peak, as a fraction
  double mean_leverage;
  double max_leverage;
  double min_price;
  double max_price;
  double min_equity;
  std::optional<double> period_years;  // mean time between upward crossings of a price of 26
};

CycleStatistics summarise_cycle(std::span<const MarketState> states);

}  // namespace ballast::leverage
