// A boom that people expect to last is called off in period 5, and relief is announced in period 9.
// Exercises: two surprises along a path, with a bound and a second lag carried across them.

var c k rate;
varexo a relief;
parameters alpha beta delta;
alpha = 0.33; beta = 0.97; delta = 0.08;

model;
1/(c - 0.3*c(-2)) = beta*rate(+1)/(c(+1) - 0.3*c(-1));
rate = max(1.02, alpha*exp(a)*k(-1)^(alpha-1) + 1 - delta);
c + k = exp(a)*k(-1)^alpha + (1-delta)*k(-1) + relief(-1);
end;

initval;
k = 5; c = 1.3; rate = 1.03;
end;
steady;

shocks;
var a; periods 1:12; values 0.1;
end;

@#ifdef DYNARE_5
perfect_foresight_setup(periods=60);
solve_with_surprises({5, 'a', 5:12, -0.1; 9, 'relief', 10:11, 0.05});
@#else
shocks(learnt_in=5);
var a; periods 5:12; values -0.1;
end;

shocks(learnt_in=9);
var relief; periods 10:11; values 0.05;
end;

perfect_foresight_with_expectation_errors_setup(periods=60);
perfect_foresight_with_expectation_errors_solver;
@#endif
