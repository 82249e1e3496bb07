// Passive policy beside an explosive debt that inflation cannot touch.
// Exercises: the right number of stable roots, with no solution (the rank condition).

var pi debt;
varexo e;

model(linear);
pi(+1) = 0.8*pi + e;
debt = 1.05*debt(-1) + e;
end;

shocks;
var e = 1;
end;
stoch_simul(order=1);
