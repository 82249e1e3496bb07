#include "early_warning/gap/vocabulary.hpp"

#include "early_warning/gap/gap.hpp"

namespace ballast::early_warning::gap {

Quantity date_axis() {
  return {"date", "Date"};
}

Curve crisis_curve() {
  return {{"crisis", "Banking crisis", units::count, Topic::Loss}, date_axis()};
}

Parameter smoothing_parameter() {
  return {.quantity = {"smoothing", "Stiffness of the trend", units::count},
          .symbol = "λ",
          .initial = basel_smoothing,
          .slider = {.min = 1600, .max = 1'000'000, .step = 100, .logarithmic = true},
          .allowed = between(1, 1e8),
          .source = std::string(basel_source) + "; for quarters, and rescaled for other data"};
}

Parameter first_year_parameter() {
  return {.quantity = {"first_year", "Ignore data before", units::count},
          .initial = keeps_every_year,
          .slider = {keeps_every_year, 2005, 1},
          .allowed = whole_between(keeps_every_year, 9999),
          .source = "the BIS uses all the data, as 1900 does here"};
}

Parameter warm_up_parameter() {
  return {.quantity = {"warm_up_years",
                       "Data before the first gap",
                       {.label = "years", .suffix = " years", .decimals = 0}},
          .initial = bis_warm_up_years,
          .slider = {0, 15, 1},
          .allowed = whole_between(0, 100),
          .source = "the BIS's practice"};
}

}  // namespace ballast::early_warning::gap
