// Firms that update their plans only now and then, after Mankiw and Reis.
// Exercises: EXPECTATION with several information sets, and diff.

var pi y money_growth;
varexo e;
parameters update rigidity;
update = 0.4; rigidity = 0.2;

model(linear);
pi = rigidity*update/(1-update)*y
@#for j in 0:5
  + update*(1-update)^@{j}*EXPECTATION(-@{j+1})(pi + rigidity*(y - y(-1)))
@#endfor
;
money_growth = pi + diff(y);
money_growth = 0.5*money_growth(-1) + e;
end;

shocks;
var e; stderr 0.7;
end;
stoch_simul(order=1, irf=16);
