// A quarterly gap model whose firms, households and banks have
// contingent-claims balance sheets, with a countercyclical capital
// rule.
//
// A reconstruction of N'Diaye (2009), IMF Working Paper 09/257; "(n)"
// is its equation number. The paper has no calibration. Values marked
// GPM6 are rounded from the euro-area block of Carabenciov et al.
// (2013), IMF Working Paper 13/87, and all others are chosen.
// docs/models/cca.md explains each departure from the paper.
//
// Rates and inflation: percent a year. Gaps: percent, and for prices
// 100 times a log. Stocks: ratios to annual nominal trend GDP. Spreads:
// basis points. Volatilities: fractions a year. Suffix _1 is the home
// economy and _2 the anchor, which issues the foreign currency. With
// one economy the anchor is an outside world that stays at its steady
// state.
//
// dynare economy                  the demand boom, with the rule on
// dynare economy -Deconomies=4    the same with four economies

@#ifndef economies
  @#define economies = 2
@#endif
@#define ALL = 1:economies
@#define SECTORS = ["firm", "household", "bank"]
@#define BORROWERS = ["firm", "household"]
@#define LISTED = ["firm", "bank"]
@#define DISTURBANCES = ["liquidity", "houses", "firms", "currency", "volatility"]

// ----------------------------------------------------------- variables
var
  oil_change                             // percent change in the real oil price
  outside_demand                         // from beyond the modelled economies
  loan_value_firm loan_value_household   // for display: home loans at market value,
  loans_promised                         //   and what they would be worth if safe
;
varexo e_oil e_outside_demand;

@#for i in ALL
var
  output_@{i} (long_name='Output gap @{i}, %')
  unemployment_@{i} wages_@{i}                 // gaps
  inflation_@{i} inflation_yoy_@{i}            // headline: quarterly, year on year
  core_@{i} core_yoy_@{i}
  real_fx_@{i} effective_fx_@{i}               // against the anchor, and all partners; up is weaker
  depreciation_@{i}                            // nominal, percent in the quarter
  policy_rate_@{i} (long_name='Policy rate @{i}, %')
  short_rate_@{i} long_rate_@{i}
  real_long_gap_@{i}
  premium_@{i} (long_name='Lending spread @{i}, points')   // short lending rate less policy rate
  mean_spread_@{i}
  pv_profits_@{i} pv_rents_@{i} pv_wages_@{i}  // present values; trend is 1
  shares_firm_@{i} shares_bank_@{i} shares_@{i} houses_@{i}   // price gaps
  capital_@{i} (long_name='Capital ratio @{i}')
  buffer_@{i}                                  // cyclical shift in its target
  credit_@{i} bank_put_@{i}                    // for display: loan gap, put in percent of GDP
  @#for x in DISTURBANCES
  x_@{x}_@{i}
  @#endfor
  @#for s in SECTORS
    @#define k = s + "_" + (string) i
  assets_@{k} barrier_@{k}                     // the barrier is a present value
  log_vol_@{k}                                 // of assets; a log, so that it stays positive
  spread_@{k} pd_@{k}                          // pd: risk-neutral, percent, until maturity
  short_own_@{k} long_own_@{k}                 // debt in the economy's own currency
  short_fx_@{k} long_fx_@{k}                   // debt in the anchor's, at today's exchange rate
  borrowing_@{k}                               // net new debt
  @#endfor
;
varexo e_demand_@{i} e_inflation_@{i} e_rate_@{i}
  @#for x in DISTURBANCES
  e_@{x}_@{i}
  @#endfor
;
@#endfor

