#include <algorithm>

#include "levy/episode.hpp"
#include "levy/model.hpp"
#include "levy/vocabulary.hpp"

namespace ballast::levy {
namespace {

void add_paths(const Inputs& in, const std::vector<Outcome>& history, Result& result) {
  const Mandate mandate = mandate_of(in);
  // Model 2 aims at the assets that Model 1 has in normal times.
  const TargetRule size_rule{mandate.at({0, 0}).assets(), mandate.noncore.gap_response,
                             mandate.noncore.growth_response};
  const CapitalRule capital = capital_rule_of(in);
  const double ceiling = in["size_tax_ceiling"];
  for (const Outcome& now : history) {
    const std::string date = now.reading.period.date();
    const auto add = [&](const char* name, double value) { result.series[name].add(date, value); };
    const double margin = asset_margin(now.rates, capital);
    const double size_tax = best_size_tax(margin, size_rule.at(now.signal), ceiling);
    add("gap", now.reading.hindsight.gap);
    add("growth", now.reading.hindsight.growth);
    add("gap_known_then", now.reading.known_then.gap);
    add("wrong_sign", now.reading.hindsight.gap * now.reading.known_then.gap < -1e-18 ? 1 : 0);
    add("noncore_tax", now.rule.taxes.noncore);
    add("asset_tax", now.rule.taxes.asset);
    add("target_noncore", mandate.noncore.at(now.signal));
    add("noncore", now.rule.bank.noncore);
    add("asset_ratio", now.rule.bank.asset_ratio);
    add("frozen_noncore", now.frozen.noncore);
    add("size_tax", size_tax);
    add("size_tax_assets", assets_chosen(margin, size_tax));
  }
}

// Adds highest_NAME and lowest_NAME.
void add_range(const std::string& name, Result& result) {
  const std::vector<double>& path = result.series[name].y;
  const auto ends = std::minmax_element(path.begin(), path.end());
  result.values["lowest_" + name] = *ends.first;
  result.values["highest_" + name] = *ends.second;
}

std::optional<double> peak_date(const std::vector<double>& path,
                                const std::vector<Outcome>& history) {
  if (swing(path) < 1e-10) return std::nullopt;
  return history[std::max_element(path.begin(), path.end()) - path.begin()].reading.period.start();
}

Result compute_cycle(const Inputs& in) {
  Result result;
  const std::vector<CycleReading> cycle = cycle_of(in, result);
  const std::vector<Outcome> history = apply_rule(regime_of(in), years_of(in, cycle, result));
  add_paths(in, history, result);
  for (const char* name : {"noncore_tax", "noncore", "frozen_noncore"}) add_range(name, result);

  const auto path = [&](const char* name) -> const std::vector<double>& {
    return result.series[name].y;
  };
  const std::vector<double>& wrong = path("wrong_sign");
  result.values.insert(
      {{"periods", static_cast<double>(history.size())},
       {"wrong_sign_periods", static_cast<double>(std::count(wrong.begin(), wrong.end(), 1.0))},
       {"tax_peak_date", peak_date(path("noncore_tax"), history)},
       {"gap_peak_date", peak_date(path("gap"), history)},
       {"tax_gap_correlation", correlation(path("noncore_tax"), path("gap"))},
       {"tax_growth_correlation", correlation(path("noncore_tax"), path("growth"))},
       {"noncore_gap_correlation", correlation(path("noncore"), path("gap"))},
       {"noncore_swing", swing(path("noncore"))},
       {"frozen_swing", swing(path("frozen_noncore"))}});
  explain_history(history, result);
  return result;
}

}  // namespace

Experiment cycle_experiment() {
  const Vocabulary& v = vocabulary();
  std::vector<Parameter> parameters = episode_parameters({"korea_real_gdp"}, {"real_gdp"});
  parameters.insert(parameters.end(), {v.capital_ratio, v.capital_cost, v.size_tax_ceiling});
  const Quantity date{"date", "Date"};
  const Quantity& gap = v.output_gap.quantity;
  const Quantity link{"", "", units::number, Topic::Policy};
  return {
      .name = "cycle",
      .title = "The regulator's taxes over a real business cycle",
      .parameters = parameters,
      .data = gdp_needs(),
      .values = {{"periods", "Periods shown", units::count},
                 {"wrong_sign_periods", "Periods with the wrong sign", units::count, Topic::Loss},
                 {"tax_peak_date", "The tax peaks in", units::calendar_quarter, Topic::Policy},
                 {"gap_peak_date", "The gap peaks in", units::calendar_quarter, Topic::Output},
                 renamed(link, "tax_gap_correlation", "Correlation of tax and gap"),
                 renamed(link, "tax_growth_correlation", "Correlation of tax and growth"),
                 {"noncore_gap_correlation", "Correlation of funding and gap", {}, Topic::Debt},
                 {"noncore_swing", "Swing under the rule", swing_of_gdp, Topic::Debt},
                 {"frozen_swing", "Swing under frozen taxes", swing_of_gdp},
                 renamed(v.noncore_tax, "lowest_noncore_tax", "Lowest non-core tax"),
                 renamed(v.noncore_tax, "highest_noncore_tax", "Highest non-core tax"),
                 renamed(v.noncore, "lowest_noncore", "Least non-core funding"),
                 renamed(v.noncore, "highest_noncore", "Most non-core funding"),
                 {"lowest_frozen_noncore", "Least under frozen taxes", of_gdp},
                 {"highest_frozen_noncore", "Most under frozen taxes", of_gdp}},
      .series = {{renamed(gap, "gap", "Output gap"), date},
                 {renamed(v.excess_growth.quantity, "growth", "Coming growth above potential"),
                  date},
                 {renamed(gap, "gap_known_then", "Output gap at the time"), date},
                 {{"wrong_sign", "Gap had the wrong sign", units::count, Topic::Loss}, date},
                 {v.noncore_tax, date},
                 {v.asset_tax, date},
                 {renamed(v.noncore, "target_noncore", "Target for non-core funding"), date},
                 {v.noncore, date},
                 {v.asset_ratio, date},
                 {{"frozen_noncore", "Non-core funding under frozen taxes", of_gdp}, date},
                 {v.size_tax, date},
                 {renamed(v.assets, "size_tax_assets", "Bank assets under the size tax"), date}},
      .compute = compute_cycle};
}

}  // namespace ballast::levy
