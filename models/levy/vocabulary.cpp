#include "levy/vocabulary.hpp"

namespace ballast::levy {
namespace {

constexpr const char* from_paper = "Alichi, Ryoo and Hong (2012), Table 1";
constexpr const char* not_printed = "chosen; the paper does not print it";

Parameter response(const char* name, const char* label, const char* symbol, double initial) {
  return {.quantity = {name, label, {.decimals = 1}, Topic::Policy},
          .symbol = symbol,
          .initial = initial,
          .slider = {0, 10, 0.25},
          .allowed = between(-100, 100),
          .source = from_paper};
}

Parameter ceiling(const char* name, const char* label) {
  return {.quantity = {name, label, yearly_rate, Topic::Policy},
          .initial = 0.1,
          .slider = {.min = 0.002, .max = 0.2, .step = 0.0005, .logarithmic = true},
          .allowed = between(tax_floor, 10),
          .source = not_printed};
}

Parameter condition(Quantity quantity, const char* symbol) {
  return {.quantity = quantity,
          .symbol = symbol,
          .initial = 0,
          .slider = {-0.1, 0.1, 0.0025},
          .allowed = between(-1, 1)};
}

Vocabulary make_vocabulary() {
  return {.noncore = {"noncore", "Non-core funding", of_gdp, Topic::Debt},
          .asset_ratio = {"asset_ratio", "Asset ratio", fine_times, Topic::Leverage},
          .assets = {"assets", "Bank assets", of_gdp, Topic::Assets},
          .noncore_tax = {"noncore_tax", "Non-core tax", yearly_rate, Topic::Policy},
          .asset_tax = {"asset_tax", "Asset tax", yearly_rate, Topic::Policy},
          .size_tax = {"size_tax", "Size tax", yearly_rate, Topic::Policy},
          .loss = {"loss", "Policy loss", {.decimals = 3}, Topic::Loss},

          .asset_yield = {.quantity = {"asset_yield", "Yield on assets", yearly_rate, Topic::Rate},
                          .initial = 0.055,
                          .slider = {0.02, 0.1, 0.0005},
                          .allowed = between(0.001, 1),
                          .source = not_printed},
          .funding_cost = {.quantity = {"funding_cost", "Cost of non-core funding", yearly_rate,
                                        Topic::Rate},
                           .initial = 0.04,
                           .slider = {0, 0.08, 0.0005},
                           .allowed = between(0, 1),
                           .source = not_printed},
          .capital_ratio = {.quantity = {"capital_ratio", "Capital ratio", fine_fraction,
                                         Topic::Equity},
                            .symbol = "λ",
                            .initial = 0.06,
                            .slider = {0.02, 0.3, 0.005},
                            .allowed = between(0, 1),
                            .source = "chosen; 8% of assets with a risk weight of 0.75"},
          .capital_cost = {.quantity = {"capital_cost", "Cost of bank capital", yearly_rate,
                                        Topic::Equity},
                           .initial = 0.1,
                           .slider = {0.05, 0.2, 0.005},
                           .allowed = between(0, 1),
                           .source = not_printed},

          .output_gap = condition({"output_gap", "Output gap", of_potential, Topic::Output}, "y"),
          .excess_growth = condition(
              {"excess_growth", "Growth above potential", units::fraction, Topic::Output}, "g"),

          .normal_noncore = {.quantity = {"normal_noncore", "Normal non-core funding", of_gdp,
                                          Topic::Debt},
                             .symbol = "α₁",
                             .initial = 0.6,
                             .slider = {0.2, 1.2, 0.01},
                             .allowed = between(0.001, 20),
                             .source = from_paper},
          .gap_response = response("gap_response", "Size target: lean on the gap", "α₂", 3),
          .growth_response = response("growth_response", "Size target: lean on growth", "α₃", 3),
          .normal_ratio = {.quantity = {"normal_ratio", "Normal asset ratio", fine_times,
                                        Topic::Leverage},
                           .symbol = "β₁",
                           .initial = 1.9,
                           .slider = {1.2, 3, 0.05},
                           .allowed = between(1, 100),
                           .source = from_paper},
          .ratio_gap_response =
              response("ratio_gap_response", "Ratio target: lean on the gap", "β₂", 1),
          .ratio_growth_response =
              response("ratio_growth_response", "Ratio target: lean on growth", "β₃", 1),

          .noncore_tax_ceiling = ceiling("noncore_tax_ceiling", "Ceiling on the non-core tax"),
          .asset_tax_ceiling = ceiling("asset_tax_ceiling", "Ceiling on the asset tax"),
          .size_tax_ceiling = ceiling("size_tax_ceiling", "Ceiling on the size tax")};
}

}  // namespace

std::vector<Parameter> Vocabulary::with_two_taxes(std::vector<Parameter> first) const {
  for (const Parameter* parameter :
       {&noncore_tax_ceiling, &asset_tax_ceiling, &asset_yield, &funding_cost, &normal_noncore,
        &normal_ratio, &gap_response, &ratio_gap_response, &growth_response,
        &ratio_growth_response}) {
    first.push_back(*parameter);
  }
  return first;
}

const Vocabulary& vocabulary() {
  static const Vocabulary words = make_vocabulary();
  return words;
}

Quantity renamed(const Quantity& quantity, const char* name, const char* label) {
  return {name, label, quantity.unit, quantity.topic};
}

Rates rates_of(const Inputs& in) {
  return {in["asset_yield"], in["funding_cost"]};
}

CapitalRule capital_rule_of(const Inputs& in) {
  return {in["capital_ratio"], in["capital_cost"]};
}

Mandate mandate_of(const Inputs& in) {
  return {
      .asset_ratio = {in["normal_ratio"], in["ratio_gap_response"], in["ratio_growth_response"]},
      .noncore = {in["normal_noncore"], in["gap_response"], in["growth_response"]}};
}

Taxes ceilings_of(const Inputs& in) {
  return {in["noncore_tax_ceiling"], in["asset_tax_ceiling"]};
}

}  // namespace ballast::levy
