// A central bank that abandons the Taylor principle.
// Exercises: a determinate run, followed by one with many solutions.

var x pi r;
varexo e;
parameters response;
response = 1.01;

model(linear);
x = x(+1) - (r - pi(+1)) + e;
pi = 0.99*pi(+1) + 0.1*x;
r = 0.5*r(-1) + 0.5*response*pi;
end;

shocks;
var e = 1;
end;
stoch_simul(order=1, irf=8);

response = 0.99;
stoch_simul(order=1, irf=8);
