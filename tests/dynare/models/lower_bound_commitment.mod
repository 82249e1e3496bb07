// Optimal monetary policy under commitment when the policy rate cannot fall below zero.
// Exercises: an mcp tag on an equation that does not contain its variable.

var x pi i m_demand m_supply;
varexo natural;
parameters beta kappa weight;
beta = 0.99; kappa = 0.1; weight = 0.05;

model;
x = x(+1) - (i - pi(+1) - natural);
pi = beta*pi(+1) + kappa*x;
pi + m_supply - m_supply(-1) - m_demand(-1)/beta = 0;
weight*x - kappa*m_supply + m_demand - m_demand(-1)/beta = 0;
[name='the rate is free above zero', mcp='i > 0']
m_demand = 0;
end;

initval;
natural = 0.75; i = 0.75;
end;
steady;

shocks;
var natural; periods 1:5; values -1.25;
end;

perfect_foresight_setup(periods=40);
perfect_foresight_solver(lmmcp);
