// Bank capital and aggregate risk in a small open economy, after Benes,
// Kumhof and Vavra (2011). docs/models/bank-capital.md explains the
// model and lists its departures from the paper.
//
// A period is a quarter. Interest and inflation rates are gross and
// quarterly unless marked. Prices and stocks are divided by the
// consumer price, and stocks are dated at the quarter's end. Loans,
// bank funding and bank equity share one "loan currency": a basket
// whose weight on foreign money is `dollarisation`. The banks' rates
// and returns are in that currency.

var
  // Households and firms
  consumption
  marginal_utility
  investment
  capital            // physical capital
  hours
  wage
  imports            // imported inputs
  gross_output       // of local goods
  exports            // with their imported part
  producer_price     // the retailer's marginal cost
  import_price       // the real exchange rate; a rise is a depreciation
  fundamental_price  // of capital
  market_price       // of capital, with any bubble
  rental             // on capital

  // Money
  inflation
  wage_inflation
  depreciation       // gross change in the price of foreign money
  policy_rate
  inflation_in_1     // one quarter ahead
  inflation_in_2     // two quarters ahead

  // The loan contract
  loans (long_name='Loans, valued in local currency')
  loan_to_value      // loans over the market value of pledged capital
  lending_rate       // fixed today, paid next quarter
  capital_return     // realised, in local money
  default_score      // the realised default threshold, as a normal score
  default_rate       // share of borrowers who default this quarter
  loan_return        // realised, after default losses

  // Banks
  funding_rate
  equity
  equity_ratio       // equity over new loans
  equity_return      // realised
  new_equity         // log of equity raised beyond the usual retention
  breach_score       // the default threshold at which a bank just meets the minimum
  breach_chance      // of missing the minimum next quarter
  breach_density     // of the loan return at that point
  wholesale_spread   // required loan return less the funding rate, net and quarterly
  fined              // share of banks fined this quarter
  minimum (long_name='Minimum capital ratio')  // on loans made this quarter

  // Driving processes
  foreign_rate       // with the country spread
  terms_of_trade     // log
  productivity       // log
  bubble             // log of the market price over the fundamental price

  // Indicators
  gdp (long_name='GDP')  // at steady-state prices
  lending_spread (long_name='Lending spread (0.01 is 100 bp)')  // over the funding rate, a year
  capital_ratio (long_name='Capital ratio')  // realised by the banking system, before payouts
  collateral_return  // log, in the loan currency
;

varexo
  country_shock       // to the country spread: 0.0025 is 100 basis points a year
  trade_shock
  productivity_shock
  rate_shock          // under inflation targeting only
  write_off           // share of bank equity lost
  bubble_shock
  devaluation         // under a peg only
  minimum_shift       // added to this quarter's minimum by the regulator
;

parameters
  discount_factor labour_share import_share capital_decay labour_curvature markup import_content
  habit investment_change_cost investment_level_cost price_cost wage_cost export_cost
  input_mix_cost pledged_share liquidation_cost borrower_risk sector_risk aggregate_risk fine
  minimum_ratio dollarisation local_ownership outside_equity inflation_target normal_foreign_rate
  normal_equity_return rate_smoothing inflation_response capital_rule peg banks
  stop_persistence trade_persistence productivity_persistence bubble_survival;

// From the paper, with its symbols. Risks are standard deviations of
// logs.
discount_factor        = 0.976;  // beta, read as quarterly
labour_share           = 0.4;    // alpha_N, of gross output
import_share           = 0.2;    // alpha_M, of gross output
capital_decay          = 0.01;   // delta
labour_curvature       = 0;      // eta, the inverse elasticity of labour supply
markup                 = 1.1;    // mu, on prices and wages
import_content         = 0.6;    // psi, of investment and exports
habit                  = 0.8;    // chi
investment_change_cost = 0.5;    // xi_I
investment_level_cost  = 0.5;    // xi_K, of investing away from replacement
price_cost             = 18;     // xi_P, of changing price inflation
wage_cost              = 18;     // xi_W, of changing wage inflation
export_cost            = 100;    // xi_X, of changing exports
input_mix_cost         = 3;      // xi_Y, of changing the mix of labour and imports
pledged_share          = 0.25;   // kappa, of capital
liquidation_cost       = 0.04;   // nu
borrower_risk          = 0.35;   // sigma
aggregate_risk         = 0.15;   // as banks perceive it
fine                   = 0.02;   // upsilon, per unit of loans
minimum_ratio          = 0.08;   // gamma, in normal times
dollarisation          = 1;      // theta
local_ownership        = 0;      // epsilon, the share of bank equity held at home
outside_equity         = 0;      // 1/xi_E; at 0, equity grows only from earnings
inflation_response     = 2;      // phi_pi
capital_rule           = 0;      // phi_gamma, 0 or 5; positive tightens when spreads are low
stop_persistence       = 0.9;    // of the country spread

