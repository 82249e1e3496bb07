function record_run(run)
  % Appends one line of JSON to runs.jsonl.
  file = fopen('runs.jsonl', 'a');
  fprintf(file, '%s\n', to_json(run));
  fclose(file);
end
