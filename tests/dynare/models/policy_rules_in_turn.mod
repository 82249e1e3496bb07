// One economy under several interest rate rules.
// Exercises: commands in file order; set_param_value; assignment by value, also after the model;
// undeclared constants; shocks blocks that accumulate, and overwrite; options that persist; irf=0.

var x pi r u;
varexo e_d e_u;
parameters beta kappa phi_pi phi_x rho;

annual_rate = 4;
calvo = 0.75;
beta = 1/(1 + annual_rate/400);
kappa = (1-calvo)*(1-beta*calvo)/calvo;
phi_pi = 1.5;
phi_x = phi_pi/6;

model(linear);
x = 0.7*x(+1) + 0.3*x(-1) - (r - pi(+1)) + e_d;
pi = beta*pi(+1) + kappa*x + u;
r = phi_pi*pi + phi_x*x;
u = rho*u(-1) + e_u;
end;

rho = 0.5;

shocks;
var e_d; stderr rho;
end;
stoch_simul(order=1, irf=10, ar=2);

// phi_x keeps its value, and so does the size of e_d.
phi_pi = 3;
rho = 0.8;
shocks;
var e_u; stderr 0.2;
corr e_d, e_u = 0.5;
end;
stoch_simul(order=1) x pi;

// The covariance stays as it was, so the correlation falls.
markup = 1.2;
set_param_value('kappa', kappa*(markup-1)/0.5);
set_param_value('phi_x', 0)
shocks;
var e_d; stderr 1;
end;
stoch_simul(order=1, irf=6);

shocks(overwrite);
var e_u = 0.09;
end;
stoch_simul(order=1, irf=0);
