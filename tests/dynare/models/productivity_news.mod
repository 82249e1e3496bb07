// News about productivity and a tax announced a period ahead.
// Exercises: lags and leads on shocks, at first order and along a path; a shock whose steady
// state is not zero.

var c k y a;
varexo unforeseen news tax;
parameters alpha beta delta sigma;
alpha = 0.3; beta = 0.98; delta = 0.05; sigma = 2;

model;
c^-sigma = beta*c(+1)^-sigma*((1-(tax(+1)+tax(+2))/2)*alpha*y(+1)/k + 1 - delta);
y = exp(a)*k(-1)^alpha;
k = y - c + (1-delta)*k(-1);
a = 0.9*a(-1) + unforeseen - 0.3*unforeseen(-1) + news(-4) + 0.5*news(-8);
end;

initval;
tax = 0.25;
k = ((1-tax)*alpha/(1/beta-1+delta))^(1/(1-alpha));
y = k^alpha;
c = y;
end;
steady;

@#ifdef PATH
shocks;
var news; periods 1; values 0.05;
var tax; periods 6:9; values 0.4;
end;
perfect_foresight_setup(periods=60);
perfect_foresight_solver;
@#else
shocks;
var unforeseen; stderr 0.01;
var news; stderr 0.02;
end;
stoch_simul(order=1, irf=20);
@#endif
