// A model written in levels that grow. trend_var and deflators make it stationary: two trends, a
// deflator with a lag, one with a variable in it, a predetermined stock, long leads and lags,
// a local, and an additive trend.
var progress money_growth drift rate spread;
trend_var(growth_factor = progress) A;
trend_var(growth_factor = money_growth) M;
log_trend_var(log_growth_factor = drift) clock;
var(deflator = A) c y k;
var(deflator = M(-1)/A) price;
var(deflator = M(-1)*rate) spending;
var(log_deflator = clock) index;
predetermined_variables k;
varexo e_growth e_money e_drift;
parameters alpha beta delta;

alpha = 0.3;
beta = 0.97;
delta = 0.08;

model;
  # discount_factor = beta*c/c(+1);
  log(progress) = 0.01 + 0.4*(log(progress(-1)) - 0.01) + e_growth;
  log(money_growth) = 0.02 + 0.6*(log(money_growth(-1)) - 0.02) + e_money;
  drift = 0.03 + e_drift;
  y = k^alpha*A^(1 - alpha);
  k(+1) = (1 - delta)*k + y - c;
  1 = discount_factor*(alpha*y(+1)/k(+1) + 1 - delta);
  price*c = M;
  spending = price*y;
  1/rate = beta^2*c*price/(c(+2)*price(+2));
  index = 0.5*index(-2) + 0.5*clock(+1) + log(y/y(-3));
  spread = index - clock(-1);
end;

initval;
  progress = 1.01; money_growth = 1.02; drift = 0.03; rate = 1.1;
  k = 3.6; y = 1.5; c = 1.1; price = 0.9; spending = 1.4;
end;
steady;

shocks;
  var e_growth; stderr 0.01;
  var e_money; stderr 0.005;
  var e_drift; stderr 0.002;
end;
stoch_simul(order=1, irf=12);
