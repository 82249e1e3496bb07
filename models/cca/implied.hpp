// Assets and their volatility cannot be observed; equity and its volatility can.
// This inverts the Merton model (N'Diaye 2009, equation 26).
#pragma once

#include "cca/merton.hpp"

namespace ballast::cca {

struct TradedBorrower {
  double equity;
  double equity_volatility;
  double barrier;
  double rate;
  double horizon;
};

// Throws ModelError for equity under 0.01% of the barrier, where the answer loses its digits.
Borrower imply_assets(const TradedBorrower& traded);

}  // namespace ballast::cca