// --------------------------------------------------- common parameters
parameters
  neutral_rate inflation_target normal_premium
  demand_lead demand_lag demand_rate demand_fx demand_abroad demand_shares demand_houses
  price_lead price_output price_fx price_oil core_catch_up
  okun_lag okun_output wages_output wages_unemployment
  fx_foresight rate_smoothing long_rate_lead
  premium_spreads premium_shares premium_houses premium_buffer premium_shortfall
  feedback capital_cost
  weight_firm weight_household banks_in_index
  profit_cycle rent_cycle profit_lead rent_lead wage_lead
  maturity leverage_effect slump_effect
  size_firm size_household firm_vol bank_vol house_vol wage_vol correlation
  held_in_houses held_in_shares held_in_deposits
  short_share_firm short_share_household short_share_bank
  long_weight_firm long_weight_household long_weight_bank
  ltv_speed capital_speed remix_speed loans_abroad rounding
  rho_outside rho_liquidity rho_houses rho_firms rho_currency rho_volatility;

neutral_rate = 2;  inflation_target = 2.5;                 // GPM6; the target is its US one
normal_premium = 2;

demand_lead = 0.04;  demand_lag = 0.76;                    // GPM6
demand_rate = 0.2;  demand_fx = 0.07;                      // GPM6
demand_abroad = 0.1;  demand_shares = 0.02;  demand_houses = 0.04;
price_lead = 0.7;  price_output = 0.22;  price_fx = 0.25;  // GPM6
price_oil = 0.01;  core_catch_up = 0.15;
okun_lag = 0.72;  okun_output = 0.14;                      // GPM6
wages_output = 0.6;  wages_unemployment = 0.6;
fx_foresight = 0.83;  rate_smoothing = 0.69;               // GPM6
long_rate_lead = 0.7;

premium_spreads = 3;  premium_shares = 0.01;  premium_houses = 0.01;
premium_buffer = 0.2;  premium_shortfall = 0.15;           // for a point of each
feedback = 1;        // scales every channel from balance sheets to demand; 0 cuts them
capital_cost = 1;    // scales the premium's two capital terms; 0 makes capital free
weight_firm = 0.25;  weight_household = 0.25;              // in the mean spread
banks_in_index = 0.2;

profit_cycle = 5;  rent_cycle = 3;                         // percent for a point of output gap
profit_lead = 0.8;  rent_lead = 0.8;  wage_lead = 0.9;     // weight on next quarter's value
maturity = 5;                                              // of the options, years
leverage_effect = 1.5;                                     // of thin equity on its volatility
slump_effect = 2;                                          // percent for a point of output gap
size_firm = 1.2;  size_household = 0.8;                    // assets
firm_vol = 0.27;  bank_vol = 0.06;
house_vol = 0.2;  wage_vol = 0.2;  correlation = 0.3;      // households' portfolio risk
held_in_houses = 0.65;  held_in_shares = 0.05;  held_in_deposits = 0.05;  // the rest is wages

short_share_firm = 0.4;  short_share_household = 0.2;  short_share_bank = 0.8;
long_weight_firm = 0.8;  long_weight_household = 0.8;  long_weight_bank = 1;  // in the barrier
ltv_speed = 0.08;  capital_speed = 0.1;  remix_speed = 0.1;   // share of a gap closed a quarter
loans_abroad = 0.2;                                        // share of the loan book's risk
rounding = 0.25;                                           // of the kink in the capital rule

rho_outside = 0.8;  rho_liquidity = 0.8;  rho_houses = 0.92;
rho_firms = 0.9;  rho_currency = 0.85;  rho_volatility = 0.8;

// ----------------------------------------------- parameters by economy
@#for i in ALL
parameters
  size_@{i} openness_@{i} fx_debt_@{i} peg_@{i}
  rate_strength_@{i} rate_inflation_@{i} rate_output_@{i} rate_depreciation_@{i}
  capital_rule_@{i} headroom_@{i} normal_capital_@{i} ltv_firm_@{i} ltv_household_@{i};
  @#if i == 2
size_@{i} = 4;  openness_@{i} = 0.3;  fx_debt_@{i} = 0;
  @#else
size_@{i} = 1;  openness_@{i} = 1;  fx_debt_@{i} = 0.15;
  @#endif
