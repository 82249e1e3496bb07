function set_parameters(values)
  for name = fieldnames(values)'
    set_param_value(name{1}, values.(name{1}));
  end
end
