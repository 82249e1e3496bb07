// MATLAB lines that write into Dynare's own structures: matrices, indices found by name or by a
// loop, values saved and put back, and blocks with nothing between their statements.
var output inflation rate;
varexo demand supply;
parameters slope response persistence;

slope = 0.2;
response = 1.5;
persistence = 0.6;

model(linear);
  output = persistence*output(-1) + (1 - persistence)*output(+1) - 0.3*(rate - inflation(+1)) + demand;
  inflation = 0.99*inflation(+1) + slope*output + supply;
  rate = response*inflation;
end;

@#ifdef PATH
perfect_foresight_setup(periods=30);
which = strmatch('demand', M_.exo_names, 'exact');
oo_.exo_simul(M_.maximum_lag + (1:3), which) = [-1; -0.5; -0.25];
oo_.exo_simul(6, :) = [0.1 0.2];
oo_.endo_simul(strcmp(M_.endo_names, 'output'), 1) = 0.4;
perfect_foresight_solver;
@#else
sizes = [0.5, 0.25
         1.0, 0.75];
sizes(end + 1, :) = sizes(1, :).*sizes(:, 2)';
for shock = 1:M_.exo_nbr
  M_.Sigma_e = zeros(size(M_.Sigma_e));
  M_.Sigma_e(shock, shock) = sizes(3, shock)^2;
  stoch_simul(order=1, irf=6);
end

saved = M_.params;
place = find(strcmp('response', M_.param_names));
if (place > 1) M_.params(place) = 2*M_.params(place); end
for k = 1:2 weights(k) = k/4 end
M_.Sigma_e = diag(weights);
stoch_simul(order=1, irf=6);

M_.params = saved;
M_.Sigma_e = 0.5*eye(2) + [0 0.1; 0.1 0];
stoch_simul(order=1, irf=6);
@#endif
