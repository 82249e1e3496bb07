// Solow's economy after a lasting rise in saving.
// Exercises: a purely backward path, with predetermined_variables and an analytic steady state
// that reads a shock, at both ends.

var k y c dk;
predetermined_variables k;
varexo saving;
parameters alpha delta;
alpha = 0.3; delta = 0.1;

model;
k(+1) = (1-delta)*k + saving*y;
y = k^alpha;
c = (1-saving)*y;
dk = log(k(+1)/k);
end;

steady_state_model;
k = (saving/delta)^(1/(1-alpha));
y = k^alpha;
c = (1-saving)*y;
dk = 0;
end;

initval;
saving = 0.15;
end;
steady;

endval;
saving = 0.3;
end;
steady;

perfect_foresight_setup(periods=40);
perfect_foresight_solver;
