// Saving over a finite life, from one stock of capital to a level of consumption given at the end.
// Exercises: initval and endval with no steady, so that neither end is a steady state.

var c k;
varexo a;
parameters alpha beta delta;
alpha = 0.3; beta = 0.95; delta = 0.1;

model;
c(+1)/c = beta*(alpha*a(+1)*k^(alpha-1) + 1 - delta);
c + k = a*k(-1)^alpha + (1-delta)*k(-1);
end;

initval;
a = 1; k = 1.5; c = 0.8;
end;

endval;
k = 2.5; c = 1.5;
end;

perfect_foresight_setup(periods=40);
perfect_foresight_solver;
