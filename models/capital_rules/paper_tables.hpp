// Tables 3 to 8 of de Resende, Dib, Lalonde and Perevalov (2013), as printed. They are shown beside
// our results and enter none of them.
#pragma once

#include <array>

#include "capital_rules/economy.hpp"

namespace ballast::capital_rules {

constexpr std::array<double, 6> table_strengths{0, 6, 12, 18, 24, 30};

// One loss function: weights on inflation of 0, 0.2, ... 1, then the risky spread and defaults.
struct PaperColumn {
  using ByStrength = std::array<double, table_strengths.size()>;
  struct Best {
    double strength, inflation_response, output_response;
  };

  double best_loss;
  Best best;
  ByStrength ratios;  // the loss under the best central bank for that strength, over best_loss
  ByStrength inflation_responses;
  ByStrength output_responses;
};

struct PaperTable {
  int number;
  Signal signal;
  Shock shock;
  std::array<PaperColumn, 8> columns;
};

extern const std::array<PaperTable, 6> paper_tables;

}  // namespace ballast::capital_rules
