function tighten_tolerances()
  % Dynare's defaults stop near 1e-5, which is too coarse for an answer compared to 1e-7.
  global options_
  options_.solve_tolf = 1e-12;
  options_.solve_tolx = 1e-15;
  options_.steady.maxit = 500;
  options_.dynatol.f = 1e-7;
  options_.dynatol.x = 1e-10;
  options_.lmmcp.TolFun = 1e-12;
end
