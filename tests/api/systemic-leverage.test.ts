/** The index against its reference. Probabilities at printed parameters are tested in tests/core. */
import { describe, expect, test } from 'vitest';
import { loadLab } from '../../wasm/api/node.ts';
import { expectClose, hasDataPack, loadLabWithPack, readReference } from '../support/reference.ts';

const reference = readReference('leverage').index;
const kinds = ['off_balance', 'interconnected', 'foreign_currency'];
const runner =
  (lab) =>
  (name, set = {}, partial = false) =>
    lab.run({ target: `early-warning/${name}`, set, partial });
const at = ({ x, y }, date) => y[x.indexOf(date)];

const run = runner(await loadLab());

describe('the calculator', () => {
  const { table1 } = reference;

  test('matches the paper’s average balance sheet', () => {
    const { values } = run('index-calculator');
    expectClose(values.leverage, table1.L);
    expectClose(values.index, table1.index);
    kinds.forEach((kind, i) => {
      expectClose(values[`${kind}_leverage`], table1.l[i], kind);
      expectClose(values[`${kind}_share`], table1.shares[i], kind);
    });
    expectClose(run('index-calculator', { printed_weights: 1 }).values.index, table1.index_printed);
  });

  test('refuses a bank with no debt, and warns of a sheet that cannot balance', () => {
    expect(() => run('index-calculator', { equity: 2000 })).toThrow(/less than assets/);
    expect(run('index-calculator', { wholesale: 1200 }).warnings.join()).toMatch(/counted twice/);
  });
});

describe('the simulated economy', () => {
  test.each(['index-history', 'equity-smoothing', 'likelihood-peaks', 'index-weights'])(
    'is named as such by %s',
    (name) => expect(run(name).notes.join()).toMatch(/Simulated.*invented/),
  );

  test('has an index that is the sum of its parts', () => {
    const { series } = run('index-history', { smooth_equity: 1 });
    series.index.y.forEach((index, t) => {
      const parts = kinds.reduce((sum, kind) => sum + series[`${kind}_part`].y[t], 0);
      expectClose(parts, index);
      expectClose(series.foreign_currency_layer.y[t], index);
    });
  });

  test('gives its crises away to the two-state model', () => {
    const { series } = run('market-states', { markets: 1 });
    const { smoothed, true_crisis: truth } = series;
    const right = smoothed.x.filter((date, t) => Math.round(smoothed.y[t]) === at(truth, date));
    expect(right.length / smoothed.x.length).toBeGreaterThan(0.97);
  });

  // One draw has only a year or two of crisis, too little to measure its swings.
  test('gives back its true swings in the median of many draws', () => {
    const draws = Array.from({ length: 41 }, (_, seed) =>
      run('market-states', { markets: 1, seed }),
    );
    const median = (name) => draws.map(({ values }) => values[name]).sort((a, b) => a - b)[20];
    expectClose(median('calm_share_swing'), 4, 'calm shares', 0.05);
    expectClose(median('crisis_currency_swing'), 6, 'crisis currency', 0.15);
  });

  test.each([0, 1, 2])('usually gives cause %i the largest t statistic', (cause) => {
    const winners = Array.from({ length: 20 }, (_, seed) => {
      const t = run('index-weights', { seed, true_cause: cause }).series.ordinary_t.y.slice(0, 3);
      return t.indexOf(Math.max(...t));
    });
    expect(winners.filter((winner) => winner === cause).length).toBeGreaterThan(10);
  });
});

test('hindsight runs from the filtered probability to the smoothed one', () => {
  const { filtered, smoothed, revised } = run('market-states').series;
  expect(revised).toEqual(filtered);
  run('market-states', { hindsight: 120 }).series.revised.y.forEach((chance, t) => {
    expect(chance).toBeCloseTo(smoothed.y[t], 9);
  });
});

