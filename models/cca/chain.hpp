// The chain of guarantees. Banks hold the risky debt of firms and households, so the banks' put
// is written on assets that already contain two puts; the state covers a share of it.
//
//   A_b = D_firms + D_households        x_s = N(-d1_s) A_s sigma_s
//   sigma_b = sqrt(x_f^2 + x_h^2 + 2 corr x_f x_h) / A_b
//
// Treating the loan book as lognormal understates the banks' put in calm times.
#pragma once

#include "cca/merton.hpp"

namespace ballast::cca {

struct Economy {
  Borrower firms;  // its rate and horizon serve the banks too
  Borrower households;
  double correlation;
  double bank_barrier;
  double cover;  // share of the banks' put that the state bears
};

struct Chain {
  Claims firms;
  Claims households;
  Borrower loan_book;
  Claims banks;
  double guarantee;
  double covered_spread;  // what the banks' creditors charge, given the guarantee
};

Chain price_chain(const Economy& economy);

}  // namespace ballast::cca
