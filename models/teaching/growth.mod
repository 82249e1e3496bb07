// Growth with productivity shocks: the smallest model in which
// people look ahead. Each quarter a household splits output
// between consumption and investment.
//
// Try it:
// - Raise sigma. Capital takes longer to come back.
// - With sigma = 1 again, set delta = 1. The share saved is
//   then always alpha*beta.
// - Write rho = 1.05, and watch a root leave the circle.

var
  y (long_name='Output')
  c (long_name='Consumption')
  i (long_name='Investment')
  k (long_name='Capital')
  a (long_name='Productivity, log')
;
varexo e $\varepsilon$ (long_name='Productivity shock');

parameters
  alpha (long_name='Share of capital')
  beta  (long_name='Patience')
  delta (long_name='Depreciation')
  sigma (long_name='Wish to smooth consumption')
  rho   (long_name='Persistence of productivity')
;

alpha = 0.33;
beta  = 0.99;   // a real interest rate of 4% a year
delta = 0.025;  // 10% a year
sigma = 1;      // 1 is log utility
rho   = 0.95;

model;
  // A stock is dated when it is chosen, so today uses k(-1).
  [name='Production']
  y = exp(a)*k(-1)^alpha;

  [name='Output is consumed or invested']
  y = c + i;

  [name='Capital wears out and is replaced']
  k = (1-delta)*k(-1) + i;

  // A unit eaten today is worth as much as a unit saved.
  // Whatever is dated (+1) is an expectation.
  [name='Euler equation']
  c^(-sigma) = beta*c(+1)^(-sigma)*(alpha*y(+1)/k + 1 - delta);

  [name='Productivity']
  a = rho*a(-1) + e;
end;

// Guesses are enough: the steady state is found from them, even
// after you change an equation.
initval;
  k = (alpha/(1/beta - 1 + delta))^(1/(1-alpha));
  y = k^alpha;
  i = delta*k;
  c = y - i;
end;
steady;
check;

shocks;
  var e; stderr 0.01;  // 1% of productivity
end;

stoch_simul(order=1, irf=40) y c i k;
