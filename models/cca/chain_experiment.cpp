#include "cca/chain.hpp"
#include "cca/model.hpp"
#include "cca/vocabulary.hpp"

namespace ballast::cca {
namespace {

Economy economy_after(const Inputs& in, double asset_fall) {
  const auto sector = [&](const std::string& name) {
    return Borrower{in[name + "_assets"] * (1 - asset_fall), in[name + "_barrier"],
                    in[name + "_volatility"], in["rate"], in["horizon"]};
  };
  return {sector("firm"), sector("household"), in["correlation"], in["bank_barrier"], in["cover"]};
}

Result compute_chain(const Inputs& in) {
  const Economy economy = economy_after(in, in["asset_fall"]);
  const Chain chain = price_chain(economy);
  Result result{.values = {{"firm_value", economy.firms.assets},
                           {"firm_debt", chain.firms.debt},
                           {"firm_equity", chain.firms.equity},
                           {"firm_put", chain.firms.put},
                           {"household_value", economy.households.assets},
                           {"household_debt", chain.households.debt},
                           {"household_equity", chain.households.equity},
                           {"household_put", chain.households.put},
                           {"borrower_put", chain.firms.put + chain.households.put},
                           {"bank_assets", chain.loan_book.assets},
                           {"bank_volatility", chain.loan_book.volatility},
                           {"bank_debt", chain.banks.debt + chain.guarantee},
                           {"bank_equity", chain.banks.equity},
                           {"bank_put", chain.banks.put},
                           {"guarantee", chain.guarantee},
                           {"bank_spread_bp", basis_points_per_unit * chain.banks.spread},
                           {"covered_spread_bp", basis_points_per_unit * chain.covered_spread}}};
  for (const double fall : even_grid(0, 0.4, 81)) {
    const Chain fallen = price_chain(economy_after(in, fall));
    result.series["borrower_put_curve"].add(fall, fallen.firms.put + fallen.households.put);
    result.series["guarantee_curve"].add(fall, fallen.guarantee);
  }
  return result;
}

Parameter like(Parameter parameter, const char* name, const char* label, double initial) {
  parameter.quantity.name = name;
  parameter.quantity.label = label;
  parameter.symbol = "";
  return parameter.starting_at(initial);
}

}  // namespace

Experiment chain_experiment() {
  const Vocabulary v;
  return {
      .name = "chain",
      .title = "The chain of guarantees, from firms and households to banks to the state",
      .parameters =
          {v.asset_fall,
           like(v.assets, "firm_assets", "Firms’ assets", 120),
           like(v.barrier, "firm_barrier", "Firms’ debt due", 85),
           like(v.volatility, "firm_volatility", "Firms’ volatility", 0.25),
           like(v.assets, "household_assets", "Households’ assets", 80),
           like(v.barrier, "household_barrier", "Households’ debt due", 64),
           like(v.volatility, "household_volatility", "Households’ volatility", 0.15),
           {.quantity = {"correlation", "Correlation of their assets", units::number, Topic::Risk},
            .symbol = "ρ",
            .initial = 0.5,
            .slider = {-1, 1, 0.05},
            .allowed = between(-1, 1)},
           like(v.barrier, "bank_barrier", "Banks’ debt due", 134),
           {.quantity = {"cover", "Share the state guarantees", units::fraction, Topic::Policy},
            .initial = 0.8,
            .slider = {0, 1, 0.05},
            .allowed = between(0, 1)},
           v.rate,
           v.horizon},
      .values =
          {{"firm_value", "Firms’ assets after the fall", units::money, Topic::Assets},
           {"firm_debt", "Loans to firms", units::money, Topic::Debt},
           {"firm_equity", "Firms’ equity", units::money, Topic::Equity},
           {"firm_put", "Firms’ put", fine_money, Topic::Loss},
           {"household_value", "Households’ assets after the fall", units::money, Topic::Assets},
           {"household_debt", "Loans to households", units::money, Topic::Debt},
           {"household_equity", "Households’ equity", units::money, Topic::Equity},
           {"household_put", "Households’ put", fine_money, Topic::Loss},
           {"borrower_put", "Borrowers’ puts", fine_money, Topic::Loss},
           {"bank_assets", "Banks’ loans", units::money, Topic::Assets},
           {"bank_volatility", "Volatility of banks’ loans", units::yearly_fraction, Topic::Risk},
           {"bank_debt", "Banks’ debt, as guaranteed", units::money, Topic::Debt},
           {"bank_equity", "Banks’ equity", units::money, Topic::Equity},
           {"bank_put", "Banks’ put", fine_money, Topic::Loss},
           {"guarantee", "State’s guarantee", fine_money, Topic::Policy},
           {"bank_spread_bp", "Banks’ spread, unguaranteed", units::basis_points, Topic::Spread},
           {"covered_spread_bp", "Spread that banks pay", units::basis_points, Topic::Spread}},
      .series = {{{"borrower_put_curve", "Borrowers’ puts", fine_money, Topic::Loss},
                  v.asset_fall.quantity},
                 {{"guarantee_curve", "State’s guarantee", fine_money, Topic::Policy},
                  v.asset_fall.quantity}},
      .compute = compute_chain};
}

}  // namespace ballast::cca
