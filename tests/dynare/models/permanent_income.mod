// A small open economy in which debt follows a random walk.
// Exercises: [static] and [dynamic] equations that pin down a non-linear unit-root model.

var c debt y trade_balance;
varexo e;
parameters r beta debt_target;
r = 0.04; beta = 1/(1+r); debt_target = 0.7;

model;
[dynamic] c^(-2) = beta*(1+r)*c(+1)^(-2);
[static] debt = debt_target;
debt = (1+r)*debt(-1) + c - y;
log(y) = 0.6*log(y(-1)) + e;
trade_balance = 1 - c/y;
end;

initval;
c = 1; y = 1.2;
end;
steady;

shocks;
var e; stderr 0.02;
end;
stoch_simul(order=1, irf=15);
