// Two linked economies whose demand and cost shocks move together.
// Exercises: stderr, variance, covariance and corr in one block and in any order; Cholesky
// responses in declaration order; a shock of zero variance; irf_shocks; relative_irf.

var y_h y_f pi_h pi_f r_h r_f q;
varexo d_f silent d_h s_h s_f;
parameters open slope;
open = 0.2; slope = 0.1;

model(linear);
y_h = 0.5*y_h(-1) + 0.4*y_h(+1) - 0.2*(r_h - pi_h(+1)) + open*(0.2*y_f + 0.1*q) + d_h + silent;
y_f = 0.6*y_f(-1) + 0.3*y_f(+1) - 0.2*(r_f - pi_f(+1)) + open*(0.2*y_h - 0.1*q) + d_f;
pi_h = 0.4*pi_h(-1) + 0.55*pi_h(+1) + slope*y_h + s_h;
pi_f = 0.3*pi_f(-1) + 0.65*pi_f(+1) + slope*y_f + s_f;
r_h = 1.6*pi_h + 0.5*y_h;
r_f = 1.4*pi_f + 0.3*y_f;
q = 0.9*q(+1) - (r_h - pi_h(+1)) + (r_f - pi_f(+1));
end;

shocks;
corr d_h, d_f = 0.45;
var s_h, s_f = -0.3*0.2*0.25;
var d_h; stderr 0.6;
var d_f = 0.25;
var silent = 0;
var s_h; stderr 0.2;
var s_f; stderr 0.25;
corr d_h, s_h = -0.2;
end;

stoch_simul(order=1, irf=12);
stoch_simul(order=1, irf=8, irf_shocks=(d_h, s_f), relative_irf) y_h y_f q;
