// A small open economy whose price level, exchange rate and technology never return.
// Exercises: several unit roots in a linear model; levels kept at their initval; moments that
// exist only for the stationary variables.

var x pi r p s e a y dy depreciation;
varexo e_a e_r;
parameters beta kappa open;
beta = 0.99; kappa = 0.2; open = 0.4;

model(linear);
x = x(+1) - (r - pi(+1));
pi = beta*pi(+1) + kappa*x;
r = 0.6*r(-1) + 0.4*1.5*pi + e_r;
p = p(-1) + pi;
a = a(-1) + e_a;
y = x + a;
s = y/(1+open);
e = s + p;
dy = y - y(-1);
depreciation = e - e(-1);
end;

initval;
p = 4.6; e = 4.6;
end;

shocks;
var e_a; stderr 0.7;
var e_r; stderr 0.25;
end;

steady;
stoch_simul(order=1, irf=15);