// Chosen, where the paper gives no value.
sector_risk              = 0.05;  // each bank lends to one sector
inflation_target         = 0.02;  // a year, at home and abroad
normal_foreign_rate      = 0.08;  // a year, with the country spread
normal_equity_return     = 0.22;  // a year, on bank equity
rate_smoothing           = 0.6;
trade_persistence        = 0.9;
productivity_persistence = 0.9;
bubble_survival          = 0.96;  // expected, per quarter

// Switches, 0 or 1.
peg   = 0;  // 1 fixes the exchange rate
banks = 1;  // 0 freezes the wholesale spread and the equity ratio, and turns the capital rule off

model;
  # target       = (1+inflation_target)^0.25;
  # foreign_norm = (1+normal_foreign_rate)^0.25;
  # equity_norm  = (1+normal_equity_return)^0.25;
  # capital_share = 1-labour_share-import_share;
  // Risk across all borrowers, and the risk that one bank cannot
  // diversify
  # pool_risk = sqrt(borrower_risk^2+sector_risk^2);
  # bank_risk = sqrt(aggregate_risk^2+sector_risk^2);
  // The real discount factor, and the change in the local value of the
  // loan currency
  # discounting      = discount_factor*marginal_utility(+1)/marginal_utility;
  # revaluation      = 1-dollarisation+dollarisation*depreciation;
  # next_revaluation = 1-dollarisation+dollarisation*depreciation(+1);
  // Default thresholds in levels: today, next quarter, and at the
  // capital minimum
  # threshold        = exp(pool_risk*default_score-pool_risk^2/2);
  # next_threshold   = exp(pool_risk*default_score(+1)-pool_risk^2/2);
  # breach_threshold = exp(borrower_risk*breach_score-borrower_risk^2/2);
  // Shares of the amount due: given up by borrowers, and recovered from
  // defaulters at a breach
  # paid      = 1-normcdf(default_score)+normcdf(default_score-pool_risk)/threshold;
  # next_paid = 1-normcdf(default_score(+1))+normcdf(default_score(+1)-pool_risk)/next_threshold;
  # recovered = (1-liquidation_cost)*normcdf(breach_score-borrower_risk)/breach_threshold;
  // The normal score of the collateral return that takes a bank down to
  // the minimum
  # bad_luck = (log(next_threshold/breach_threshold)+bank_risk^2/2)/bank_risk;
  // The price of investment goods, and what the adjustment costs are
  // charged on
  # investment_price      = 1-import_content+import_content*import_price;
  # next_investment_price = 1-import_content+import_content*import_price(+1);
  # investment_growth     = log(investment/investment(-1));
  # excess_investment     = log(investment/(capital_decay*capital(-1)));
  # export_growth         = log(exports/exports(-1));
  # price_acceleration    = log(inflation/inflation(-1));
  # wage_acceleration     = log(wage_inflation/wage_inflation(-1));
  # mix_wedge = input_mix_cost*(producer_price*gross_output*log(hours/imports*imports(-1)/hours(-1))
      -discounting*producer_price(+1)*gross_output(+1)*log(hours(+1)/imports(+1)*imports/hours));

  // ---- Households and firms. Adjustment costs are rebated, so they use no goods.
  [name='marginal utility']
  marginal_utility*(consumption-habit*consumption(-1)) = 1-habit;

  [name='wage setting']
  markup*hours^labour_curvature/(marginal_utility*wage)-1+wage_cost/2*wage_acceleration^2
    = (markup-1)*wage_cost*(wage_acceleration
      -discounting*wage(+1)*hours(+1)/(wage*hours)*log(wage_inflation(+1)/wage_inflation));

  [name='wage inflation']
  wage_inflation = inflation*wage/wage(-1);

  [name='capital stock']
  capital = (1-capital_decay)*capital(-1)+investment;

  [name='investment']
  fundamental_price = investment_price*(1
      +investment_change_cost*(investment_growth+investment_growth^2/2)
      +investment_level_cost*(excess_investment+excess_investment^2/2))
    -discounting*next_investment_price*investment(+1)/investment
      *investment_change_cost*log(investment(+1)/investment);

  [name='production']
  gross_output
    = capital(-1)^capital_share*(exp(productivity)*hours)^labour_share*imports^import_share;

  [name='capital demand']
  rental*capital(-1) = capital_share*producer_price*gross_output;

  [name='labour demand']
  wage*hours = labour_share*producer_price*gross_output-mix_wedge;

  [name='import demand']
  import_price*imports = import_share*producer_price*gross_output+mix_wedge;

  [name='price setting']
  markup*producer_price-1+price_cost/2*price_acceleration^2
    = (markup-1)*price_cost*(price_acceleration
      -discounting*(consumption(+1)+(1-import_content)*investment(+1))
        /(consumption+(1-import_content)*investment)*log(inflation(+1)/inflation));

  [name='export supply']
  ((1-import_content)*producer_price+import_content*import_price)/(exp(terms_of_trade)*import_price)
    = 1-export_cost*(export_growth+export_growth^2/2)
      +discounting*export_cost*exp(terms_of_trade(+1)-terms_of_trade)
        *import_price(+1)*exports(+1)/(import_price*exports)*log(exports(+1)/exports);

  [name='goods market']
  gross_output = consumption+(1-import_content)*(investment+exports);

  // ---- The exchange rate, monetary policy and the external account
  [name='import price']
  import_price = import_price(-1)*depreciation*target/inflation;

  [name='interest parity']
  policy_rate = foreign_rate*depreciation(+1);

  [name='inflation in one quarter']
  inflation_in_1 = inflation(+1);

  [name='inflation in two quarters']
  inflation_in_2 = inflation_in_1(+1);

  // The rule reads year-on-year inflation three quarters ahead, at a
  // quarterly rate.
  [name='monetary regime']
  peg*(log(depreciation)-devaluation)
    +(1-peg)*(log(policy_rate/foreign_norm)-rate_smoothing*log(policy_rate(-1)/foreign_norm)
      -(1-rate_smoothing)*inflation_response
        *log(inflation*inflation_in_1*inflation_in_2*inflation_in_2(+1)/target^4)/4
      -rate_shock) = 0;

  [name='balance of payments']
  loans-local_ownership*equity
    = (lending_rate(-1)*paid*loans(-1)-local_ownership*equity_return*equity(-1)*(1-write_off))
        *revaluation/inflation
      -import_price*((exp(terms_of_trade)-import_content)*exports-imports-import_content*investment);

  // ---- The loan contract
  [name='market price of capital']
  market_price = fundamental_price*exp(bubble);

  [name='loan to value']
  loan_to_value = loans/(pledged_share*market_price*capital);

  [name='return on capital']
  capital_return = inflation*(rental+(1-capital_decay)*market_price)/market_price(-1);

  [name='default threshold']
  threshold*capital_return = lending_rate(-1)*revaluation*loan_to_value(-1);

  [name='default rate']
  default_rate = normcdf(default_score);

  [name='realised loan return']
  loan_return
    = lending_rate(-1)*(paid-liquidation_cost*normcdf(default_score-pool_risk)/threshold);

  // With loan_return(+1) on the left instead, banks = 0 would leave the
  // last period singular.
  [name='lending rate']
  lending_rate*(next_paid-liquidation_cost*normcdf(default_score(+1)-pool_risk)/next_threshold)
    = funding_rate+wholesale_spread;

  [name='borrowing']
  discounting/inflation(+1)*next_revaluation*(funding_rate+wholesale_spread)
    = 1-liquidation_cost*normpdf(default_score(+1))/(pool_risk*(1-normcdf(default_score(+1))));

  // A unit of capital is worth its payoff, plus the surplus on the
  // loans that it backs.
  [name='fundamental price of capital']
  fundamental_price = discounting*(rental(+1)+(1-capital_decay)*fundamental_price(+1))
    +loans/capital*(1-discounting/inflation(+1)*next_revaluation*lending_rate*next_paid);

  // ---- Banks
  [name='funding rate']
  1/funding_rate = (1-dollarisation)/policy_rate+dollarisation/foreign_rate;

  [name='equity ratio']
  equity_ratio = equity/loans;

  [name='breach threshold']
  lending_rate*(1-normcdf(breach_score)+recovered) = funding_rate*(1-equity_ratio)/(1-minimum);

  [name='chance of a breach']
  breach_chance = normcdf(bad_luck);

  [name='density at the breach threshold']
  breach_density = normpdf(bad_luck)
    /(bank_risk*lending_rate*(recovered+liquidation_cost*normpdf(breach_score)/borrower_risk));

  // The expected fine, and the price of the equity that keeps it down.
  [name='wholesale spread']
  wholesale_spread
    = banks*fine*(breach_chance+breach_density*funding_rate*equity_ratio/(1-minimum))
      +(1-banks)
        *steady_state(fine*(breach_chance+breach_density*funding_rate*equity_ratio/(1-minimum)));

  [name='banks fined']
  fined = normcdf((pool_risk*default_score-borrower_risk*breach_score(-1))/sector_risk);

  [name='return on equity']
  equity_return*equity_ratio(-1) = loan_return-funding_rate(-1)*(1-equity_ratio(-1))-fine*fined;

  [name='equity accumulation']
  equity = equity_return/equity_norm*target/inflation*revaluation
    *equity(-1)*(1-write_off)*exp(new_equity);

  // With banks = 0 the owners put in whatever holds the equity ratio
  // still. steady_state(new_equity) is zero; it makes both settings
  // share one steady state.
  [name='equity supply']
  banks*(new_equity-target/equity_norm*new_equity(+1)
      -outside_equity*(equity_return(+1)/equity_norm*foreign_norm/funding_rate-1))
    +(1-banks)*(equity_ratio-steady_state(equity_ratio)+steady_state(new_equity)) = 0;

  [name='capital rule']
  minimum = minimum_ratio+minimum_shift
    -banks*capital_rule*(lending_spread-steady_state(lending_spread))/4;

  // ---- Driving processes
  [name='foreign rate']
  log(foreign_rate/foreign_norm)
    = stop_persistence*log(foreign_rate(-1)/foreign_norm)+country_shock;

  [name='terms of trade']
  terms_of_trade = trade_persistence*terms_of_trade(-1)+trade_shock;

  [name='productivity']
  productivity = productivity_persistence*productivity(-1)+productivity_shock;

  [name='bubble']
  bubble = bubble_survival*bubble(-1)+bubble_shock;

  // ---- Indicators
  [name='GDP']
  gdp = consumption+(1-import_content)*investment+((1-import_content)*exports-imports)/markup;

  [name='lending spread']
  lending_spread = 4*(lending_rate-funding_rate);

  [name='realised capital ratio']
  capital_ratio = 1-funding_rate(-1)*(1-equity_ratio(-1)*(1-write_off))/loan_return;

  [name='collateral return']
  collateral_return = log(capital_return/revaluation);