peg_@{i} = 0;                                              // 1 pegs to the anchor
rate_inflation_@{i} = 1.31;  rate_output_@{i} = 0.2;       // GPM6
rate_strength_@{i} = 1;                                    // scales those two
rate_depreciation_@{i} = 0;
  @#if i == 1
capital_rule_@{i} = 1.5;                   // points of required capital for a point of output gap
  @#else
capital_rule_@{i} = 0;
  @#endif
headroom_@{i} = -4;                        // banks' own target less the normal requirement
normal_capital_@{i} = 10;
ltv_firm_@{i} = 0.55;  ltv_household_@{i} = 0.8;

// Normal values. steady_state_model sets them, so Dynare's warning that
// they have none is harmless.
parameters
  equity0_firm_@{i} equity0_bank_@{i} equity_vol0_firm_@{i} equity_vol0_bank_@{i}
  repaid0_@{i} book_repaid0_@{i} deposits0_@{i} mean_spread0_@{i};
@#endfor

model;
# normal_rate = neutral_rate + inflation_target;
# normal_lending = normal_rate + normal_premium;

// The anchor as the others see it.
@#if economies == 1
# anchor_inflation = inflation_target;  # anchor_real = neutral_rate;  # anchor_rate = normal_rate;
# anchor_short = normal_lending;  # anchor_short_lag = normal_lending;
# anchor_long = normal_lending;  # anchor_long_lag = normal_lending;
@#else
# anchor_inflation = inflation_2;  # anchor_rate = policy_rate_2;
# anchor_real = policy_rate_2 - inflation_2(+1);
# anchor_short = short_rate_2;  # anchor_short_lag = short_rate_2(-1);
# anchor_long = long_rate_2;  # anchor_long_lag = long_rate_2(-1);
@#endif

// Option values and debt arithmetic. These are expressions and not
// unknowns, so that equity stays positive and the share repaid stays
// inside (0, 1) at every Newton iterate.
@#for i in ALL
# carry_own_@{i} = exp((inflation_target - inflation_@{i})/400)/(400 + normal_lending);
# carry_fx_@{i} = carry_own_@{i}*exp(depreciation_@{i}/100);
  @#for s in SECTORS
    @#define k = s + "_" + (string) i
# v_@{k} = exp(log_vol_@{k})*sqrt(maturity);
# d2_@{k} = log(assets_@{k}/barrier_@{k})/v_@{k} - v_@{k}/2;                               // (4)
# delta_@{k} = normcdf(d2_@{k} + v_@{k});
// Risky debt over safe debt, that is 1 - put/barrier (2, 3, 19); equity
// over assets (34).
# repaid_@{k} = normcdf(d2_@{k}) + assets_@{k}/barrier_@{k}*normcdf(-d2_@{k} - v_@{k});
# equity_@{k} = delta_@{k} - barrier_@{k}/assets_@{k}*normcdf(d2_@{k});
# debt_@{k} = short_own_@{k} + long_own_@{k} + short_fx_@{k} + long_fx_@{k};
// Principal plus a year of interest, each currency discounted at its
// own policy rate.
# claim_@{k} =
    (short_own_@{k}*(1 + short_rate_@{i}/100) + long_own_@{k}*(1 + long_rate_@{i}/100))
      *exp(-policy_rate_@{i}/100)
  + (short_fx_@{k}*(1 + anchor_short/100) + long_fx_@{k}*(1 + anchor_long/100))
      *exp(-anchor_rate/100);
