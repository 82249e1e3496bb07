function best = cpu_milliseconds(solve, settings)
  % CPU time of one solve(setting), measured as timing.mjs measures ours.
  best = Inf;
  deadline = cputime() + 6;  % One batch is enough to rule out a slow mode.
  for batch = 0:5  % Batch 0 warms up.
    started = cputime();
    solves = 0;
    while cputime() - started < 0.3
      for setting = 1:settings
        solve(setting);
      end
      solves = solves + settings;
    end
    if batch > 0
      best = min(best, 1000 * (cputime() - started) / solves);
      if cputime() > deadline
        break
      end
    end
  end
end