end;

// Where the search for the steady state starts: rough guesses for
// credit, closed forms for the rest.
initval;
  inflation = (1+inflation_target)^0.25;
  wage_inflation = inflation;  inflation_in_1 = inflation;  inflation_in_2 = inflation;
  depreciation = 1;
  foreign_rate = (1+normal_foreign_rate)^0.25;
  policy_rate = foreign_rate;  funding_rate = foreign_rate;
  equity_return = (1+normal_equity_return)^0.25;
  terms_of_trade = 0;  productivity = 0;  bubble = 0;  new_equity = 0;  fined = 0;
  minimum = minimum_ratio;

  default_score = -1.96;
  default_rate = normcdf(default_score);
  breach_score = default_score+2.2*sqrt(aggregate_risk^2+sector_risk^2)/borrower_risk;
  wholesale_spread = 0.0035;  breach_chance = 0.014;  breach_density = 1.4;
  loan_return = funding_rate+wholesale_spread;
  lending_rate = loan_return+0.004;
  lending_spread = 4*(lending_rate-funding_rate);
  equity_ratio = 1-(1-minimum)*lending_rate/funding_rate*(1-normcdf(breach_score)
    +(1-liquidation_cost)*normcdf(breach_score-borrower_risk)
      /exp(borrower_risk*breach_score-borrower_risk^2/2));
  capital_ratio = equity_ratio;
  loan_to_value = exp(sqrt(borrower_risk^2+sector_risk^2)*default_score
    -(borrower_risk^2+sector_risk^2)/2);

  producer_price = 1/markup;
  import_price = producer_price;
  fundamental_price = 1-import_content+import_content*import_price;
  market_price = fundamental_price;
  capital_return = inflation/discount_factor;
  collateral_return = log(capital_return);
  rental = fundamental_price*(1/discount_factor-1+capital_decay);
  wage = labour_share*(producer_price*(import_share/import_price)^import_share
    *((1-labour_share-import_share)/rental)^(1-labour_share-import_share))^(1/labour_share);
  hours = (labour_share/markup^2
    /(1-import_share-capital_decay*(1-labour_share-import_share)*producer_price/rental))
    ^(1/(1+labour_curvature));
  gross_output = wage*hours/(labour_share*producer_price);
  imports = import_share*gross_output;
  capital = (1-labour_share-import_share)*producer_price*gross_output/rental;
  investment = capital_decay*capital;
  consumption = gross_output-imports-investment;
  marginal_utility = 1/consumption;
  exports = (imports+import_content*investment)/(1-import_content);
  gdp = consumption+investment;
  loans = loan_to_value*pledged_share*fundamental_price*capital;
  equity = equity_ratio*loans;
end;

steady(tolf=1e-13);

// Run as it stands, the file writes off a tenth of bank equity in the
// first quarter.
shocks;
  var write_off; periods 1; values 0.1;
end;

perfect_foresight_setup(periods=300);
perfect_foresight_solver;
