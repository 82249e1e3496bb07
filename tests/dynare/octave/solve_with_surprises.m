function solve_with_surprises(surprises)
  % Dynare 5 has no learnt_in, so this chains its solves: at each surprise the rest of the path is
  % solved again from the state reached. Each row is {period learnt, shock, periods, value};
  % periods of Inf make the change permanent.
  global M_ options_ oo_
  horizon = options_.periods;
  solve_path();
  for row = 1:rows(surprises)
    [learnt, name, periods, value] = surprises{row, :};
    shock = strcmp(name, M_.exo_names);
    if isinf(periods)
      oo_.exo_simul(M_.maximum_lag + learnt:end, shock) = value;
      oo_.exo_steady_state(shock) = value;
      steady();
      oo_.endo_simul(:, end) = oo_.steady_state;
    else
      oo_.exo_simul(M_.maximum_lag + periods, shock) = value;
    end
    past = 1:learnt - 1;
    past_variables = oo_.endo_simul(:, past);
    past_shocks = oo_.exo_simul(past, :);
    oo_.endo_simul(:, past) = [];
    oo_.exo_simul(past, :) = [];
    options_.periods = horizon - numel(past);
    solve_path();
    oo_.endo_simul = [past_variables, oo_.endo_simul];
    oo_.exo_simul = [past_shocks; oo_.exo_simul];
    options_.periods = horizon;
  end
  record_path();
end
