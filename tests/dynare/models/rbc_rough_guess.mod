% A real business cycle model with habits, investment costs and government spending.
% Exercises: Newton from a poor guess with variables left at zero, lists with commas,
% no steady command, a variable list, variance decomposition.

var y, c, k, invest, h, lam, q, a, g, wage, rental, welfare;
varexo e_a, e_g;
parameters alpha, beta, delta, habit, phi, chi, frisch, g_bar;

alpha = 0.33;  beta = 0.99;  delta = 0.025;  habit = 0.6;
phi = 2.5;  chi = 8;  frisch = 1;  g_bar = 0.2;

model;
lam = 1/(c - habit*c(-1)) - beta*habit/(c(1) - habit*c);
chi*h^(1/frisch) = lam*wage;
wage = (1-alpha)*y/h;
rental = alpha*y/k(-1);
y = exp(a)*k(-1)^alpha*h^(1-alpha);
q = beta*lam(1)/lam*(rental(1) + (1-delta)*q(1));
1 = q*(1 - phi/2*(invest/invest(-1)-1)^2 - phi*(invest/invest(-1)-1)*invest/invest(-1))
    + beta*lam(1)/lam*q(1)*phi*(invest(1)/invest-1)*(invest(1)/invest)^2;
k = (1-delta)*k(-1) + (1 - phi/2*(invest/invest(-1)-1)^2)*invest;
y = c + invest + g_bar*exp(g);
welfare = log(c - habit*c(-1)) - chi*h^(1+1/frisch)/(1+1/frisch) + beta*welfare(1);
a = 0.95*a(-1) + e_a;
g = 0.8*g(-1) + e_g;
end;

initval;
y = 1; c = 1; k = 4; invest = 1; h = 1; lam = 1; q = 1;
end;

shocks;
var e_a = 0.007^2;
var e_g = 0.03^2;
end;

stoch_simul(order=1, irf=24, ar=3) y, c, invest, h, q, welfare;