// Last quarter's debt carried forward. Normal debt service comes out of
// cash flow, so only unusual interest, unusual inflation and
// depreciation change the ratio to trend GDP.
# old_short_own_@{k} = short_own_@{k}(-1)*(400 + short_rate_@{i}(-1))*carry_own_@{i};
# old_long_own_@{k} = long_own_@{k}(-1)*(400 + long_rate_@{i}(-1))*carry_own_@{i};
# old_short_fx_@{k} = short_fx_@{k}(-1)*(400 + anchor_short_lag)*carry_fx_@{i};
# old_long_fx_@{k} = long_fx_@{k}(-1)*(400 + anchor_long_lag)*carry_fx_@{i};
# issued_@{k} = borrowing_@{k}
  + remix_speed*(old_short_own_@{k} + old_long_own_@{k} + old_short_fx_@{k} + old_long_fx_@{k});
  @#endfor
# loans_@{i} = claim_firm_@{i} + claim_household_@{i};
# repaid_@{i} =
    (claim_firm_@{i}*repaid_firm_@{i} + claim_household_@{i}*repaid_household_@{i})/loans_@{i};
@#endfor

// Size-weighted averages over each economy's partners.
@#if economies == 1
# partner_output_1 = 0;  # partner_real_fx_1 = 0;  # partner_repaid_1 = repaid0_1;
@#else
  @#for i in ALL
# partners_@{i} = -size_@{i}
    @#for j in ALL
  + size_@{j}
    @#endfor
;
    @#for x in ["output", "real_fx", "repaid"]
# partner_@{x}_@{i} = (0
      @#for j in ALL
        @#if j != i
  + size_@{j}*@{x}_@{j}
        @#endif
      @#endfor
  )/partners_@{i};
    @#endfor
  @#endfor
@#endif

oil_change = e_oil;   // the price stays where the shock leaves it
outside_demand = rho_outside*outside_demand(-1) + e_outside_demand;
loan_value_firm = claim_firm_1*repaid_firm_1;
loan_value_household = claim_household_1*repaid_household_1;
loans_promised = loans_1;

@#for i in ALL
// ======================================================== economy @{i}
// Demand (7)
output_@{i} = demand_lead*output_@{i}(+1) + demand_lag*output_@{i}(-1)
  - demand_rate*real_long_gap_@{i}(-1)
  + openness_@{i}*(demand_fx*effective_fx_@{i}(-1)
                   + demand_abroad*(partner_output_@{i} + outside_demand))
  + feedback*(demand_shares*shares_@{i} + demand_houses*houses_@{i}) + e_demand_@{i};

// Headline (8) and core (9) inflation
# pressure_@{i} = price_output*output_@{i}(-1)
  + openness_@{i}*price_fx*(effective_fx_@{i} - effective_fx_@{i}(-1)) + e_inflation_@{i};
inflation_@{i} = price_lead*inflation_yoy_@{i}(+4) + (1 - price_lead)*inflation_yoy_@{i}(-1)
  + pressure_@{i} + 4*price_oil*(oil_change + oil_change(-1));
core_@{i} = price_lead*core_yoy_@{i}(+4) + (1 - price_lead)*core_yoy_@{i}(-1)
  + pressure_@{i} + core_catch_up*(inflation_yoy_@{i}(-1) - core_yoy_@{i}(-1));
  @#for x in ["inflation", "core"]
@{x}_yoy_@{i} = (@{x}_@{i} + @{x}_@{i}(-1) + @{x}_@{i}(-2) + @{x}_@{i}(-3))/4;
  @#endfor

// Okun's law (10) and labour income (11)
unemployment_@{i} = okun_lag*unemployment_@{i}(-1) - okun_output*output_@{i}(-1);
wages_@{i} = wages_output*output_@{i} - wages_unemployment*unemployment_@{i};

// Exchange rate (12, 13) and policy rate (14). A credible peg makes
// expectations exact, and replaces the rate rule with zero
// depreciation.
# rule_@{i} = rate_smoothing*policy_rate_@{i}(-1)
  + (1 - rate_smoothing)*(neutral_rate + inflation_yoy_@{i}
      + rate_strength_@{i}*(rate_inflation_@{i}*(core_yoy_@{i}(+4) - inflation_target)
                            + rate_output_@{i}*output_@{i}))
  + rate_depreciation_@{i}*depreciation_@{i} + e_rate_@{i};
  @#if i == 2