test('the three-state fit comes in slices, which end at the unsliced answer', async () => {
  const set = { indicator: 2 };
  const slices = [run('index-states', set, true)];
  while (slices.at(-1).progress !== undefined) slices.push(run('index-states', set, true));
  const progress = slices.map((slice) => slice.progress ?? 1);
  expect(progress).toEqual([0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1]);
  const fresh = runner(await loadLab());
  expect(run('index-states', { ...set, starts: 1 })).toEqual(
    fresh('index-states', { ...set, starts: 1 }),
  );
  expect(slices.at(-1)).toEqual(fresh('index-states', set));
});

describe.skipIf(!hasDataPack)('with the data pack (needs the pack)', async () => {
  const run = hasDataPack ? runner(await loadLabWithPack()) : undefined;

  test.each(['book', 'tangible'])('the US index on %s equity matches', (equity) => {
    const { mean, peak, ...quarters } = reference.us_index[equity];
    const { values, series, notes } = run('index-history', { tangible: +(equity === 'tangible') });
    expect(notes.join()).toMatch(/US banks stand in/);
    expectClose(values.average_index, mean);
    expect(at(series.index, peak)).toBe(values.peak_index);
    for (const [date, expected] of Object.entries(quarters)) {
      expectClose(at(series.leverage, date), expected.L, date);
      expectClose(at(series.marked_share, date), expected.mtm, date);
      expectClose(at(series.index, date), expected.I, date);
      kinds.forEach((kind, i) => {
        expectClose(at(series[`${kind}_leverage`], date), expected[`l${i + 1}`], date);
      });
    }
  });

  test.each([0, 3])('loess with %i robust passes matches statsmodels', (passes) => {
    const set = { first_year: 2001, last_year: 2010, robust_passes: passes };
    const { y } = run('equity-smoothing', set).series.smoothed;
    const expected = reference.loess[`passes_${passes}`];
    expect(y).toHaveLength(expected.length);
    for (const [t, value] of expected.entries()) expectClose(y[t], value, `quarter ${t}`);
  });

  const decade = { first_year: 2000, last_year: 2010 };
  test.each([
    ['korea_1993_2022', 'market-states', {}],
    ['korea_2000_2010_best', 'market-states', decade],
    ['korea_2000_2010_second', 'likelihood-peaks', { ...decade, first_guess: 0.1 }],
    ['us_1984_2016', 'market-states', { markets: 3, first_year: 1984 }],
  ])('the two-state fit reaches the peak %s', (sample, name, set) => {
    const { first, last, n, loglik } = reference.two_state[sample];
    const { values, series } = run(name, set);
    expect([series.filtered.x[0], series.filtered.x.at(-1), values.periods]).toEqual([
      first,
      last,
      n,
    ]);
    expect(Math.abs(values.log_likelihood - loglik)).toBeLessThan(0.1);
  });

  // Our fit stops a little short of the reference's parameters, which moves these by a few percent.
  test('the weights and t statistics are near those at the printed parameters', () => {
    const { series } = run('index-weights', { tangible: 1 });
    kinds.forEach((kind, i) => {
      for (const { h, beta } of reference.lead[`us_tangible_l${i + 1}`])
        expectClose(at(series[`${kind}_slopes`], 3 * h), beta, kind, 0.02);
    });
    for (const { h, n, beta, t, t_nw } of reference.lead.korea_previous_quarter_gap) {
      const { values } = run('lead-regression', { lead: h });
      expect(values.pairs).toBe(n);
      expectClose(values.slope, beta, 'slope', 0.01);
      expectClose(values.ordinary_t, t, 't', 0.01);
      expectClose(values.newey_west_t, t_nw, 'Newey-West t', 0.01);
    }
  });

  test.each([
    ['us_tangible_index', {}],
    ['korea_credit_ratio', { indicator: 4 }],
  ])('the three-state fit of %s reaches the reference', (sample, set) => {
    const { first, last, loglik } = reference.three_state[sample];
    const { values, series } = run('index-states', set);
    expect([series.steady.x[0], series.steady.x.at(-1)]).toEqual([first, last]);
    expect(values.log_likelihood).toBeGreaterThan(loglik - 0.5);
  });
});
