function time_policy_grid(strengths, inflation_responses, output_responses)
  % Times one pass over a grid of policies in the capital-rules model: a decision rule for each,
  % then the output-gap loss after a banking shock. Answers with the lowest of those losses.
  global M_ options_ oo_
  options_.order = 1;
  options_.qz_criterium = 1 + 1e-6;
  gap = find(strcmp(M_.endo_names, 'output_gap'));
  states = M_.nstatic + (1:M_.nspred);
  result.best_loss = Inf;
  started = cputime();
  for strength = strengths
    for inflation = inflation_responses
      for output = output_responses
        set_parameters(struct('strength', strength, 'inflation_response', inflation, ...
                              'output_response', output));
        [rule, info] = resol(0, M_, options_, oo_);
        assert(info(1) == 0, 'Dynare found no first-order solution.');
        row = rule.inv_order_var(gap);
        variance = summed_squares(rule.ghx(states, :), rule.ghu(states, 1));
        loss = rule.ghu(row, 1)^2 + rule.ghx(row, :) * variance * rule.ghx(row, :)';
        result.best_loss = min(result.best_loss, loss);
      end
    end
  end
  result.milliseconds = 1000 * (cputime() - started);
  record_run(result);
end

function total = summed_squares(transition, impact)
  % Doubles the horizon each time, up to 4,096 quarters.
  total = impact * impact';
  for doubling = 1:12
    total = total + transition * total * transition';
    transition = transition * transition;
  end
end
