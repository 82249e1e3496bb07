// The credit formulas against their definitions, worked out here by brute force.
#include "bank_capital/credit.hpp"

#include <random>

#include "support/reference.hpp"

using namespace ballast::bank_capital;

namespace {
CreditMarket any_market(std::mt19937& random) {
  const auto between = [&](double low, double high) {
    return std::uniform_real_distribution<>(low, high)(random);
  };
  return {.loan_to_value = between(0.35, 0.6),
          .collateral_return = between(1.02, 1.04),
          .funding_rate = between(1.01, 1.025),
          .borrower_risk = between(0.25, 0.45),
          .sector_risk = between(0.03, 0.1),
          .aggregate_risk = between(0.06, 0.2),
          .liquidation_cost = between(0.02, 0.1),
          .fine = between(0.01, 0.05),
          .minimum_ratio = between(0.04, 0.16)};
}
}  // namespace

TEST_CASE("A pool's return is the sum over its borrowers") {
  std::mt19937 random(1);
  for (int draw = 0; draw < 20; ++draw) {
    const CreditMarket market = any_market(random);
    const double rate = break_even_rate(market, 1.03).value_or(0);
    const double due = rate * market.loan_to_value;
    constexpr int slices = 20'000;
    double defaults = 0;
    double collateral = 0;
    for (int i = 0; i < slices; ++i) {
      const double value = due * (i + 0.5) / slices;
      const double share =
          lognormal_density(value, market.collateral_return, market.pool_risk()) * due / slices;
      defaults += share;
      collateral += share * value;
    }
    const double received = (1 - defaults) * due + (1 - market.liquidation_cost) * collateral;
    CHECK_THAT(default_rate(market, rate), close_to(defaults, 1e-6));
    CHECK_THAT(received / market.loan_to_value, close_to(1.03, 1e-8));
  }
}

TEST_CASE("A bank's return is capped, and its density is the slope of its distribution") {
  std::mt19937 random(2);
  constexpr double rate = 1.04;
  for (int draw = 0; draw < 50; ++draw) {
    const CreditMarket market = any_market(random);
    const BankOutcome low = bank_outcome(market, rate, 0.9 - 1e-5);
    const BankOutcome middle = bank_outcome(market, rate, 0.9);
    const BankOutcome high = bank_outcome(market, rate, 0.9 + 1e-5);
    CHECK(bank_outcome(market, rate, 2).loan_return <= rate);
    CHECK_THAT((high.chance - low.chance) / (high.loan_return - low.loan_return),
               close_to(middle.density, 1e-6));
    CHECK_THAT(chance_of_return_below(market, rate, middle.loan_return), close_to(middle.chance));
    CHECK(chance_of_return_below(market, rate, rate) == 1);
  }
}

TEST_CASE("The credit market rests where the reference economy does") {
  const auto reference = read_reference("bank-capital");
  const auto& given = reference["parameters"];
  const auto& expected = reference["steady_state"];
  const CreditMarket market{
      0,           expected["rk"], expected["rf"], given["sigma"], given["sigb"], given["sigagg"],
      given["nu"], given["ups"],   given["gambar"]};
  const RestingCredit rest = resting_credit(
      market, expected["pie"].get<double>() / given["beta"].get<double>(), expected["re"]);
  CHECK_THAT(rest.loan_to_value, close_to(expected["ltv"], 1e-6));
  CHECK_THAT(rest.equity_ratio, close_to(expected["eratio"], 1e-6));
}

TEST_CASE("An offer breaks even, and a thicker buffer makes it cheaper") {
  std::mt19937 random(3);
  for (int draw = 0; draw < 50; ++draw) {
    const CreditMarket market = any_market(random);
    const double equity = market.minimum_ratio + 0.04;
    const Offer offer = offer_at(market, equity).value_or(Offer{});
    const double breach_return = return_leaving(market, equity, market.minimum_ratio);
    CHECK_THAT(pool_return(market, offer.lending_rate),
               close_to(market.funding_rate + offer.wholesale_spread));
    CHECK_THAT(chance_of_return_below(market, offer.lending_rate, breach_return),
               close_to(offer.breach_chance, 1e-7));
    CHECK(offer_at(market, equity + 0.01).value_or(offer).wholesale_spread <
          offer.wholesale_spread);
  }
}
