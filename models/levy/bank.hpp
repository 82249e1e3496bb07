// The two banks of Alichi, Ryoo and Hong (2012). Each stands for a whole banking system and
// maximises one period's profit. A is assets, L non-core funding, D deposits, K capital and Y
// nominal GDP. Rates are annual fractions, and amounts are fractions of Y.
//
// Model 1 pays two taxes:
//
//   profit = r_a A - c_l L - tau1 L^2/(2Y) - tau2 A^2/(2L)
//   A/L = r_a/tau2      margin = r_a (A/L)/2 - c_l      L/Y = max(margin, 0)/tau1
//
// Model 2 holds capital K = lambda A, and pays the one tax tau A^2/(2Y):
//
//   margin = r_a - (1 - lambda) c_l - lambda c_k        A/Y = max(margin, 0)/tau
#pragma once

#include <optional>

namespace ballast::levy {

struct Rates {
  double asset_yield;   // r_a, before any cost; must be positive
  double funding_cost;  // c_l
};

// Both must be positive: an untaxed bank is infinitely large.
struct Taxes {
  double noncore;  // tau1
  double asset;    // tau2
};

// A point on the regulator's map: what the bank chooses, or what the regulator wants.
struct Position {
  double asset_ratio;  // A/L
  double noncore;      // L/Y

  double assets() const { return asset_ratio * noncore; }
  bool is_shut() const { return noncore < 1e-12; }
};

// What one more unit of non-core funding earns before the tax on it.
double funding_margin(const Rates& rates, double asset_ratio);

Position respond(const Rates& rates, const Taxes& taxes);

struct Accounts {
  double noncore_tax_paid;
  double asset_tax_paid;
  double profit;  // before the costs of deposits and capital, which the bank takes as given
};

Accounts accounts_of(const Rates& rates, const Taxes& taxes);

// Model 2.
struct CapitalRule {
  double ratio;  // lambda
  double cost;   // c_k
};

double asset_margin(const Rates& rates, const CapitalRule& capital);
double assets_chosen(double margin, double size_tax);

// A = L + D + K ties A/L to K/A, given D/K. Empty if deposits and capital leave no room for L.
std::optional<double> asset_ratio_implied(double capital_ratio, double deposits_to_capital);

// The inverse. `asset_ratio` must be at least 1.
double capital_ratio_implied(double asset_ratio, double deposits_to_capital);

}  // namespace ballast::levy
