// An economy rebuilds its capital after a war.
// Exercises: histval with two lags, in which a variable left out is zero.

var c k aid;
varexo gift;
parameters alpha beta delta;
alpha = 0.3; beta = 0.95; delta = 0.1;

model;
1/c = beta*(alpha*0.7*(0.7*k + 0.3*k(-1))^(alpha-1) + 1 - delta)/c(+1)
      + beta^2*alpha*0.3*(0.7*k(+1) + 0.3*k)^(alpha-1)/c(+2);
c + k = (0.7*k(-1) + 0.3*k(-2))^alpha + (1-delta)*k(-1) + aid;
aid = 0.5*aid(-1) + gift;
end;

initval;
gift = 0.02; k = 2.5; c = 1;
end;
steady;

histval;
k(0) = 1;
k(-1) = 2;
end;

perfect_foresight_setup(periods=60);
perfect_foresight_solver;