real_fx_@{i} = 0;
policy_rate_@{i} = rule_@{i};
  @#else
# foresight_@{i} = fx_foresight + peg_@{i}*(1 - fx_foresight);
real_fx_@{i} = foresight_@{i}*real_fx_@{i}(+1) + (1 - foresight_@{i})*real_fx_@{i}(-1)
  - (policy_rate_@{i} - inflation_@{i}(+1) - anchor_real - x_currency_@{i})/4;
(1 - peg_@{i})*(policy_rate_@{i} - rule_@{i}) = peg_@{i}*depreciation_@{i};
  @#endif
depreciation_@{i} = real_fx_@{i} - real_fx_@{i}(-1) + (inflation_@{i} - anchor_inflation)/4;
effective_fx_@{i} = real_fx_@{i} - partner_real_fx_@{i};

// Market rates (15 to 18). The two capital terms, our addition, give
// regulation a price.
# shortfall_@{i} = normal_capital_@{i} + buffer_@{i} - capital_@{i};
premium_@{i} = normal_premium + x_liquidity_@{i}
  + feedback*(premium_spreads*(mean_spread_@{i} - mean_spread0_@{i})/100
              - premium_shares*shares_firm_@{i} - premium_houses*houses_@{i})
  + capital_cost*(premium_buffer*buffer_@{i} + feedback*premium_shortfall*shortfall_@{i});
short_rate_@{i} = policy_rate_@{i} + premium_@{i};
# real_short_@{i} = short_rate_@{i} - inflation_@{i}(+1);
long_rate_@{i} = long_rate_lead*long_rate_@{i}(+1) + (1 - long_rate_lead)*short_rate_@{i};
real_long_gap_@{i} = long_rate_lead*real_long_gap_@{i}(+1)
  + (1 - long_rate_lead)*(real_short_@{i} - neutral_rate - normal_premium);
mean_spread_@{i} = weight_firm*spread_firm_@{i} + weight_household*spread_household_@{i}
  + (1 - weight_firm - weight_household)*spread_bank_@{i};

// Present values relative to trend (20, 21, 23, 24)
# discount_@{i} = (400 + neutral_rate + normal_premium)/(400 + real_short_@{i});
pv_profits_@{i} = discount_@{i}
  *((1 - profit_lead)*exp(profit_cycle*output_@{i}(+1)/100) + profit_lead*pv_profits_@{i}(+1));
pv_rents_@{i} = discount_@{i}
  *((1 - rent_lead)*exp(rent_cycle*output_@{i}(+1)/100) + rent_lead*pv_rents_@{i}(+1));
pv_wages_@{i} = discount_@{i}
  *((1 - wage_lead)*exp(wages_@{i}(+1)/100) + wage_lead*pv_wages_@{i}(+1));
houses_@{i} = 100*log(pv_rents_@{i}) + x_houses_@{i};

// Assets of firms (20), households (22) and banks (25)
# own_houses_@{i} = size_household*held_in_houses*exp(houses_@{i}/100);
# own_shares_@{i} = size_household*held_in_shares
  *equity_firm_@{i}*assets_firm_@{i}/(equity0_firm_@{i}*size_firm);
# own_deposits_@{i} = size_household*held_in_deposits
  *barrier_bank_@{i}*repaid_bank_@{i}/deposits0_@{i};
# own_wages_@{i} = size_household*(1 - held_in_houses - held_in_shares - held_in_deposits)
  *pv_wages_@{i};
assets_firm_@{i} = size_firm*pv_profits_@{i}*exp(x_firms_@{i}/100);
assets_household_@{i} = own_houses_@{i} + own_shares_@{i} + own_deposits_@{i} + own_wages_@{i};
assets_bank_@{i} =
  loans_@{i}*(repaid_@{i} + loans_abroad*openness_@{i}*(partner_repaid_@{i} - repaid_@{i}));

