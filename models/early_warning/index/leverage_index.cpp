#include "early_warning/index/leverage_index.hpp"

#include <cmath>

namespace ballast::early_warning::systemic {

Reading read_index(const Accounts& accounts, const ByKind& weights) {
  Reading reading{.leverage = accounts.assets / accounts.equity};
  for (const Kind kind : kinds) {
    reading.hidden[kind] = accounts.exposures[kind] / accounts.equity;
    reading.contributions[kind] = weights[kind] * reading.hidden[kind] * std::log(reading.leverage);
    reading.index += reading.contributions[kind];
  }
  return reading;
}

}  // namespace ballast::early_warning::systemic
