// A cash-in-advance economy in which the money stock and prices have a unit root.
// Exercises: a non-linear model with a singular static Jacobian, at a steady state given in initval.

var c n money price expansion;
varexo e;
parameters beta chi;
beta = 0.99; chi = 1.3;

model;
chi*n = beta*price/(price(+1)*c(+1));
c = n;
price*c = money;
money = money(-1)*exp(expansion);
expansion = 0.5*expansion(-1) + e;
end;

initval;
n = sqrt(beta/chi); c = n; money = 5; price = money/c;
end;
steady;

shocks;
var e; stderr 0.01;
end;
stoch_simul(order=1, irf=10);
