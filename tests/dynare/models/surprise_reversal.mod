// A lasting tax cut is more than undone, without warning, in period 8.
// Exercises: a permanent surprise, which moves the final steady state part-way along a path.

var c k;
varexo tax;
parameters alpha beta delta;
alpha = 0.35; beta = 0.96; delta = 0.08;

model;
c(+1)/c = beta*(1 + (1-tax(+1))*(alpha*k^(alpha-1) - delta));
c + k = k(-1)^alpha + (1-delta)*k(-1);
end;

initval;
tax = 0.3; k = 4; c = 1.3;
end;
steady;

endval;
tax = 0.1;
end;
steady;

@#ifdef DYNARE_5
perfect_foresight_setup(periods=70);
solve_with_surprises({8, 'tax', Inf, 0.45});
@#else
endval(learnt_in=8);
tax = 0.45;
end;

perfect_foresight_with_expectation_errors_setup(periods=70);
perfect_foresight_with_expectation_errors_solver;
@#endif
