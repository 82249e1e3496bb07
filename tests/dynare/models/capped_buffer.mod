// A countercyclical buffer that follows the credit gap between 0 and 2.5 percent.
// Exercises: min around max; simul; lists of periods and values; deterministic shocks that
// accumulate across blocks and solves; a vector of values.

var gap buffer spread;
varexo boom bust;
parameters pass_through;
pass_through = 0.2;

model;
gap = 0.7*gap(-1) + 0.15*gap(+1) - spread + boom - bust;
buffer = min(2.5, max(0, (gap(-1) - 2)*2.5/8));
spread = pass_through*(buffer + buffer(+1))/2;
end;

shocks;
var boom; periods 1:3, 4, 5 6; values 3, 2.5, 1 -0.5;
end;
simul(periods=30);

losses = [1; 4; 2];
shocks;
var boom; periods 4; values 0;
var bust; periods 8:10; values (losses);
end;
simul(periods=30);

shocks(overwrite);
var bust; periods 1; values 2;
end;
simul(periods=15);