// Asset volatility from equity volatility (26), which rises as equity
// thins and in slumps
# fear_@{i} = (x_volatility_@{i} - slump_effect*output_@{i})/100;
  @#for s in LISTED
    @#define k = s + "_" + (string) i
# log_equity_vol_@{k} =
  log(equity_vol0_@{k}) - leverage_effect*log(equity_@{k}/equity0_@{k}) + fear_@{i};
log_vol_@{k} = log_equity_vol_@{k} + log(equity_@{k}/delta_@{k});
  @#endfor

// Household volatility (27): a value-weighted portfolio, with deposits
// taken as steady
# house_risk_@{i} =
  own_houses_@{i}*house_vol*exp(fear_@{i} - (leverage_effect - 1)*houses_@{i}/100);
# share_risk_@{i} = own_shares_@{i}*exp(log_equity_vol_firm_@{i});
# wage_risk_@{i} = own_wages_@{i}*wage_vol;
log_vol_household_@{i} = -log(assets_household_@{i})
  + log((1 - correlation)*(house_risk_@{i}^2 + share_risk_@{i}^2 + wage_risk_@{i}^2)
        + correlation*(house_risk_@{i} + share_risk_@{i} + wage_risk_@{i})^2)/2;

// Barrier, spread (6), default probability (5), debt stocks (28 to 31)
  @#for s in SECTORS
    @#define k = s + "_" + (string) i
barrier_@{k} = claim_@{k} - (1 - long_weight_@{s})
  *(long_own_@{k}*exp(-policy_rate_@{i}/100) + long_fx_@{k}*exp(-anchor_rate/100));
spread_@{k} = -10000*log(repaid_@{k})/maturity;
pd_@{k} = 100*normcdf(-d2_@{k});
short_own_@{k} = (1 - remix_speed)*old_short_own_@{k}
  + short_share_@{s}*(1 - fx_debt_@{i})*issued_@{k};
long_own_@{k} = (1 - remix_speed)*old_long_own_@{k}
  + (1 - short_share_@{s})*(1 - fx_debt_@{i})*issued_@{k};
short_fx_@{k} = (1 - remix_speed)*old_short_fx_@{k} + short_share_@{s}*fx_debt_@{i}*issued_@{k};
long_fx_@{k} = (1 - remix_speed)*old_long_fx_@{k} + (1 - short_share_@{s})*fx_debt_@{i}*issued_@{k};
  @#endfor

// Loan-to-value rules (33)
  @#for s in BORROWERS
    @#define k = s + "_" + (string) i
borrowing_@{k} = ltv_speed*(ltv_@{k}*assets_@{k} - debt_@{k});
  @#endfor

// Capital rule (32). Banks aim at the higher of the requirement and
// their own target, so the buffer is a rounded
// max(required, headroom) - max(0, headroom). They fund every new loan
// with debt, and close a shortfall by retaining earnings.
# required_@{i} = capital_rule_@{i}*output_@{i};
buffer_@{i} = (required_@{i} + sqrt((required_@{i} - headroom_@{i})^2 + rounding^2)
               - sqrt(headroom_@{i}^2 + rounding^2))/2;
capital_@{i} = 100*(1 - barrier_bank_@{i}/assets_bank_@{i});
borrowing_bank_@{i} = borrowing_firm_@{i} + borrowing_household_@{i}
  - capital_speed*assets_bank_@{i}*shortfall_@{i}/100;

// Share price gaps (34, 35): equity against the same call written on
// equilibrium assets. Firms' foreign debt is valued at the equilibrium
// exchange rate; banks' is nearly matched by their loans.
# fair_assets_firm_@{i} = size_firm;
# fair_barrier_firm_@{i} = barrier_firm_@{i}
  *(1 + (short_fx_firm_@{i} + long_fx_firm_@{i})/debt_firm_@{i}*(exp(-real_fx_@{i}/100) - 1));
