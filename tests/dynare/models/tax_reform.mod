// A lasting cut in the tax on capital, which starts in the fifth year.
// Exercises: initval and endval, each with steady; a shock left out of endval; temporary values on
// top of a permanent change; steady_state() along a path, which means the final one.

var c k y revenue distance;
varexo tax spending;
parameters alpha beta delta;
alpha = 0.35; beta = 0.96; delta = 0.08;

model;
1/c = beta/c(+1)*(1 + (1-tax(+1))*(alpha*y(+1)/k - delta));
y = k(-1)^alpha;
c + k - (1-delta)*k(-1) + spending = y;
revenue = tax*(alpha*y - delta*k(-1)) + 0.1*(tax - tax(-1));
distance = k/steady_state(k) - 1;
end;

initval;
tax = 0.4; spending = 0.25; k = 4; y = 1.6; c = 1;
end;
steady;

endval;
tax = 0.2;
end;
steady;

shocks;
var tax; periods 1:4; values 0.4;
end;

perfect_foresight_setup(periods=80);
perfect_foresight_solver;
