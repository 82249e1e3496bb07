// The three-equation New Keynesian model. Everything is a
// distance from normal, in percent. Rates are quarterly.
//
// Try it:
// - Lower phi_pi below 1. Beliefs alone can then move prices.
// - Map phi_pi against phi_x. The edge is the Taylor principle:
//   kappa*(phi_pi - 1) + (1 - beta)*phi_x > 0.
// - Pin this run, then make inflation look back: add
//   0.3*(pi(-1) - pi(+1)) to the Phillips curve.

var
  x  (long_name='Output gap')
  pi (long_name='Inflation')
  i  (long_name='Policy rate')
  d  (long_name='Urge to spend')
  u  (long_name='Cost pressure')
;
varexo
  e_d $\varepsilon^d$ (long_name='Demand shock')
  e_u $\varepsilon^u$ (long_name='Cost shock')
  e_i $\varepsilon^i$ (long_name='Policy shock')
;

parameters
  beta   (long_name='Patience')
  sigma  (long_name='Wish to smooth consumption')
  kappa  (long_name='Slope of the Phillips curve')
  phi_pi (long_name='Response to inflation')
  phi_x  (long_name='Response to the output gap')
  rho_d  (long_name='Persistence of demand')
  rho_u  (long_name='Persistence of costs')
;

beta   = 0.99;
sigma  = 1;
kappa  = 0.1;    // lower when prices are stickier
phi_pi = 1.5;    // Taylor (1993)
phi_x  = 0.125;  // his 0.5, for a quarterly rate
rho_d  = 0.8;
rho_u  = 0.5;

model(linear);
  // People spend less today when the real rate is high.
  [name='Demand']
  x = x(+1) - (i - pi(+1))/sigma + d;

  // Firms that change prices seldom must look ahead.
  [name='Phillips curve']
  pi = beta*pi(+1) + kappa*x + u;

  [name='Taylor rule']
  i = phi_pi*pi + phi_x*x + e_i;

  d = rho_d*d(-1) + e_d;
  u = rho_u*u(-1) + e_u;
end;

steady;
check;

shocks;
  var e_d; stderr 0.25;
  var e_u; stderr 0.1;
  var e_i; stderr 0.25;  // one point a year
end;

stoch_simul(order=1, irf=20) x pi i;
