// What the engine says about the corpus, where Dynare's numbers are not the whole answer.
import { expect, test } from 'vitest';
import { loadLab } from '../../wasm/api/node.ts';
import { readModel } from './corpus.mjs';

const lab = await loadLab();

function run(file: string) {
  const source = readModel(file).toString();
  const lineOf = (start: string) => source.split('\n').findIndex((l) => l.startsWith(start)) + 1;
  return { ...lab.runFile({ source }), lineOf };
}

test.for(['close all', 'clc', 'write_latex_dynamic_model', 'disp(', 'save('])(
  'a warning gives the line of the skipped %s',
  (start) => {
    const { warnings, lineOf } = run('matlab_around_the_model.mod');
    expect(warnings).toContainEqual(expect.stringMatching(`^Line ${lineOf(start)}: skipped`));
  },
);

test.for(['bank_leverage_in_logs.mod', 'byte_order_mark.mod'])(
  '%s, which Dynare takes to second order, is said to be solved at first',
  (file) => {
    const { warnings, lineOf } = run(file);
    const warning = `^Line ${lineOf('stoch_simul')}:.*first order`;
    expect(warnings).toContainEqual(expect.stringMatching(warning));
  },
);

test('a file that needs no warning gets none', () => {
  expect(run('growth_closed_form.mod').warnings).toEqual([]);
});

test('a failed verdict counts the roots', () => {
  expect(run('passive_policy.mod').error?.message).toMatch(/many solutions.*1 root .* for 2 /);
  expect(run('unfunded_debt.mod').error?.message).toMatch(/no stable solution.*2 roots .* for 1 /);
});

test('a stock dated a period late is named', () => {
  expect(run('stock_dated_late.mod').error?.message).toMatch(/k\(\+1\).*predetermined_variables/);
});
