// Countercyclical bank capital rules and monetary policy. A
// reconstruction of the US economy in de Resende, Dib, Lalonde and
// Perevalov (2013), Bank of Canada Working Paper 2013-8. Numbers in
// [brackets] are that paper's equations. docs/models/capital-rules.md
// gives the source of each value and every departure from the paper.
//
// Quarterly. Interest and inflation rates are gross and quarterly. The
// numeraire is the core basket. At rest GDP, hours and relative prices
// are 1. Stocks are dated when they are chosen. Sectors: T is tradable,
// N is non-tradable. The suffix _pot marks the potential economy:
// flexible prices and wages, and frozen spreads.

@#define SECTORS = ["T", "N"]
@#define WORLDS = ["", "_pot"]
@#define REPORTED = ["output_gap", "gdp", "consumption", "investment", "loans", "net_worth", "capital_price", "bank_capital", "signal_reading", "headline_inflation", "core_inflation", "policy_rate", "lending_rate", "lending_spread", "risky_spread", "bank_defaults", "requirement", "capital_ratio"]

@#for x in WORLDS
var
  y@{x}             // real GDP, at resting prices
  c@{x}             // consumption of all households
  c_saver@{x}       // ... of one that saves
  c_spender@{x}     // ... of one that spends its income
  mu@{x}            // a saver's marginal utility of one core good
  mrs@{x}           // marginal rate of substitution between hours and core goods
  h@{x}             // hours
  w@{x}             // real wage
  p_energy@{x}      // relative price of imported energy
  p_headline@{x}    // headline over core price level
  absorption@{x}    // domestic use of the core basket
  @#for s in SECTORS
  y_@{s}@{x} h_@{s}@{x} k_@{s}@{x} i_@{s}@{x}   // output, hours, capital, investment
  q_@{s}@{x} rent_@{s}@{x}                      // price and rental of capital
  p_@{s}@{x} mc_@{s}@{x}                        // relative price, marginal cost over that price
  @#endfor
;
@#endfor

var
  R_real_pot        // real interest rate of the potential economy
  @#for s in SECTORS
  pi_@{s} worth_@{s} debt_@{s} premium_@{s}     // inflation; entrepreneurs' net worth, loans, premium
  @#endfor
  pi_core pi_wage
  R_policy R_deposit R_interbank R_equity R_loan
  loan_cost         // marginal cost of a loan
  credit deposits interbank equity              // the banks' balance sheets
  interbank_share   // of deposits
  leverage leverage_cap                         // loans over equity: chosen, and allowed
  unpaid_interbank unpaid_equity                // shares of what banks owe on which they default
  bank_efficiency productivity urge_to_spend    // shock processes, in logs
  // Zero at rest. Quantities are in percent, and rates in percentage
  // points a year.
  @#for v in REPORTED
  @{v}
  @#endfor
;

varexo
  e_banking         // +1: banks become less efficient at making loans
  e_productivity    // +1: productivity rises in both sectors
  e_spending        // +1: the marginal utility of consumption rises (the paper's preference shock)
  e_requirement     // +1: the cap on leverage is cut (not in the paper)
;

parameters
  strength rule_inertia on_gap on_loans on_spread
  inflation_response output_response rate_inertia moving_neutral_rate gradual_response
  flexible_potential
  patience inflation_target habit hours_habit hours_curvature spender_share
  government_share tradable_share energy_share sector_substitution energy_substitution
  energy_elasticity
  capital_share_T capital_share_N depreciation investment_friction
  goods_elasticity labour_elasticity price_stickiness wage_stickiness price_indexing wage_indexing
  firm_survival firm_leverage premium_elasticity
  normal_spread firm_spread deposit_spread monitoring_spread equity_premium
  normal_cap bank_leverage normal_unpaid_interbank normal_unpaid_equity normal_interbank_share
  loan_rate_stickiness capital_friction derived_loan_cost
  banking_persistence productivity_persistence spending_persistence
  banking_size productivity_size spending_size requirement_size
  // steady_state_model sets the rest, so that the targets above are
  // met.
  scale_T scale_N entry_T entry_N weight_T weight_N work_disutility transfer normal_premium wedge
  monitoring_cost interbank_penalty equity_penalty buffer_reward deposit_utility
  deposit_elasticity loan_elasticity
  normal_c normal_i normal_credit normal_worth normal_equity normal_h_T normal_h_N
;

