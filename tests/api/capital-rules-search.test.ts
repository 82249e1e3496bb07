/** The search over 363 policies, and the paper's tables, against Dynare's answers. */
import { describe, expect, test } from 'vitest';
import { loadLab } from '../../wasm/api/node.ts';
import { expectClose, readReference } from '../support/reference.ts';

const lab = await loadLab();
const reference = readReference('capital-rules');
const search = (set, partial = false) => lab.run({ target: 'capital-rules/search', set, partial });

const shocks = ['e_bank', 'e_tfp', 'e_pref'];
const signals = Object.keys(reference.rules);
const columns = [
  ...[0, 0.2, 0.4, 0.6, 0.8, 1].map((inflation_weight) => ({ inflation_weight })),
  { objective: 1 },
  { objective: 2 },
];
const wholeGrids = { timeout: 60_000 };

function bestPolicies(series, whose) {
  return columns.map((_, i) =>
    ['strength', 'inflation_response', 'output_response'].map(
      (name) => series[`${whose}_best_${name}`].y[i],
    ),
  );
}

function rowPolicies(series, whose) {
  const { y } = series[`${whose}_inflation_response`];
  return y.map((response, row) => [response, series[`${whose}_output_response`].y[row]]);
}

describe.each(Object.keys(reference.tables).map((name, table) => ({ name, table })))(
  '$name',
  ({ name, table }) => {
    const solve = (column) => lab.run({ target: 'capital-rules/tables', set: { table, column } });

    test('matches Dynare in every cell', wholeGrids, () => {
      const { best_loss, best_policy, loss, policy } = reference.tables[name];
      for (const column of columns.keys()) {
        const { series } = solve(column);
        expectClose(series.our_best_loss.y[column], best_loss[column], 'best', 1e-6);
        expectClose(series.our_gain.y[column], loss[0][column] / best_loss[column], 'gain', 1e-6);
        expect(series.our_ratio.x).toEqual(reference.table_layout.rows_phi);
        for (const [row, ratio] of series.our_ratio.y.entries())
          expectClose(ratio, loss[row][column] / best_loss[column], `${row}, ${column}`, 1e-6);
        expect(rowPolicies(series, 'our')).toEqual(policy.map((row) => row[column]));
        expect(bestPolicies(series, 'our')).toEqual(best_policy);
      }
    });

    test('quotes the paper as printed, and owns up to each miss', wholeGrids, () => {
      const { best_loss, best_policy, ratio, policy } = reference.paper[name];
      for (const column of columns.keys()) {
        const { series, notes } = solve(column);
        expect(series.paper_best_loss.y).toEqual(best_loss);
        expect(series.paper_gain.y).toEqual(ratio[0]);
        expect(series.paper_ratio.y).toEqual(ratio.map((row) => row[column]));
        expect(rowPolicies(series, 'paper')).toEqual(policy.map((row) => row[column]));
        expect(bestPolicies(series, 'paper')).toEqual(best_policy);
        const agree = `${best_policy[column]}` === `${reference.tables[name].best_policy[column]}`;
        expect(notes[0]).toMatch(agree ? /^A match/ : /^A miss/);
      }
    });
  },
);

test.each([...Object.values(reference.tables), ...reference.other_rules])(
  'the search with the $rule signal after $shock finds what Dynare does',
  wholeGrids,
  ({ rule, shock, best_loss, best_policy }) => {
    for (const [i, column] of columns.entries()) {
      const set = { signal: signals.indexOf(rule), shock: shocks.indexOf(shock), ...column };
      const { values, series, warnings } = search(set);
      expectClose(values.best_loss, best_loss[i], `column ${i}`, 1e-6);
      expect([
        values.best_strength,
        values.best_inflation_response,
        values.best_output_response,
      ]).toEqual(best_policy[i]);
      expect(Math.min(...series.loss_map.z)).toBe(values.best_relative_loss);
      expect(warnings).toEqual([]);
    }
  },
);

test('loading any cell gives the loss that the map shows for it', wholeGrids, () => {
  const { loss_map, output_response_map } = search({ shock: 1 }).series;
  expect(loss_map.z).toHaveLength(121);
  for (let i = 0; i < loss_map.z.length; i += 7) {
    const { values } = search({
      shock: 1,
      strength: loss_map.x[i],
      inflation_response: loss_map.y[i],
      output_response: output_response_map.z[i],
    });
    expectClose(values.relative_loss, loss_map.z[i]);
  }
});

test('a best policy is said to be only the best on the grid', wholeGrids, () => {
  expect(search({}).notes.join()).toMatch(/edge.*beyond/);
  expect(search({ shock: 1, inflation_weight: 0.6 }).notes.join()).toMatch(/between the grid/);
});

test('the gain after a spending shock is fragile, as the lesson warns', wholeGrids, () => {
  const gain = (set) => search({ shock: 2, ...set }).series.ratio.y[0];
  expect(gain({})).toBeGreaterThan(1.3);
  for (const spending_persistence of [0.7, 0.9])
    expect(gain({ spending_persistence })).toBeLessThan(1.06);
});

test('a new shock, loss or policy neither restarts nor repeats the grid', wholeGrids, async () => {
  const fresh = await loadLab();
  const slice = (set) => fresh.run({ target: 'capital-rules/search', set, partial: true });
  const changes = [
    { shock: 1 },
    { inflation_weight: 0.35 },
    { objective: 2 },
    { strength: 7, inflation_response: 4.2, output_response: 0.3 },
  ];

  let result = slice({});
  expect(result.values.best_loss).toBeNull();
  expect(result.series.cells.x).toHaveLength(121);
  const step = result.progress;
  expect(step).toBeLessThan(0.1);
  for (let slices = 1; result.progress !== undefined; slices += 1) {
    expect(result.progress).toBeCloseTo(slices * step, 12);
    expect(result.series.loss_map.z).toHaveLength(Math.round(121 * result.progress));
    result = slice(changes[slices % changes.length]);
  }

  // A grid that had started again would come back unfinished, as another signal's does.
  expect(slice({ signal: 1 }).progress).toBe(step);
  expect(slice({ capital_friction: 2 }).progress).toBe(step);
  for (const set of changes) expect(slice(set)).toEqual(search(set));
});

test('policies with no single stable path are left out, and counted', wholeGrids, () => {
  const textbook = { moving_neutral_rate: 0, gradual_response: 1, inflation_response: 1.5 };
  const { series, values, warnings } = search(textbook);
  expect(Math.min(...series.loss_map.y)).toBe(1.2);
  expect(series.cells.y).toContain(0.3);
  expect(warnings.join()).toMatch(/benchmark.*Left out.* of the 363/);
  expect(values.relative_loss).toBe(1);
});