# fair_assets_bank_@{i} = loans_@{i}*book_repaid0_@{i};
# fair_barrier_bank_@{i} = barrier_bank_@{i};
  @#for s in LISTED
    @#define k = s + "_" + (string) i
# fair_d2_@{k} = log(fair_assets_@{k}/fair_barrier_@{k})/v_@{k} - v_@{k}/2;
# fair_equity_@{k} =
  fair_assets_@{k}*normcdf(fair_d2_@{k} + v_@{k}) - fair_barrier_@{k}*normcdf(fair_d2_@{k});
shares_@{k} = 100*log(assets_@{k}*equity_@{k}/fair_equity_@{k});
  @#endfor
shares_@{i} = (1 - banks_in_index)*shares_firm_@{i} + banks_in_index*shares_bank_@{i};

credit_@{i} = 100*log((debt_firm_@{i} + debt_household_@{i})
                      /(ltv_firm_@{i}*size_firm + ltv_household_@{i}*size_household));
bank_put_@{i} = 100*barrier_bank_@{i}*(1 - repaid_bank_@{i});

  @#for x in DISTURBANCES
x_@{x}_@{i} = rho_@{x}*x_@{x}_@{i}(-1) + e_@{x}_@{i};
  @#endfor
@#endfor
end;

// In closed form. Names that start with t_ are scratch values.
steady_state_model;
oil_change = 0;  outside_demand = 0;
t_rate = neutral_rate + inflation_target;
t_lending = t_rate + normal_premium;
t_discount = exp(-t_rate/100);
t_claim = (1 + t_lending/100)*t_discount;   // on a unit of debt
@#for s in SECTORS
t_barrier_@{s} = t_claim - (1 - long_weight_@{s})*(1 - short_share_@{s})*t_discount;
@#endfor

// Borrowers first, in every economy ...
@#for i in ALL
  @#for x in ["output", "unemployment", "wages", "real_fx", "effective_fx", "depreciation"]
@{x}_@{i} = 0;
  @#endfor
  @#for x in ["real_long_gap", "shares_firm", "shares_bank", "shares", "houses", "buffer", "credit"]
@{x}_@{i} = 0;
  @#endfor
  @#for x in DISTURBANCES
x_@{x}_@{i} = 0;
  @#endfor
  @#for x in ["inflation", "inflation_yoy", "core", "core_yoy"]
@{x}_@{i} = inflation_target;
  @#endfor
policy_rate_@{i} = t_rate;  short_rate_@{i} = t_lending;  long_rate_@{i} = t_lending;
premium_@{i} = normal_premium;  capital_@{i} = normal_capital_@{i};
pv_profits_@{i} = 1;  pv_rents_@{i} = 1;  pv_wages_@{i} = 1;
  @#for s in BORROWERS
    @#define k = s + "_" + (string) i
assets_@{k} = size_@{s};
t_debt_@{k} = ltv_@{k}*size_@{s};
barrier_@{k} = t_debt_@{k}*t_barrier_@{s};
    @#if s == "firm"
log_vol_@{k} = log(firm_vol);
    @#else
t_houses_@{i} = held_in_houses*house_vol;
t_shares_@{i} = held_in_shares*equity_vol0_firm_@{i};
t_wages_@{i} = (1 - held_in_houses - held_in_shares - held_in_deposits)*wage_vol;
log_vol_@{k} = log((1 - correlation)*(t_houses_@{i}^2 + t_shares_@{i}^2 + t_wages_@{i}^2)
                   + correlation*(t_houses_@{i} + t_shares_@{i} + t_wages_@{i})^2)/2;
    @#endif
t_v_@{k} = exp(log_vol_@{k})*sqrt(maturity);
t_d2_@{k} = log(assets_@{k}/barrier_@{k})/t_v_@{k} - t_v_@{k}/2;
t_repaid_@{k} = normcdf(t_d2_@{k}) + assets_@{k}/barrier_@{k}*normcdf(-t_d2_@{k} - t_v_@{k});
    @#if s == "firm"
