// Banks whose leverage is limited by what they could divert, after Gertler and Karadi.
// Exercises: variables in logs, a rounded guess, and a request for order 2, answered at order 1.

var C K Y Q N lev Rk R quality premium;
varexo e_quality e_equity;
parameters alpha beta delta survive divert start cost;

alpha = 0.33; beta = 0.99; delta = 0.025; survive = 0.95; cost = 3;
spread = 0.0025;
leverage = 4;
roe = spread*leverage + 1/beta;
divert = (1-survive)*beta*roe/(1 - survive*beta*roe)/leverage;
start = (1 - survive*roe)/leverage;

model;
# sdf = beta*exp(C - C(+1));
# worth = 1 - survive + survive*divert*exp(lev(+1));
sdf*exp(R) = 1;
divert*exp(lev) = sdf*worth*((exp(Rk(+1)) - exp(R))*exp(lev) + exp(R));
exp(Q + K) = exp(lev + N);
exp(N) = survive*((exp(Rk) - exp(R(-1)))*exp(lev(-1)) + exp(R(-1)))*exp(N(-1) - e_equity)
         + start*exp(Q + K(-1));
exp(Rk + Q(-1)) = alpha*exp(Y - K(-1)) + (1-delta)*exp(Q + quality);
exp(Y) = exp(quality + K(-1))^alpha;
exp(Q) = 1 + cost*(exp(K - K(-1) - quality) - 1);
exp(Y) = exp(C) + exp(K) - (1-delta)*exp(quality + K(-1));
quality = 0.66*quality(-1) - e_quality;
premium = 400*(Rk(+1) - R);
end;

initval;
C = 0.8; K = 3.2; Y = 1.1; N = 1.85; lev = log(leverage); Rk = 0.0125; R = 0.01;
end;
steady;
check;

shocks;
var e_quality; stderr 0.01;
var e_equity; stderr 0.01;
end;
stoch_simul(order=2, irf=20) Y C K Q N lev premium;
