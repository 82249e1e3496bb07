function solve_path()
  % Dynare's path solver, taken to rounding error. It stops stepping once the residuals are near
  % 1e-8, so full Newton steps on its own residuals and Jacobian finish the job.
  global M_ options_ oo_
  has_leads = M_.maximum_endo_lead > 0;
  if ~has_leads
    options_.dynatol.f = 1e-12;  % Solved a period at a time, by a solver that does not stall.
  end
  perfect_foresight_solver();
  if ~oo_.deterministic_simulation.status
    error('Dynare found no path.');
  end
  if options_.lmmcp.status || ~has_leads
    return  % Already held to 1e-12.
  end
  inside = M_.maximum_lag + (1:options_.periods);
  for step = 1:5
    path = oo_.endo_simul(:, inside);
    [residuals, jacobian] = perfect_foresight_problem(path(:), oo_.endo_simul(:, 1), ...
      oo_.endo_simul(:, end), oo_.exo_simul, M_.params, oo_.steady_state, options_.periods, M_, options_);
    if norm(residuals, Inf) < 1e-12
      return
    end
    oo_.endo_simul(:, inside) = path - reshape(jacobian \ residuals, size(path));
  end
  error('The residuals of the path stay at %g.', norm(residuals, Inf));
end
