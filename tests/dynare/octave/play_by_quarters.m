function play_by_quarters(news, lasting)
  % Lives the first quarter of a fresh plan, again and again. news{t} has a row of shocks for each
  % quarter from t, as expected in t. After them the shocks are lasting(t, :) for good.
  global M_ options_ oo_
  options_.dynatol.f = 1e-12;
  options_.dynatol.x = 1e-12;
  lived = oo_.steady_state;
  for t = 1:numel(news)
    oo_.exo_steady_state = lasting(t, :)';
    steady();
    oo_.endo_simul = [lived(:, end), oo_.endo_simul(:, 3:end), oo_.steady_state];
    oo_.exo_simul = repmat(lasting(t, :), options_.periods + 2, 1);
    oo_.exo_simul(1 + (1:rows(news{t})), :) = news{t};
    perfect_foresight_solver();
    if ~oo_.deterministic_simulation.status
      error('Dynare found no path in quarter %d.', t);
    end
    lived(:, end + 1) = oo_.endo_simul(:, 2);
  end
  record_run(by_name(M_.endo_names, lived));
end
