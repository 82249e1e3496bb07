// Impatient borrowers pledge houses, and a regulator moves the loan-to-value cap.
// Exercises: nested includes, an include named by a macro expression, several model blocks,
// steady_state() of an expression.

@#define SIDE = "borrowers"
@#include "parts/housing_declarations.inc"
@#include "parts/housing_" + SIDE + ".inc"

model;
1/c_s = beta_s*rate/c_s(+1);
price/c_s = taste*exp(demand)/(1-house) + beta_s*price(+1)/c_s(+1);
c_s + c_b = 1;
demand = 0.9*demand(-1) + e_demand;
ltv = ltv_bar - lean*(loans/steady_state(loans) - 1) + e_ltv;
value_gap = price*house - steady_state(price*house);
end;

initval;
c_s = 0.7; c_b = 0.3; house = 0.2; price = 9; rate = 1.01; loans = 1.5; ltv = 0.8; shadow = 0.05;
end;
steady;

shocks;
var e_demand; stderr 0.05;
var e_ltv; stderr 0.01;
end;
stoch_simul(order=1, irf=16);