// Capital rule. Its signal is
//   on_gap*output gap + on_loans*loans - on_spread*lending spread
//   mix 0.5, 0.5, 0 | spread 0, 0, 1 | loans/GDP -1, 1, 0 | loans 0, 1, 0 | GDP 1, 0, 0
strength = 0;                 // long-run % cut in the cap for one point of signal; 0 fixes the cap
rule_inertia = 0.7;
on_gap = 0.5;
on_loans = 0.5;
on_spread = 0;

// Interest-rate rule
inflation_response = 0.9;
output_response = 0.02;
rate_inertia = 0.7;
moving_neutral_rate = 1;      // 1: the neutral rate moves with core inflation; 0: it is constant
gradual_response = 0;         // 1: both responses are multiplied by 1 - rate_inertia
flexible_potential = 1;       // 1: output under flexible prices; 0: output at normal hours

// Households and demand
patience = 0.9938;            // the discount factor
inflation_target = 1.005;
habit = 0.8;
hours_habit = 0.75;
hours_curvature = 2;
spender_share = 0.15;
government_share = 0.18;      // of GDP
tradable_share = 0.35;        // of GDP
energy_share = 0.05;          // of consumption
sector_substitution = 0.5;    // never exactly 1
energy_substitution = 0.3;    // never exactly 1
energy_elasticity = 3;        // of the price of energy to GDP

// Firms, prices and wages
capital_share_T = 0.40;
capital_share_N = 0.33;
depreciation = 0.025;
investment_friction = 5;
goods_elasticity = 6;
labour_elasticity = 6;
price_stickiness = 250;
wage_stickiness = 800;
price_indexing = 0.5;
wage_indexing = 0.5;

// Entrepreneurs
firm_survival = 0.97;         // keep it below 0.977
firm_leverage = 2;            // assets over net worth
premium_elasticity = 0.05;    // of the risky spread to that leverage

// Spreads at rest, in percent a year
normal_spread = 3.5;          // prime lending rate over the policy rate
firm_spread = 6.8;            // entrepreneurs' whole cost of borrowing over the policy rate
deposit_spread = 1.5;         // policy rate over the deposit rate
monitoring_spread = 0.2;      // marginal cost of monitoring interbank loans
equity_premium = 0;           // extra return that households ask of bank capital

// Banks
normal_cap = 12.5;            // a requirement of 8%
bank_leverage = 11.5;         // keep it below the cap
normal_unpaid_interbank = 0.0025;
normal_unpaid_equity = 0.01;
normal_interbank_share = 0.8;
loan_rate_stickiness = 10;    // keep it above about 3*capital_friction
capital_friction = 1;         // cost of changing bank capital, which gives the rule its grip
derived_loan_cost = 0;        // 0: [16] as in the paper's text; 1: from cost minimisation

// Shocks. Sizes are in percent.
banking_persistence = 0.8;
productivity_persistence = 0.85;
spending_persistence = 0.8;
banking_size = 0.05;
productivity_size = 0.6;
spending_size = 2;
requirement_size = 1;

model;

// ---- The real economy, once for the actual world and once for the potential one
@#for x in WORLDS
  // Households have external habits in consumption and hours. Both
  // kinds work the same hours.
  mu@{x}*p_headline@{x} = exp(urge_to_spend)*(1-habit)/(c_saver@{x} - habit*c_saver@{x}(-1));
  p_headline@{x}*c_spender@{x} = w@{x}*h@{x} + transfer;
  c@{x} = (1-spender_share)*c_saver@{x} + spender_share*c_spender@{x};
  mrs@{x} = work_disutility*((h@{x} - hours_habit*h@{x}(-1))/(1-hours_habit))^hours_curvature
      *p_headline@{x}*(c@{x} - habit*c@{x}(-1))/((1-habit)*exp(urge_to_spend));

  // Price indices. The world's supply of energy slopes up in US
  // activity.
  1 = weight_T*p_T@{x}^(1-sector_substitution) + weight_N*p_N@{x}^(1-sector_substitution);
  p_headline@{x}^(1-energy_substitution)
      = 1 - energy_share + energy_share*p_energy@{x}^(1-energy_substitution);
  p_energy@{x} = p_T@{x}*y@{x}^energy_elasticity;

  // Markets clear. Exports of tradables pay for the energy.
  absorption@{x} = (1-energy_share)*p_headline@{x}^energy_substitution*c@{x}
      + i_T@{x} + i_N@{x} + government_share;
  y_T@{x} = weight_T*p_T@{x}^(-sector_substitution)*absorption@{x}
      + p_energy@{x}/p_T@{x}*energy_share*(p_energy@{x}/p_headline@{x})^(-energy_substitution)*c@{x};
  y_N@{x} = weight_N*p_N@{x}^(-sector_substitution)*absorption@{x};
  h@{x} = h_T@{x} + h_N@{x};
  y@{x} = y_T@{x} + y_N@{x};

  @#for s in SECTORS
  @#define j = s + x
  // Production, and the demand for labour and capital
  y_@{j} = scale_@{s}*exp(productivity)*k_@{j}(-1)^capital_share_@{s}*h_@{j}^(1-capital_share_@{s});
  w@{x}*h_@{j} = (1-capital_share_@{s})*mc_@{j}*p_@{j}*y_@{j};
  rent_@{j}*k_@{j}(-1) = capital_share_@{s}*mc_@{j}*p_@{j}*y_@{j};

  // Capital producers pay to change the pace of investment.
  # pace_@{j} = i_@{j}/i_@{j}(-1);
  # next_pace_@{j} = i_@{j}(+1)/i_@{j};
  k_@{j} = (1-depreciation)*k_@{j}(-1) + (1 - investment_friction/2*(pace_@{j}-1)^2)*i_@{j};
  1 = q_@{j}*(1 - investment_friction/2*(pace_@{j}-1)^2 - investment_friction*(pace_@{j}-1)*pace_@{j})
      + patience*mu@{x}(+1)/mu@{x}*q_@{j}(+1)*investment_friction*(next_pace_@{j}-1)*next_pace_@{j}^2;
  @#endfor
