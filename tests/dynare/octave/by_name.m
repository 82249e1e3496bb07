function named = by_name(names, values)
  % A struct with one row of values for each name. Rows are cells, so JSON keeps them as lists.
  named = struct();
  for row = 1:numel(names)
    named.(names{row}) = num2cell(values(row, :));
  end
end
