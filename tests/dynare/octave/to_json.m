function text = to_json(value)
  % Structs, cells, plain strings and scalars. Octave's jsonencode drops the digits of small numbers.
  if isstruct(value)
    members = cellfun(@(name) ['"' name '":' to_json(value.(name))], fieldnames(value)', ...
                      'UniformOutput', false);
    text = ['{' strjoin(members, ',') '}'];
  elseif iscell(value)
    text = ['[' strjoin(cellfun(@to_json, value(:)', 'UniformOutput', false), ',') ']'];
  elseif ischar(value)
    text = ['"' value '"'];
  elseif ~isreal(value)
    error('A result is complex.');
  elseif isfinite(value)
    text = sprintf('%.11g', value);
  else
    text = 'null';
  end
end