@#endfor

// ---- The potential world: constant mark-ups and a constant credit wedge
  mu_pot = patience*mu_pot(+1)*R_real_pot;
  w_pot = labour_elasticity/(labour_elasticity-1)*mrs_pot;
@#for s in SECTORS
  mc_@{s}_pot = (goods_elasticity-1)/goods_elasticity;
  rent_@{s}_pot(+1) + (1-depreciation)*q_@{s}_pot(+1) = q_@{s}_pot*wedge*R_real_pot;
@#endfor

// ---- The actual world: bonds, and sticky wages and prices (Rotemberg, partly indexed)
  # sdf = patience*mu(+1)/mu;
  1 = sdf*R_policy/pi_core(+1);
  pi_wage = pi_core*w/w(-1);
  # raise = pi_wage/(pi_wage(-1)^wage_indexing*inflation_target^(1-wage_indexing));
  # next_raise = pi_wage(+1)/(pi_wage^wage_indexing*inflation_target^(1-wage_indexing));
  wage_stickiness*(raise-1)*raise = labour_elasticity*mrs/w - (labour_elasticity-1)
      + sdf*wage_stickiness*(next_raise-1)*next_raise*w(+1)*h(+1)/(w*h);

@#for s in SECTORS
  pi_@{s} = pi_core*p_@{s}/p_@{s}(-1);
  # rise_@{s} = pi_@{s}/(pi_@{s}(-1)^price_indexing*inflation_target^(1-price_indexing));
  # next_rise_@{s} = pi_@{s}(+1)/(pi_@{s}^price_indexing*inflation_target^(1-price_indexing));
  price_stickiness*(rise_@{s}-1)*rise_@{s} = goods_elasticity*mc_@{s} - (goods_elasticity-1)
      + sdf*price_stickiness*(next_rise_@{s}-1)*next_rise_@{s}*p_@{s}(+1)*y_@{s}(+1)/(p_@{s}*y_@{s});

  // Entrepreneurs pay a premium that rises with their leverage. Their
  // debt is nominal, so low inflation erodes their net worth. Some
  // leave each quarter, and newcomers bring a constant sum.
  debt_@{s} = q_@{s}*k_@{s} - worth_@{s};
  premium_@{s} = normal_premium*(q_@{s}*k_@{s}/(firm_leverage*worth_@{s}))^premium_elasticity;
  rent_@{s}(+1) + (1-depreciation)*q_@{s}(+1) = q_@{s}*R_loan*premium_@{s}/pi_core(+1);
  worth_@{s} = entry_@{s} + firm_survival*((rent_@{s} + (1-depreciation)*q_@{s})*k_@{s}(-1)
      - R_loan(-1)*premium_@{s}(-1)/pi_core*debt_@{s}(-1));
@#endfor
  credit = debt_T + debt_N;

