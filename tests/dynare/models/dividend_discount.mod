// A share priced as the present value of its dividends.
// Exercises: a purely forward model, with no state, at first order and along a path.

var price yield;
varexo dividend;
parameters beta;
beta = 0.95;

model;
price = beta*price(+1) + exp(dividend);
yield = exp(dividend)/price;
end;

initval;
price = 10;
end;
steady;

@#ifdef PATH
shocks;
var dividend; periods 5:8; values -0.7;
end;
perfect_foresight_setup(periods=12);
perfect_foresight_solver;
@#else
shocks;
var dividend; stderr 0.1;
end;
stoch_simul(order=1, irf=3);
@#endif
