// Monetary and fiscal policy both active, so that nobody stabilises the debt (Leeper).
// Exercises: the verdict that no stable solution exists.

var pi r debt;
varexo e;
parameters beta fiscal;
beta = 0.98; fiscal = 0.005;

model(linear);
r = pi(+1);
r = 1.5*pi + e;
debt = (1/beta - fiscal)*debt(-1) + r(-1)/beta - pi/beta;
end;

shocks;
var e = 1;
end;
stoch_simul(order=1);
