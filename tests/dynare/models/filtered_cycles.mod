// A trend and a cycle in output, and a credit gap that lags the cycle.
// Exercises: moments after the Hodrick-Prescott filter, which exist despite a unit root.

var trend cycle output credit;
varexo e_trend e_cycle;

model(linear);
trend = trend(-1) + e_trend;
cycle = 1.3*cycle(-1) - 0.45*cycle(-2) + e_cycle;
output = trend + cycle;
credit = 0.85*credit(-1) + 0.4*cycle(-1) + 0.1*credit(+1);
end;

shocks;
var e_trend; stderr 0.4;
var e_cycle; stderr 0.6;
end;

stoch_simul(order=1, irf=4, hp_filter=1600);
