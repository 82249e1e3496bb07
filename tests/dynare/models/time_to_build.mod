// Capital that takes three periods to build, dated at the start of the period.
// Exercises: predetermined_variables, at first order and along a path; long leads inside
// non-linear terms.

var c k starts y a;
predetermined_variables k;
varexo e;
parameters alpha beta delta;
alpha = 0.36; beta = 0.99; delta = 0.025;

model;
# cost = 0.5/c + 0.3*beta/c(+1) + 0.2*beta^2/c(+2);
# next_cost = 0.5/c(+1) + 0.3*beta/c(+2) + 0.2*beta^2/c(+3);
cost = beta^3*alpha*y(+3)/k(+3)/c(+3) + beta*(1-delta)*next_cost;
k(+1) = (1-delta)*k + starts(-2);
y = exp(a)*k^alpha;
y = c + 0.5*starts + 0.3*starts(-1) + 0.2*starts(-2);
a = 0.9*a(-1) + e;
end;

initval;
k = 35; y = 3.6; c = 2.7; starts = 0.9;
end;
steady;

@#ifdef PATH
shocks;
var e; periods 2; values -0.05;
end;
perfect_foresight_setup(periods=50);
perfect_foresight_solver;
@#else
shocks;
var e; stderr 0.01;
end;
stoch_simul(order=1, irf=20);
@#endif