// ---- Savings banks take deposits and lend to other banks
  monitoring_cost*interbank = (1-unpaid_interbank)*R_interbank - R_policy;                   // [3]
  R_deposit = deposit_elasticity/(1+deposit_elasticity)
      *(interbank_share*(1-unpaid_interbank)*R_interbank + (1-interbank_share)*R_policy
        - monitoring_cost*interbank_share^2*deposits);                                       // [4]
  interbank = interbank_share*deposits;
  deposit_utility/(mu*deposits) = 1 - R_deposit/R_policy;   // households' demand for deposits

// ---- Lending banks make loans from interbank debt and equity
  # buffer = 1 - leverage/leverage_cap;
  buffer = exp(bank_efficiency)*leverage_cap*(R_loan-1)/(buffer_reward*equity);              // [12]
  unpaid_interbank = pi_core(+1)*R_policy/(interbank_penalty*interbank);                     // [13]
  unpaid_equity = pi_core(+1)*R_policy/(equity_penalty*equity);                              // [14]
  # repricing = R_loan/R_loan(-1);
  # next_repricing = R_loan(+1)/R_loan;
  R_loan - 1 = loan_elasticity/(loan_elasticity-1)*(loan_cost-1)
      - loan_rate_stickiness/(loan_elasticity-1)
        *((repricing-1)*repricing - sdf*(next_repricing-1)*next_repricing);                  // [15]
  # buffer_value = derived_loan_cost*(R_equity-R_policy) + (1-derived_loan_cost)*(R_loan-1);
  exp(bank_efficiency)*loan_cost
      = R_interbank + (R_equity - R_policy - buffer_value*buffer)/leverage;                  // [16]
  credit = exp(bank_efficiency)*interbank;                                                   // [17]
  credit = exp(bank_efficiency)*leverage*equity;                                             // [18]

  // Households supply equity under the cost [19]. Its return is
  // promised now and paid next quarter.
  # issue = pi_core*equity/equity(-1);
  # next_issue = pi_core(+1)*equity(+1)/equity;
  exp(equity_premium/400)
      + capital_friction*((issue-inflation_target)*issue + (issue-inflation_target)^2/2)
      = sdf*((1-unpaid_equity)*R_equity/pi_core(+1)
             + capital_friction*(next_issue-inflation_target)*next_issue*equity(+1)/equity);

// ---- Policy
  output_gap = 100*(flexible_potential*log(y/y_pot) + (1-flexible_potential)
      *(tradable_share*(1-capital_share_T)*log(h_T/normal_h_T)
        + (1-tradable_share)*(1-capital_share_N)*log(h_N/normal_h_N)));
  signal_reading = on_gap*output_gap + on_loans*loans - on_spread*lending_spread;            // [20]
  log(leverage_cap/normal_cap) = rule_inertia*log(leverage_cap(-1)/normal_cap)
      - (1-rule_inertia)*strength*signal_reading/100 - requirement_size/100*e_requirement;   // [21]
  400*log(R_policy*patience/inflation_target)
      = rate_inertia*400*log(R_policy(-1)*patience/inflation_target)
      + (1-rate_inertia)*moving_neutral_rate*core_inflation
      + (1-gradual_response*rate_inertia)
        *(inflation_response*core_inflation + output_response*output_gap);

// ---- Shocks
  bank_efficiency = banking_persistence*bank_efficiency(-1) - banking_size/100*e_banking;
  productivity = productivity_persistence*productivity(-1) + productivity_size/100*e_productivity;
  urge_to_spend = spending_persistence*urge_to_spend(-1) + spending_size/100*e_spending;

// ---- Reported series. Those of entrepreneurs are for the non-tradable sector.
  gdp = 100*log(y);
  consumption = 100*log(c/normal_c);
  investment = 100*log((i_T+i_N)/normal_i);
  loans = 100*log(credit/normal_credit);
  net_worth = 100*log(worth_N/normal_worth);
  capital_price = 100*log(q_N);
  bank_capital = 100*log(equity/normal_equity);
  headline_inflation = 400*log(pi_core*p_headline/(p_headline(-1)*inflation_target));
  core_inflation = 400*log(pi_core/inflation_target);
  policy_rate = 400*log(R_policy*patience/inflation_target);
  lending_rate = policy_rate + lending_spread;
  lending_spread = 400*log(R_loan/R_policy) - normal_spread;
  risky_spread = 400*log(premium_N/normal_premium);
  bank_defaults = 400*(unpaid_interbank - normal_unpaid_interbank);
  requirement = 100*(1/leverage_cap - 1/normal_cap);
  capital_ratio = 100*(1/leverage - 1/bank_leverage);
