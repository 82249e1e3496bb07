function record_path()
  % Records the path that was last solved, from period 1.
  global M_ options_ oo_
  declared = 1:M_.orig_endo_nbr;
  run.command = 'perfect_foresight_solver';
  run.steadyState = declared_values(oo_.steady_state);
  run.paths = by_name(M_.endo_names(declared), oo_.endo_simul(declared, M_.maximum_lag + (1:options_.periods)));
  record_run(run);
end
