// Strict output targeting under commitment, with the national accounts in currency units.
// Exercises: coefficients from 1e-6 to 1e8 in one model; a variable fixed at zero.

var pi gap multiplier cost_push gdp tax_share foreign;
varexo e;
parameters beta kappa weight;
beta = 0.99; kappa = 0.05; weight = 1e8;

model(linear);
pi = beta*pi(+1) + kappa*gap + cost_push + foreign;
pi + multiplier - 0.9*multiplier(-1);
weight*gap - 1e7*multiplier;
cost_push = 0.8*cost_push(-1) + e;
gdp = 0.5*gdp(-1) + 1e5*gap;
tax_share = 0.5*tax_share(+1) + 1e-6*gdp;
foreign = 0;
end;

shocks;
var e; stderr 0.1;
end;
stoch_simul(order=1, irf=12);
