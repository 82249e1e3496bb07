#include "cca/chain.hpp"

#include <algorithm>
#include <cmath>

namespace ballast::cca {

Chain price_chain(const Economy& economy) {
  Chain chain{.firms = price_claims(economy.firms), .households = price_claims(economy.households)};

  const auto loan_risk = [](const Borrower& borrower, const Claims& claims) {
    return claims.debt_delta * borrower.assets * borrower.volatility;
  };
  const double firms = loan_risk(economy.firms, chain.firms);
  const double households = loan_risk(economy.households, chain.households);
  const double variance =
      firms * firms + households * households + 2 * economy.correlation * firms * households;
  const double loans = chain.firms.debt + chain.households.debt;
  // Very safe loans underflow to no risk at all, and the option formulas divide by it.
  constexpr double least_volatility = 1e-12;

  chain.loan_book = {
      .assets = loans,
      .barrier = economy.bank_barrier,
      .volatility = std::max(std::sqrt(std::max(variance, 0.0)) / loans, least_volatility),
      .rate = economy.firms.rate,
      .horizon = economy.firms.horizon};
  chain.banks = price_claims(chain.loan_book);
  chain.guarantee = economy.cover * chain.banks.put;
  chain.covered_spread = credit_spread((1 - economy.cover) * chain.banks.put,
                                       chain.banks.debt + chain.guarantee, economy.firms.horizon);
  return chain;
}

}  // namespace ballast::cca
