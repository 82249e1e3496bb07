// Growth when investment can be neither negative nor above a capacity limit.
// Exercises: lower and upper mcp bounds in a non-linear model, both binding on one path.

var c k invest floor_price ceiling_price wanted;
varexo a;
parameters alpha beta delta;
alpha = 0.33; beta = 0.96; delta = 0.1;

model;
# value = 1/c - floor_price + ceiling_price;
# next_value = 1/c(+1) - floor_price(+1) + ceiling_price(+1);
value = beta*(alpha*exp(a(+1))*k^(alpha-1)/c(+1) + (1-delta)*next_value);
c + invest = exp(a)*k(-1)^alpha;
k = (1-delta)*k(-1) + invest;
[mcp='invest>0']
floor_price = 0;
[mcp = 'wanted < 0.5']
-ceiling_price = 0;
wanted = invest;
end;

initval;
k = 3.5; c = 1.1; invest = 0.35; wanted = 0.35;
end;
steady;

shocks;
var a; periods 1:2 10:11; values -0.5 0.3;
end;

perfect_foresight_setup(periods=60);
perfect_foresight_solver(lmmcp);
