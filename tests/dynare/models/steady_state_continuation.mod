// CES production, with a steady state far from the only one known in closed form.
// Exercises: homotopy_setup, on parameters and on a shock.

var c k y;
varexo a;
parameters alpha beta delta rho;
alpha = 0.3; beta = 0.9; delta = 0.1; rho = -0.5;

model;
c(+1)/c = beta*(alpha*a(+1)^rho*(y(+1)/k)^(1-rho) + 1 - delta);
y = a*(alpha*k(-1)^rho + 1 - alpha)^(1/rho);
c + k = y + (1-delta)*k(-1);
end;

initval;
a = 1; k = 1.4; y = 1.1; c = 0.95;
end;

homotopy_setup;
beta, 0.9, 0.99;
delta, 0.02;
a, 1, 20;
end;
steady(homotopy_mode=1, homotopy_steps=20);

shocks;
var a; stderr 0.2;
end;
stoch_simul(order=1, irf=10);