end;

// In closed form. No parameter of either policy rule enters it.
steady_state_model;
  pi_core = inflation_target;
  pi_wage = inflation_target;
  R_policy = inflation_target/patience;
  R_real_pot = 1/patience;
  R_loan = R_policy*exp(normal_spread/400);
  normal_premium = exp((firm_spread-normal_spread)/400);
  wedge = exp(firm_spread/400);

  y = 1;  h = 1;  p_energy = 1;  p_headline = 1;
  y_T = tradable_share;
  y_N = 1 - tradable_share;
  w = (goods_elasticity-1)/goods_elasticity*((1-capital_share_T)*y_T + (1-capital_share_N)*y_N);
@#for s in SECTORS
  p_@{s} = 1;  q_@{s} = 1;
  pi_@{s} = inflation_target;
  premium_@{s} = normal_premium;
  mc_@{s} = (goods_elasticity-1)/goods_elasticity;
  rent_@{s} = wedge/patience - 1 + depreciation;
  k_@{s} = capital_share_@{s}*mc_@{s}*y_@{s}/rent_@{s};
  i_@{s} = depreciation*k_@{s};
  h_@{s} = (1-capital_share_@{s})*mc_@{s}*y_@{s}/w;
  scale_@{s} = y_@{s}/(k_@{s}^capital_share_@{s}*h_@{s}^(1-capital_share_@{s}));
  worth_@{s} = k_@{s}/firm_leverage;
  debt_@{s} = k_@{s} - worth_@{s};
  entry_@{s} = (1 - firm_survival*wedge/patience)*worth_@{s};
@#endfor
  c = 1 - government_share - i_T - i_N;
  c_saver = c;  c_spender = c;  mu = 1/c;
  transfer = c - w;
  absorption = 1 - energy_share*c;
  weight_N = y_N/absorption;
  weight_T = 1 - weight_N;
  mrs = (labour_elasticity-1)/labour_elasticity*w;
  work_disutility = mrs/c;

  credit = debt_T + debt_N;
  interbank = credit;
  interbank_share = normal_interbank_share;
  deposits = interbank/interbank_share;
  leverage_cap = normal_cap;
  leverage = bank_leverage;
  equity = credit/leverage;
  unpaid_interbank = normal_unpaid_interbank;
  unpaid_equity = normal_unpaid_equity;
  interbank_penalty = inflation_target*R_policy/(unpaid_interbank*interbank);
  equity_penalty = inflation_target*R_policy/(unpaid_equity*equity);
  monitoring_cost = monitoring_spread/400/interbank;
  R_interbank = (R_policy + monitoring_cost*interbank)/(1-unpaid_interbank);
  R_equity = R_policy*exp(equity_premium/400)/(1-unpaid_equity);
  R_deposit = R_policy*exp(-deposit_spread/400);
  deposit_elasticity = R_deposit/(R_policy-R_deposit);
  deposit_utility = mu*deposits*(1 - R_deposit/R_policy);
  buffer_reward = leverage_cap*(R_loan-1)/((1-leverage/leverage_cap)*equity);
  loan_cost = R_interbank + (R_equity - R_policy
      - (derived_loan_cost*(R_equity-R_policy) + (1-derived_loan_cost)*(R_loan-1))
        *(1-leverage/leverage_cap))/leverage;
  loan_elasticity = (R_loan-1)/(R_loan-loan_cost);

  normal_c = c;  normal_i = i_T + i_N;  normal_h_T = h_T;  normal_h_N = h_N;
  normal_credit = credit;  normal_worth = worth_N;  normal_equity = equity;

@#for v in ["y", "c", "c_saver", "c_spender", "mu", "mrs", "h", "w", "p_energy", "p_headline", "absorption"]
  @{v}_pot = @{v};
@#endfor
@#for s in SECTORS
  @#for v in ["y", "h", "k", "i", "q", "rent", "p", "mc"]
  @{v}_@{s}_pot = @{v}_@{s};
  @#endfor
@#endfor
@#for v in ["bank_efficiency", "productivity", "urge_to_spend"] + REPORTED
  @{v} = 0;
@#endfor
end;

steady;

shocks;
  var e_banking;       stderr 1;
  var e_productivity;  stderr 1;
  var e_spending;      stderr 1;
  var e_requirement;   stderr 1;
end;

stoch_simul(order=1, irf=40, nograph, nomoments, nocorr, nofunctions)
@#for v in REPORTED
  @{v}
@#endfor
;
