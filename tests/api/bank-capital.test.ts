/** The reference comes from Dynare, run on the same equations under shorter names. */
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { loadLab } from '../../wasm/api/node.ts';
import { expectClose, readReference } from '../support/reference.ts';

const lab = await loadLab();
const reference = readReference('bank-capital');
const run = (experiment, set = {}, partial = false) =>
  lab.run({ target: `bank-capital/${experiment}`, set, partial });

/** The reference resolves nothing under 1e-14, which matters for the share of banks fined. */
function expectMatch(actual, expected, label) {
  if (Math.abs(expected) > 1e-5) expectClose(actual, expected, label);
  else expect(Math.abs(actual - expected), label).toBeLessThan(1e-14);
}

describe('the model file', () => {
  const file = lab.runFile({ source: readFileSync('models/bank_capital/economy.mod') });
  const [{ parameters, steadyState }] = file.runs;

  test('runs without a warning, to the reference steady state', () => {
    expect(file.warnings).toEqual([]);
    // Both files declare their variables in the same order. The reference has two in percent.
    const ours = Object.entries(steadyState);
    expect(ours).toHaveLength(46);
    Object.entries(reference.steady_state).forEach(([name, value], i) => {
      const expected = name === 'spread' || name === 'car' ? value / 100 : value;
      expectMatch(ours[i][1], expected, `${ours[i][0]} against ${name}`);
    });
  });

  test('has the defaults that the experiments describe', () => {
    const described = lab.models
      .find(({ name }) => name === 'bank-capital')
      .experiments.flatMap((experiment) => experiment.parameters)
      .filter(({ name }) => name in parameters);
    expect(new Set(described.map(({ name }) => name)).size).toBe(29);
    for (const { name, default: initial } of described)
      expect(initial, name).toBe(parameters[name]);
  });
});

describe('paths', () => {
  const stop = (country_spread_bp, set = {}) => ['sudden-stop', { country_spread_bp, ...set }];
  const cases = {
    capital_loss: ['capital-loss', {}],
    capital_loss_outside_equity: ['capital-loss', { outside_equity: 1 }],
    spread_100: stop(100),
    spread_100_no_banks: stop(100, { banks: 0 }),
    spread_800: stop(800),
    spread_800_no_banks: stop(800, { banks: 0 }),
    spread_800_local_currency: stop(800, { dollarisation: 0 }),
    spread_800_peg: stop(800, { peg: 1 }),
    spread_800_minimum_12: stop(800, { minimum_ratio: 0.12 }),
    spread_800_fixed_point_risk: stop(800, { aggregate_risk: 0.0671511669 }),
    spread_1200: stop(1200),
    terms_of_trade: ['terms-of-trade', {}],
    bubble_fixed: ['bubble', {}],
    bubble_rule: ['bubble', { capital_rule: 5 }],
  };
  // Our series, and how it gives back the reference's level.
  const level = (y) => y;
  const percent = (y, normal) => normal * (1 + y / 100);
  const yearlyBasisPoints = (y, normal) => normal + y / 40_000;
  const lines = {
    car: ['capital_ratio', (y) => 100 * y],
    eratio: ['equity_ratio', level],
    gam: ['minimum', level],
    pd: ['default_rate', level],
    fined: ['fined', level],
    spread: ['spread_bp', (y, normal) => normal + y / 100],
    r: ['policy_rate_bp', yearlyBasisPoints],
    pie: ['inflation_bp', yearlyBasisPoints],
    gdp: ['gdp', percent],
    invest: ['investment', percent],
    pm: ['real_exchange_rate', percent],
    pkm: ['collateral_price', percent],
    loans: ['loans', percent],
  };

  test.each(Object.entries(reference.experiments))('%s matches', (key, { paths, overrides }) => {
    const [experiment, set] = cases[key];
    const { series, values } = run(experiment, { ...set, quarters: 40 });
    expectClose(values.normal_spread_bp, 100 * paths.spread[0]);
    for (const [name, expected] of Object.entries(paths)) {
      const [ours, toLevel] = lines[name];
      if (name === 'car' && overrides.banks === 0) {
        expect(series[ours].y).toEqual([]);
        continue;
      }
      reference.quarters.forEach((quarter, i) => {
        const actual = toLevel(series[ours].y[quarter], expected[0]);
        const label = `${name} in quarter ${quarter}`;
        expectMatch(actual, expected[i], label);
      });
    }
  });

  test('the first-order line has the reference impact', () => {
    const impact = reference.first_order.impact_per_unit_shock;
    const { series } = run('sudden-stop');
    expectClose(series.linear_spread_bp.y[1], 100 * 0.02 * impact.e_rstar.spread);
    expectClose(series.linear_gdp.y[1], (2 * impact.e_rstar.gdp) / reference.steady_state.gdp);
    expectClose(run('capital-loss').series.linear_spread_bp.y[1], 10 * impact.e_cap.spread);
  });

  test('the comparison and the curve of sizes are the same paths', () => {
    const peak = (key) => {
      const { spread } = reference.experiments[key].paths;
      return 100 * (Math.max(...spread) - spread[0]);
    };
    const compared = run('sudden-stop', { compare: 1 }).values;
    expectClose(compared.no_banks_peak_spread_bp, peak('spread_800_no_banks'));
    const { peaks_bp, no_banks_peaks_bp } = run('stop-sizes').series;
    for (const size of [100, 800, 1200])
      expectClose(peaks_bp.y[size / 100], peak(`spread_${size}`));
    expectClose(no_banks_peaks_bp.y[1], peak('spread_100_no_banks'));
  });

  test('a devaluation raises defaults on dollar loans, and lowers them on local ones', () => {
    const normal = reference.steady_state.pd;
    expect(run('devaluation').series.default_rate.y[1]).toBeGreaterThan(normal);
    expect(run('devaluation', { dollarisation: 0 }).series.default_rate.y[1]).toBeLessThan(normal);
  });

  test('no shock moves nothing', () => {
    const { series, warnings } = run('sudden-stop', { country_spread_bp: 0 });
    expect(new Set([...series.spread_bp.y, ...series.gdp.y])).toEqual(new Set([0]));
    expect(warnings).toEqual([]);
  });
});

