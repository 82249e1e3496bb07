// Taylor's overlapping wage contracts, with a ten-year bond rate in demand.
// Exercises: leads of up to 40 and lags of up to 7, written by macro loops.

@#define TERM = 8
@#define MATURITY = 40

var contract pi y short long;
varexo e_w e_y e_r;

model(linear);
// The new contract, relative to today's price level.
contract = 0.02*y + e_w
@#for j in 1:TERM-1
  + @{TERM-j}/@{TERM}*pi(+@{j}) + 0.02*y(+@{j})
@#endfor
;
0 = contract
@#for j in 1:TERM-1
  + contract(-@{j}) - @{TERM-j}*pi(@{1-j})
@#endfor
;
long = (short - pi(+1)
@#for j in 1:MATURITY-1
  + short(@{j}) - pi(@{j+1})
@#endfor
)/@{MATURITY};
y = 1.1*y(-1) - 0.3*y(-2) - 0.8*long(-1) + e_y;
short = 0.6*short(-1) + 0.4*(1.5*(pi + pi(-1) + pi(-2) + pi(-3))/4 + 0.5*y) + e_r;
end;

shocks;
var e_w = 0.04;
var e_y = 0.25;
var e_r = 0.0625;
end;

stoch_simul(order=1, irf=24);
