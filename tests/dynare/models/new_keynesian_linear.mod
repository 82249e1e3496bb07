// The three-equation New Keynesian model, with observables in percent a year.
// Exercises: model(linear) with constants, # locals (nested, and with leads), equation tags,
// an equation with no equals sign, a repeated declaration, a command that names no order.

var x pi i rn u v;
var inflation policy_rate;
varexo e_rn e_u e_v;
parameters sigma phi theta beta phi_pi phi_x smoothing beta;

sigma = 1.5; phi = 2; theta = 2/3; beta = 0.99;
phi_pi = 1.5; phi_x = 0.5/4; smoothing = 0.7;

model(linear);
#lambda = (1-theta)*(1-beta*theta)/theta;
# kappa = lambda*(sigma+phi);
# real_rate = i - pi(+1);
[name='IS curve; in gaps', source='textbook']
x = x(+1) - sigma^(-1)*(real_rate - rn);
[name = 'Phillips curve']
pi - beta*pi(+1) - kappa*x - u;
[name='Policy rule'] i = smoothing*i(-1) + (1-smoothing)*(phi_pi*pi + phi_x*x) + v;
rn = 0.8*rn(-1) + e_rn;
u = 0.5*u(-1) + e_u + 0*x;
v = 0.3*v(-1) + e_v;
inflation = 2 + 4*pi;
policy_rate = 2 + 400*(1/beta-1) + 4*i;
end;

shocks;
var e_rn; stderr 0.5;
var e_u; stderr 0.15;
var e_v; stderr 0.25;
end;

stoch_simul (irf = 16, nograph);
