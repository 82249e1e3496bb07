// Supply and demand for loans.
// Exercises: a model with no leads or lags at all.

var loans rate;
varexo demand funding;

model;
loans = 100*exp(demand)*rate^-0.5;
rate = 3 + funding + 0.02*loans;
end;

initval;
loans = 50; rate = 4;
end;
steady;

shocks;
var demand; periods 1:2; values 0.4;
var funding; periods 2:3; values 2;
end;
perfect_foresight_setup(periods=4);
perfect_foresight_solver;
