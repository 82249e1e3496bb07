/* A growing economy calibrated to hours and the capital-output ratio.
   Exercises: a steady_state_model that sets parameters, uses temporaries and reassigns a
   variable; shocks before that block; loglinear, which lasts into the next command. */

var y c k x n z;
varexo e;
parameters alpha beta delta gross_trend leisure hours capital_ratio rho never_used;

alpha = 1/3;
delta = 0.02;
gross_trend = 1.005;
hours = 0.3;
capital_ratio = 10;
rho = 0.97;

model;
gross_trend/c = beta/c(+1)*(alpha*y(+1)/k + 1 - delta);
leisure*c/(1-n) = (1-alpha)*y/n;
y = z*k(-1)^alpha*n^(1-alpha);
gross_trend*k = (1-delta)*k(-1) + x;
y = c + x;
log(z) = rho*log(z(-1)) + e;
end;

shocks;
var e; stderr 0.7/100;
end;

steady_state_model;
z = 1;
n = hours;
beta = gross_trend/(alpha/capital_ratio + 1 - delta);
per_hour = capital_ratio^(1/(1-alpha));
k = per_hour;
k = k*n;
y = k/capital_ratio;
x = (gross_trend - 1 + delta)*k;
c = y - x;
leisure = (1-alpha)*y/n*(1-n)/c;
end;

stoch_simul(order=1, irf=20, loglinear);

capital_ratio = 8;
stoch_simul(order=1) y c k;
