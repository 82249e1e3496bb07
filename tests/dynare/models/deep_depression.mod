// Productivity collapses for a decade, so far that Newton's first step leaves the domain.
// Exercises: homotopy on a path.

var c k y n;
varexo a;
parameters alpha beta delta sigma;
alpha = 0.36; beta = 0.96; delta = 0.3; sigma = 4;

model;
1 = beta*(c/c(+1))^sigma*(alpha*y(+1)/k + 1 - delta);
y = exp(a)*k(-1)^alpha*n^(1-alpha);
log(n) = 0.3*log((1-alpha)*y/n);
c + k = y + (1-delta)*k(-1);
end;

initval;
c = 0.6; k = 1; y = 1; n = 0.9;
end;
steady;

shocks;
var a; periods 1:10; values -3;
end;

perfect_foresight_setup(periods=60);
perfect_foresight_solver;
