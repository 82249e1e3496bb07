function named = declared_values(values)
  % One value for each declared variable, leaving out Dynare's auxiliary ones.
  global M_
  declared = 1:M_.orig_endo_nbr;
  named = cell2struct(num2cell(values(declared)), M_.endo_names(declared), 1);
end
