function time_first_order(settings)
  % Times new parameters, to steady state, to decision rule. Answers with the impact responses.
  global M_ options_
  options_.order = 1;
  options_.qz_criterium = 1 + 1e-6;
  result.milliseconds = cpu_milliseconds(@(index) solve(settings{index}), numel(settings));
  for index = 1:numel(settings)
    rule = solve(settings{index});
    answer.steadyState = declared_values(rule.ys);
    for shock = 1:M_.exo_nbr
      answer.impact.(M_.exo_names{shock}) = declared_values(rule.ghu(rule.inv_order_var, shock));
    end
    result.answers{index} = answer;
  end
  record_run(result);
end

function rule = solve(values)
  global M_ options_ oo_
  set_parameters(values);
  [rule, info] = resol(0, M_, options_, oo_);
  assert(info(1) == 0, 'Dynare found no first-order solution.');
end