test('the supply curves match', () => {
  const { eratio, ...curves } = reference.supply_curve;
  const { series } = run('supply-curve');
  eratio.forEach((equity_ratio, i) => {
    for (const [key, line] of [
      ['sigma_0.35', 'supply_bp'],
      ['sigma_0.25_same_ltv', 'same_loans_supply_bp'],
      ['sigma_0.25_own_steady_state', 'adjusted_supply_bp'],
    ]) {
      expectClose(series[line].x[5 * i], equity_ratio);
      expectClose(series[line].y[5 * i], 100 * curves[key].wholesale_spread_pp_a_year[i], key);
    }
    const { values } = run('supply-curve', { equity_ratio });
    expectClose(values.spread_bp, 100 * curves['sigma_0.35'].lending_spread_pp_a_year[i]);
    expectClose(values.breach_chance, curves['sigma_0.35'].pbreach[i]);
  });
});

test('the distribution of loan returns matches', () => {
  const expected = reference.loan_return_density;
  const { series } = run('buffer-choice');
  expected.collateral_return.forEach((gross, i) => {
    const at = series.loan_return.x.findIndex((x) => Math.abs(1 + x - gross) < 1e-9);
    expectClose(1 + series.loan_return.y[at], expected.loan_return[i]);
    expectClose(series.return_density.y[at], expected.loan_density[i]);
    expectClose(series.return_cdf.y[at], expected.cdf[i]);
  });
});

test('the cheapest buffer is the steady state’s, and costs the wholesale spread', () => {
  const { car, wsp, pbreach } = reference.steady_state;
  const { values, series } = run('buffer-choice');
  expectClose(values.best_buffer, car / 100 - 0.08);
  expectClose(values.best_breach_chance, pbreach);
  expectClose(values.wholesale_bp, 40_000 * wsp);
  const { x, y } = series.total_costs_bp;
  expect(x[y.indexOf(Math.min(...y))]).toBeCloseTo(values.best_buffer, 3);
  expect(Math.min(...y)).toBeGreaterThan(values.wholesale_bp);
});

test('the loan that borrowers choose has the steady state’s terms', () => {
  const { ltv, pd, spread } = reference.steady_state;
  const { values } = run('loan-contract', { loan_to_value: ltv });
  expectClose(values.default_rate, pd);
  expectClose(values.spread_bp, 100 * spread);
  expect(() => run('loan-contract', { loan_to_value: 1 })).toThrow(/No interest rate/);
});

test('the balance sheet balances, and a bank is fined once its buffer is gone', () => {
  const edge = run('balance-sheet').values.loss_to_minimum;
  const [before, after] = [0.999, 1.001].map(
    (share) => run('balance-sheet', { loan_loss: share * edge }).values,
  );
  expect([before.fine_due, after.fine_due]).toEqual([0, 2]);
  for (const { funding, required_held, spare, loans } of [before, after])
    expectClose(funding + required_held + spare, loans);
  expect(run('balance-sheet', { loan_loss: 0.2 }).warnings.join()).toContain('insolvent');
});

