// A ring of 32 regions, each with capital, habits and a bond, and demand from its neighbour.
// Exercises: size (353 variables), with a numerical steady state, first order and a path.

@#define N = 32

var world_output;
varexo e_world e_first e_middle;
parameters beta delta habit cost premium;
beta = 0.985; delta = 0.03; habit = 0.5; cost = 4; premium = 0.02;

@#for r in 1:N
var y@{r} c@{r} k@{r} i@{r} n@{r} q@{r} lam@{r} b@{r} rate@{r} a@{r} exports@{r};
parameters alpha@{r} rho@{r};
alpha@{r} = 0.28 + 0.1*@{r}/@{N};
rho@{r} = 0.6 + 0.3*@{r}/@{N};
@#endfor

model;
@#for r in 1:N
  @#define next = mod(r, N) + 1
  lam@{r} = 1/(c@{r} - habit*c@{r}(-1));
  2*n@{r} = lam@{r}*(1-alpha@{r})*y@{r}/n@{r};
  y@{r} = exp(a@{r})*k@{r}(-1)^alpha@{r}*n@{r}^(1-alpha@{r});
  k@{r} = (1-delta)*k@{r}(-1) + i@{r};
  q@{r} = 1 + cost*(i@{r}/k@{r}(-1) - delta);
  q@{r} = beta*lam@{r}(+1)/lam@{r}*(alpha@{r}*y@{r}(+1)/k@{r} + (1-delta)*q@{r}(+1));
  lam@{r} = beta*rate@{r}*lam@{r}(+1);
  rate@{r} = 1/beta + premium*(exp(-b@{r}) - 1);
  exports@{r} = 0.1*c@{next};
  b@{r} = rate@{r}(-1)*b@{r}(-1) + y@{r} + exports@{r} - 1.1*c@{r} - i@{r};
  a@{r} = rho@{r}*a@{r}(-1) + 0.05*a@{next}(-1) + e_world
  @#if r == 1
    + e_first
  @#elseif r == N/2
    + e_middle
  @#endif
  ;
@#endfor
world_output = (0
@#for r in 1:N
  + y@{r}
@#endfor
)/@{N};
end;

initval;
@#for r in 1:N
y@{r} = 2; c@{r} = 1.6; k@{r} = 15; i@{r} = 0.45; n@{r} = 0.9; q@{r} = 1; lam@{r} = 1.2; rate@{r} = 1.01;
@#endfor
end;
steady;

@#ifdef PATH
shocks;
var e_first; periods 1; values -0.1;
end;
perfect_foresight_setup(periods=12);
perfect_foresight_solver;
@#else
shocks;
var e_world; stderr 0.005;
var e_first; stderr 0.02;
var e_middle; stderr 0.02;
end;
stoch_simul(order=1, irf=20) world_output y1 c1 b1 y15 c16 k16 q32 rate32;
@#endif
