// Brock-Mirman growth with log utility and full depreciation.
// Exercises: TeX names, long_name, an analytic steady state, responses, moments.

var c ${c}$ (long_name='Consumption (goods; % of nothing)')
    k $k_{t+1}$ (long_name='Capital, end of period')
    y ${\%\,y}$
    z (long_name='Productivity');
varexo e $\varepsilon$ (long_name='Innovation');
parameters alpha $\alpha$, beta $\beta$ (long_name='Discount factor'), rho $\rho$;

alpha = 0.36;
beta = 1/1.04;
rho = .9;

model;
1/c = beta*alpha*y(+1)/(k*c(+1));
y = exp(z)*k(-1)^alpha;
c + k = y;
z = rho*z(-1) + e;
end;

steady_state_model;
z = 0;
k = (alpha*beta)^(1/(1-alpha));
y = k^alpha;
c = y - k;
end;

shocks;
var e; stderr 0.02;
end;

steady;
check;
stoch_simul(order=1);