test('the long run matches for each minimum', () => {
  const table = reference.comparative_statics;
  const usual = table.gambar.indexOf(0.08);
  table.gambar.forEach((minimum_ratio, i) => {
    const { values, series } = run('long-run', { minimum_ratio });
    expectClose(values.capital_ratio, table.car[i] / 100);
    expectClose(values.spread_bp, 100 * table.spread[i]);
    expectClose(values.wholesale_bp, 40_000 * table.wsp[i]);
    expectClose(values.breach_chance, table.pbreach[i]);
    expectClose(values.default_rate, table.pd[i]);
    expectClose(values.loan_to_value, table.ltv[i]);
    for (const [ours, name] of Object.entries({
      gdp: 'gdp',
      consumption: 'c',
      capital: 'k',
      loans: 'loans',
    }))
      expectClose(1 + values[ours] / 100, table[name][i] / table[name][usual], name);
    expect(series.gdp_curve.y[series.gdp_curve.x.indexOf(minimum_ratio)]).toBe(values.gdp);
  });
});

test('perceived risk follows the reference to its fixed point', () => {
  const { sigagg_in, sigagg_out, car } = reference.fixed_point;
  const { series, values } = run('perceived-risk');
  sigagg_in.forEach((risk, round) => {
    expectClose(series.risk_by_round.y[round], risk);
    expectClose(series.buffer_by_round.y[round] + 0.08, car[round] / 100);
  });
  expectClose(values.settled_risk, sigagg_out.at(-1));
  // The reference's stop starts from that risk rounded to ten decimals.
  const { fined } = reference.experiments.spread_800_fixed_point_risk.paths;
  expectClose(values.peak_fined, Math.max(...fined), 'fined', 1e-7);
});

test('a dollar loan follows the published exchange rate', () => {
  const { dates, values: won } = lab.library.exkous;
  const rise = won[dates.indexOf('1998-01')] / won[dates.indexOf('1997-01')];
  expectClose(run('dollar-loan').values.peak_loan_to_value, 0.47 * rise);
  expect(run('dollar-loan', { dollarisation: 0 }).values.peak_loan_to_value).toBe(0.47);
  expect(() => run('dollar-loan', { year: 1950 })).toThrow(/does not cover the start of 1950/);
});

describe('cautions', () => {
  const warnings = (...request) => run(...request).warnings.join();

  test('a merely local optimum is flagged, and only then', () => {
    expect(warnings('sudden-stop', { country_spread_bp: 1200 })).toContain('local optimum');
    expect(warnings('perceived-risk')).toContain('local optimum');
    expect(warnings('supply-curve', { equity_ratio: 0.073 })).toContain('local optimum');
    expect(warnings('supply-curve', { equity_ratio: 0.075 })).toBe('');
    expect(warnings('sudden-stop')).toBe('');
  });

  test('a negative policy rate is flagged, and only then', () => {
    expect(warnings('terms-of-trade', { export_price_change: -0.06 })).toContain('negative');
    expect(warnings('terms-of-trade')).toBe('');
  });

  test.each([
    ['sudden-stop', 'country_spread_bp', 1425, /about (\d+) bp/, 1, 1350],
    ['sudden-stop', 'country_spread_bp', 5000, /about (\d+) bp/, 1, 1350],
    ['terms-of-trade', 'export_price_change', -0.1, /about −([\d.]+)%/, -0.01, 8],
    ['bubble', 'bubble_growth', 0.2, /about ([\d.]+)% a quarter/, 0.01, 5],
  ])('%s with %s=%d names a shock that solves', (experiment, name, size, pattern, unit, least) => {
    let message = '';
    try {
      run(experiment, { [name]: size });
    } catch (error) {
      expect(error.kind).toBe('no-solution');
      message = error.message;
    }
    const largest = Number(pattern.exec(message)?.[1]);
    expect(largest, message).toBeGreaterThanOrEqual(least);
    expect(run(experiment, { [name]: largest * unit }).values.peak_fined).toBeGreaterThan(0.1);
  });

  test('settings with no steady state are explained', () => {
    expect(() => run('capital-loss', { normal_foreign_rate: 0.15 })).toThrow(/any lending/);
    expect(() =>
      run('long-run', {
        fine: 0.005,
        normal_foreign_rate: 0,
        normal_equity_return: 0.5,
        aggregate_risk: 0.3,
      }),
    ).toThrow(/fine is too small/);
    expect(() => run('buffer-choice', { normal_equity_return: 0.05 })).toThrow(/must cost more/);
  });
});

test('a preview is marked and close, and the final result owes nothing to the route', async () => {
  const set = { bubble_growth: 0.03 };
  run('bubble', { bubble_growth: 0.04 }, true);
  const preview = run('bubble', set, true);
  const final = run('bubble', set, true);
  expect(preview.progress).toBe(0);
  expectClose(preview.values.peak_spread_bp, final.values.peak_spread_bp, 'preview', 0.02);
  expect(final).toEqual((await loadLab()).run({ target: 'bank-capital/bubble', set }));
});
