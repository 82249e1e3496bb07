var x y; varexo e u; parameters a b;
v = [1 2; 3 4]'; v(end + 1, :) = linspace(0, 1, 2); w = diag(v).*ones(2, 1);
a = v(1, 1)/2; b = sum(w(1:end));
model; x = a*x(-1) + e; y = b*x + u(-1); end;
for i = 1:M_.exo_nbr M_.Sigma_e(i, i) = i; end
switch a, case 1, M_.params(strmatch('b', M_.param_names)) = 2; otherwise, oo_.steady_state(:) = 1; end
stoch_simul(order=1, irf=3, hp_filter=1600, periods=5);
perfect_foresight_setup(periods=4); oo_.exo_simul(2, :) = [1 2]; oo_.endo_simul(1, 1) = 1;
perfect_foresight_solver;
