// The New Keynesian model with a credit spread and a capital
// rule. A boom raises banks' capital, which lowers the spread,
// which feeds the boom. A requirement that rises with credit
// leans against that loop, and is released in a bust.
// Everything is a distance from normal, in percent or points.
// Rates are quarterly. The values are chosen, not estimated.
//
// Try it:
// - Pin this run, then fix the requirement with phi_b = 0.
//   Compare the moments.
// - Set chi = 0, and the three-equation model is back.
// - Make the rule watch the spread instead: m = -10*s.

var
  x  (long_name='Output gap')
  pi (long_name='Inflation')
  i  (long_name='Policy rate')
  s  (long_name='Credit spread')
  b  (long_name='Credit')
  k  (long_name='Capital ratio of banks')
  m  (long_name='Required capital ratio')
  d  (long_name='Urge to spend')
  u  (long_name='Cost pressure')
;
varexo
  e_k $\varepsilon^k$ (long_name='Loss of bank capital')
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
  phi_b  (long_name='Strength of the capital rule')
  chi    (long_name='Spread for a point of missing capital')
  eta    (long_name='Fall in borrowing as the spread rises')
  gamma  (long_name='Bank profits in a boom')
  rho_b  (long_name='Persistence of credit')
  rho_k  (long_name='Persistence of bank capital')
  rho_d  (long_name='Persistence of demand')
  rho_u  (long_name='Persistence of costs')
;

// As in the three-equation model
beta = 0.99;   sigma = 1;      kappa = 0.1;
phi_pi = 1.5;  phi_x = 0.125;
rho_d = 0.8;   rho_u = 0.5;

// Banks
phi_b = 0.25;  // points of capital for 1% more credit
chi   = 0.1;   // 40 basis points a year
eta   = 2;
gamma = 0.1;
rho_b = 0.8;
rho_k = 0.85;

model(linear);
  // Borrowers pay the policy rate plus the spread.
  [name='Demand']
  x = x(+1) - (i + s - pi(+1))/sigma + d;

  [name='Phillips curve']
  pi = beta*pi(+1) + kappa*x + u;

  [name='Taylor rule']
  i = phi_pi*pi + phi_x*x + e_i;

  // Banks that are short of capital charge more.
  [name='Credit spread']
  s = chi*(m - k);

  [name='Borrowing']
  b = rho_b*b(-1) + (1-rho_b)*(x - eta*4*s);

  // Defaults fall in a boom, and banks keep the profit.
  [name='Bank capital']
  k = rho_k*k(-1) + gamma*x - e_k;

  [name='Capital rule']
  m = phi_b*b;

  d = rho_d*d(-1) + e_d;
  u = rho_u*u(-1) + e_u;
end;

steady;
check;

shocks;
  var e_k; stderr 1;  // one point of the capital ratio
  var e_d; stderr 0.25;
  var e_u; stderr 0.1;
  var e_i; stderr 0.25;
end;

stoch_simul(order=1, irf=24) x s b k m pi;
