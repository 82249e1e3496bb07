// A liquidity trap in a non-linear economy with Rotemberg prices.
// Exercises: max along a path, a range of periods, a value that is an expression.

var c infl rate shadow wage;
varexo patience;
parameters beta eps cost target size;
beta = 0.995; eps = 6; cost = 120; target = 1.005; size = 0.012;

model;
1/c = beta*exp(patience)*rate/(infl(+1)*c(+1));
wage = c^2;
cost*(infl/target-1)*infl/target = 1 - eps + eps*wage
    + beta*exp(patience)*cost*(infl(+1)/target-1)*infl(+1)/target;
shadow = shadow(-1)^0.5*(target/beta*(infl/target)^2*(c/steady_state(c))^0.25)^0.5;
rate = max(1, shadow);
end;

initval;
c = 0.9; wage = 0.8; infl = target; rate = target/beta; shadow = rate;
end;
steady;

shocks;
var patience; periods 1:8; values (1.25*size);
end;

perfect_foresight_setup(periods=50);
perfect_foresight_solver;