equity0_@{k} = 1 - t_repaid_@{k}*barrier_@{k}/assets_@{k};
equity_vol0_@{k} = firm_vol*normcdf(t_d2_@{k} + t_v_@{k})/equity0_@{k};
    @#endif
    @#if i == 1
loan_value_@{s} = t_debt_@{k}*t_claim*t_repaid_@{k};
    @#endif
  @#endfor
t_loans_@{i} = t_debt_firm_@{i} + t_debt_household_@{i};
repaid0_@{i} = (t_debt_firm_@{i}*t_repaid_firm_@{i}
                + t_debt_household_@{i}*t_repaid_household_@{i})/t_loans_@{i};
@#endfor
loans_promised = t_loans_1*t_claim;

// ... then banks, which also bear the risk of foreign loans.
@#for i in ALL
  @#define k = "bank_" + (string) i
  @#if economies == 1
book_repaid0_@{i} = repaid0_@{i};
  @#else
book_repaid0_@{i} = repaid0_@{i} + loans_abroad*openness_@{i}*(0
    @#for j in ALL
  + size_@{j}*(repaid0_@{j} - repaid0_@{i})
    @#endfor
  )/(-size_@{i}
    @#for j in ALL
  + size_@{j}
    @#endfor
  );
  @#endif
assets_@{k} = t_loans_@{i}*t_claim*book_repaid0_@{i};
barrier_@{k} = (1 - normal_capital_@{i}/100)*assets_@{k};
t_debt_@{k} = barrier_@{k}/t_barrier_bank;
log_vol_@{k} = log(bank_vol);
t_v_@{k} = bank_vol*sqrt(maturity);
t_d2_@{k} = log(assets_@{k}/barrier_@{k})/t_v_@{k} - t_v_@{k}/2;
t_repaid_@{k} = normcdf(t_d2_@{k}) + assets_@{k}/barrier_@{k}*normcdf(-t_d2_@{k} - t_v_@{k});
equity0_@{k} = 1 - t_repaid_@{k}*barrier_@{k}/assets_@{k};
equity_vol0_@{k} = bank_vol*normcdf(t_d2_@{k} + t_v_@{k})/equity0_@{k};
deposits0_@{i} = barrier_@{k}*t_repaid_@{k};
bank_put_@{i} = 100*(barrier_@{k} - deposits0_@{i});
  @#for s in SECTORS
    @#define k = s + "_" + (string) i
spread_@{k} = -10000*log(t_repaid_@{k})/maturity;
pd_@{k} = 100*normcdf(-t_d2_@{k});
short_own_@{k} = short_share_@{s}*(1 - fx_debt_@{i})*t_debt_@{k};
long_own_@{k} = (1 - short_share_@{s})*(1 - fx_debt_@{i})*t_debt_@{k};
short_fx_@{k} = short_share_@{s}*fx_debt_@{i}*t_debt_@{k};
long_fx_@{k} = (1 - short_share_@{s})*fx_debt_@{i}*t_debt_@{k};
borrowing_@{k} = 0;
  @#endfor
mean_spread_@{i} = weight_firm*spread_firm_@{i} + weight_household*spread_household_@{i}
  + (1 - weight_firm - weight_household)*spread_bank_@{i};
mean_spread0_@{i} = mean_spread_@{i};
@#endfor
end;

steady;
check;

// The central experiment: home demand is pushed up by one point for two
// quarters.
shocks;
var e_demand_1;  periods 1:2;  values 1;
end;

// Dynare 5.3 stops stepping once the residual norm is under 1.5e-8, so
// a tighter tolf can spin.
perfect_foresight_setup(periods = 120);
perfect_foresight_solver(tolf = 1e-7, maxit = 15);
