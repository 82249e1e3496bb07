// A growth model whose capital is dated k(+1) without predetermined_variables.
// Exercises: the classic timing mistake, which leaves many solutions.

var c k a;
varexo e;
parameters alpha beta delta;
alpha = 0.33; beta = 0.99; delta = 0.025;

model;
1/c = beta/c(+1)*(alpha*exp(a(+1))*k(+1)^(alpha-1) + 1 - delta);
k(+1) = exp(a)*k^alpha - c + (1-delta)*k;
a = 0.9*a(-1) + e;
end;

initval;
k = 28; c = 2.3;
end;

shocks;
var e; stderr 0.01;
end;
stoch_simul(order=1);
