import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadLab, packageRoot } from '../../wasm/api/node.ts';
import { readReference } from '../support/reference.ts';

const lab = await loadLab();
const reference = readReference('cca');
const economy = (set = {}, partial = false) => lab.run({ target: 'cca/economy', set, partial });
const frontier = (set = {}, partial = false) => lab.run({ target: 'cca/frontier', set, partial });

const shock = {
  boom: 0,
  crash: 1,
  houses: 2,
  firms: 3,
  liquidity: 4,
  fear: 5,
  currency: 6,
  oil: 7,
  foreignDemand: 8,
  crashAbroad: 9,
  rate: 10,
};
const compare = { ruleOff: 1, noFeedback: 2, mirror: 3, firstOrder: 4 };
const off = { capital_rule: 0 };
const crashOff = { ...off, shock: shock.crash };
const currencyOff = { ...off, shock: shock.currency };

// The lab's settings for each of the reference's experiments.
const settings = {
  boom_on: {},
  boom_off: off,
  boom_slack: { headroom: 4 },
  boom_same_loss: { ...off, rate_inflation: 2.231, rate_output: 0.341 },
  boom_no_feedback: { ...off, feedback: 0 },
  peg_off: { ...off, peg: 1 },
  peg_on: { peg: 1 },
  unpriced_off: { ...off, capital_cost: 0 },
  unpriced_on: { capital_cost: 0 },
  unpriced_hybrid: { capital_cost: 0, capital_rule: -1.5 },
  crash_off: crashOff,
  crash_on: { shock: shock.crash },
  crash_no_release: { shock: shock.crash, headroom: 0 },
  crash_low_ltv: { ...crashOff, ltv_firm: 0.45, ltv_household: 0.65 },
  crash_mirror: { ...crashOff, size: -1 },
  crash_fixed_equity_vol: { ...crashOff, leverage_effect: 0, slump_effect: 0 },
  crash_abroad: { ...off, shock: shock.crashAbroad },
  liquidity: { ...off, shock: shock.liquidity },
  house: { ...off, shock: shock.houses },
  oil: { ...off, shock: shock.oil },
  foreign_demand: { ...off, shock: shock.foreignDemand },
  fx_none: { ...currencyOff, fx_debt: 0 },
  fx_heavy: { ...currencyOff, fx_debt: 0.7 },
  fx_heavy_weak_trade: { ...currencyOff, fx_debt: 0.7, demand_fx: 0.02 },
  one_economy: { economies: 1 },
  three_economies: { economies: 3 },
  four_economies: { economies: 4, third_peg: 1 },
};

const level = (name) => (series) => series[name].y;
const logGap = (name) => (series) => series[name].y.map((gap) => 100 * Math.log1p(gap / 100));

// Each of the reference's variables, from the lab's series.
const readers = {
  y_1: level('output'),
  y_2: level('anchor_output'),
  y_3: level('third_output'),
  y_4: level('fourth_output'),
  u_1: level('unemployment'),
  pie4_1: level('inflation'),
  core4_1: level('core_inflation'),
  rs_1: level('policy_rate'),
  psi_1: (series) => series.premium_bp.y.map((change) => 2 + change / 100),
  qe_1: logGap('shares'),
  qh_1: logGap('houses'),
  z_1: logGap('real_exchange_rate'),
  ds_1: (series) => logGap('exchange_rate')(series).map((now, t, all) => now - (all[t - 1] ?? 0)),
  credit_1: logGap('credit'),
  spr_c_1: level('firm_spread_bp'),
  spr_h_1: level('household_spread_bp'),
  spr_b_1: level('bank_spread_bp'),
  car_1: level('capital'),
  buf_1: level('buffer'),
  guar_1: level('bank_put'),
};

/** The reference's own tolerance. */
function expectAgreement(actual, expected, label) {
  expect(
    Math.abs(actual - expected),
    `${label}: ${actual} against ${expected}`,
  ).toBeLessThanOrEqual(1e-8 * Math.max(1, Math.abs(expected)));
}

function expectPaths(series, paths) {
  for (const [name, expected] of Object.entries(paths)) {
    const path = readers[name](series);
    for (const [i, quarter] of reference.quarters.entries())
      expectAgreement(path[quarter], expected[i], `${name} in quarter ${quarter}`);
  }
}

const swing = (path) => Math.max(...path.slice(1)) - Math.min(...path.slice(1));

describe('against Dynare', () => {
  test.each(Object.keys(reference.experiments))('%s', (name) => {
    const { paths, summary } = reference.experiments[name];
    expect(settings).toHaveProperty(name);
    const { values, series } = economy({ ...settings[name], quarters: 40 });
    expectPaths(series, paths);
    const ours = {
      loss: values.loss,
      rate_cost: values.rate_cost,
      rate_peak: Number(values.rate_move_bp) / 100,
      swing_y: values.output_swing,
      swing_qe: swing(readers.qe_1(series)),
      swing_qh: swing(readers.qh_1(series)),
    };
    for (const [key, expected] of Object.entries(summary))
      expectAgreement(ours[key], expected, key);
  });

  test('the crash to first order', () => {
    const { series } = economy({ ...crashOff, comparison: compare.firstOrder });
    const compared = Object.fromEntries(
      Object.keys(series).map((name) => [name, series[`${name}_compared`]]),
    );
    const { y_1, pie4_1, rs_1, psi_1, qe_1, qh_1, car_1 } = reference.first_order.paths;
    expectPaths(compared, { y_1, pie4_1, rs_1, psi_1, qe_1, qh_1, car_1 });
  });

  test('quarter 0 is the steady state', () => {
    const { values, series } = economy({ quarter: 0 });
    const normal = reference.steady_state;
    for (const [name, read] of Object.entries(readers)) {
      if (!['y_3', 'y_4'].includes(name)) expectAgreement(read(series)[0], normal[name] ?? 0, name);
    }
    expectAgreement(values.firm_assets, 100 * normal.a_c_1, 'firms');
    expectAgreement(values.household_assets, 100 * normal.a_h_1, 'households');
    expectAgreement(values.bank_debt, 100 * normal.bar_b_1, 'bank debt');
    expectAgreement(values.bank_capital, 100 * (normal.a_b_1 - normal.bar_b_1), 'bank capital');
  });
});

describe('the model file', () => {
  const source = readFileSync(join(packageRoot, 'models/cca/economy.mod'), 'utf8');
  const [run] = lab.runFile({ source, define: { economies: '3' } }).runs;

  test('has the defaults that the lab describes', () => {
    const notInFile = ['shock', 'size', 'comparison', 'economies', 'quarters', 'quarter'];
    const described = ['cca/economy', 'cca/frontier']
      .flatMap((target) => lab.experiment(target).parameters)
      .filter(({ name }) => !notInFile.includes(name));
    expect(described.length).toBeGreaterThan(25);
    for (const { name, default: value } of described) {
      const inFile = name === 'third_peg' ? 'peg_3' : name;
      expect(run.parameters[inFile] ?? run.parameters[`${inFile}_1`], name).toBe(value);
    }
  });

  test('runs the lab’s boom as it stands', () => {
    const { y } = economy({ economies: 3 }).series.output;
    for (let t = 1; t < y.length; t += 1) expectAgreement(run.paths.output_1[t - 1], y[t], `${t}`);
  });
});

describe('the balance sheets', () => {
  test.each([shock.boom, shock.crash, shock.crashAbroad])('balance after shock %i', (which) => {
    for (const quarter of [0, 1, 5, 20]) {
      const sheets: Record<string, number> = economy({ ...off, shock: which, quarter }).values;
      const loans = sheets.firm_debt + sheets.household_debt;
      const bankAssets = loans + sheets.gain_abroad - sheets.loss_abroad;
      expect(sheets.bank_debt + sheets.bank_capital).toBeCloseTo(bankAssets, 9);
      expect((100 * sheets.bank_capital) / bankAssets).toBeCloseTo(sheets.capital_then, 9);
      // A spread is the yearly price, over five years, of the share of a loan that is lost.
      const promised = (sector) =>
        sheets[`${sector}_debt`] * Math.exp((5 * sheets[`${sector}_spread_then_bp`]) / 1e4);
      expect(promised('firm') + promised('household') - loans).toBeCloseTo(sheets.expected_loss, 8);
    }
  });
});

describe('comparisons', () => {
  test.each([
    [{ comparison: compare.ruleOff }, off],
    [{ ...off, comparison: compare.noFeedback }, settings.boom_no_feedback],
    [{ ...crashOff, comparison: compare.mirror }, settings.crash_mirror],
  ])('%o draws the run with %o', (set, alone) => {
    const [both, single] = [economy(set), economy(alone)];
    expect(both.series.output_compared).toEqual(single.series.output);
    expect(both.values.loss_compared).toBe(single.values.loss);
    expect(single.series.output_compared.y).toEqual([]);
  });
});

describe('shocks that the reference lacks', () => {
  test.each([
    ['firms', { shock: shock.firms }],
    ['fear', { shock: shock.fear }],
    ['the policy rate', { shock: shock.rate }],
    ['outside demand', { shock: shock.foreignDemand, economies: 1 }],
  ])('%s lowers output and raises spreads', (_, set) => {
    const { series } = economy({ ...off, ...set });
    expect(series.output.y[2]).toBeLessThan(-0.1);
    expect(series.firm_spread_bp.y[1]).toBeGreaterThan(series.firm_spread_bp.y[0] + 1);
  });

  test('under a peg the exchange rate stays put, so the real rate moves only with prices', () => {
    const { series } = economy({ peg: 1, economies: 1 });
    for (const [t, prices] of logGap('prices')(series).entries()) {
      expect(series.exchange_rate.y[t]).toBeCloseTo(0, 9);
      expect(readers.z_1(series)[t]).toBeCloseTo(-prices, 9);
    }
  });
});

describe('catches and refusals', () => {
  test('ordinary runs carry no warning', () => {
    for (const set of [{}, crashOff, settings.peg_on]) expect(economy(set).warnings).toEqual([]);
  });

  test('a negative policy rate and negative capital are flagged', () => {
    const { series, warnings } = economy({ ...crashOff, size: 1.3 });
    expect(Math.min(...series.policy_rate.y)).toBeLessThan(0);
    expect(Math.min(...series.capital.y)).toBeLessThan(0);
    expect(warnings.join('\n')).toMatch(/policy rate reaches −.*\n.*capital ratio reaches −/);
  });

  test('they are flagged abroad, and in a comparison', () => {
    expect(economy(settings.crash_abroad).warnings.join()).toMatch(/abroad reaches −/);
    expect(
      economy({ shock: shock.crash, size: 1.3, comparison: compare.ruleOff }).warnings.join(),
    ).toMatch(/In the comparison, the banks’ capital ratio/);
  });

  test('an implausible slump is flagged', () => {
    expect(economy({ ...crashOff, peg: 1 }).warnings.join()).toMatch(/output gap reaches −14%/);
  });

  test('settings with no answer say why', () => {
    expect(() => economy({ ...crashOff, size: 5 })).toThrow(/No path.*smaller shock/);
    expect(() => economy({ feedback: 2, premium_spreads: 10 })).toThrow(/no single stable way/);
    expect(() => economy({ shock: shock.crashAbroad, economies: 1 })).toThrow(/second economy/);
  });

  test('a comparison with no answer is left out', () => {
    const { series, warnings } = economy({ ...crashOff, size: -5, comparison: compare.mirror });
    expect(series.output.y).toHaveLength(21);
    expect(series.output_compared.y).toEqual([]);
    expect(warnings.join()).toMatch(/comparison is left out/);
  });

  test('a setting that can do nothing says so', () => {
    expect(economy({ peg: 1, shock: shock.rate }).notes?.join()).toMatch(/cannot move its rate/);
    expect(economy({ third_peg: 1 }).notes?.join()).toMatch(/no third economy/);
  });
});

describe('in a drag', () => {
  test('a slow solve gives a marked first-order preview, and then the exact path', () => {
    const set = { ...crashOff, economies: 3 };
    const [preview, exact] = [economy(set, true), economy(set, true)];
    expect(preview.progress).toBe(0);
    expect(exact.progress).toBeUndefined();
    expect(preview.series.premium_bp).toEqual(
      economy({ ...set, comparison: compare.firstOrder }).series.premium_bp_compared,
    );
    expect(exact.values.first_premium_bp).toBeGreaterThan(
      1.2 * Number(preview.values.first_premium_bp),
    );
    expect(economy({ ...set, quarter: 7 }, true).progress).toBeUndefined();
  });

  test('the result does not depend on the way there', async () => {
    const set = { shock: shock.crash, size: 0.85, capital_rule: 0.7 };
    for (const size of [1.2, 0.9]) economy({ ...set, size }, true);
    expect(economy(set)).toEqual((await loadLab()).run({ target: 'cca/economy', set }));
  });
});

describe('the policy frontier', () => {
  test('fills in by slices, starting with the chosen policy', () => {
    const slices = [frontier({}, true)];
    while (slices.at(-1)?.progress !== undefined && slices.length < 20)
      slices.push(frontier({}, true));
    const shares = slices.map(({ progress }) => progress ?? 1);
    expect(shares.length).toBeGreaterThan(5);
    expect(shares.every((share, i) => share > (shares[i - 1] ?? 0))).toBe(true);
    expect(slices[0].values).toEqual(frontier().values);
    expect(slices.at(-1)).toEqual(frontier());
    expect(frontier({ rate_strength: 1.45 }, true).progress).toBeUndefined();
  });

  test('passes through Dynare’s booms', () => {
    const { without_rule, with_rule } = frontier().series;
    for (const [line, name] of [
      [without_rule, 'boom_off'],
      [with_rule, 'boom_on'],
    ] as const) {
      const { loss, rate_peak } = reference.experiments[name].summary;
      expectAgreement(line.y[2], loss, name);
      expectAgreement(Number(line.x[2]) / 100, rate_peak, name);
    }
  });

  test('scales both of the rate rule’s responses', () => {
    const { values } = economy({ rate_inflation: 2.62, rate_output: 0.4 });
    expectAgreement(frontier({ rate_strength: 2 }).values.loss, values.loss, 'loss');
  });

  test('with the capital rule, every score takes a smaller rate move', () => {
    const { without_rule, with_rule } = frontier().series;
    for (const [i, loss] of with_rule.y.entries()) {
      expect(loss).toBeLessThan(without_rule.y[i]);
      const asSteady = without_rule.x.filter((_, k) => without_rule.y[k] <= loss);
      expect(Math.min(...asSteady.map(Number))).toBeGreaterThan(Number(with_rule.x[i]));
    }
  });
});

describe('the crash at every size', () => {
  const asymmetry = (set = {}, partial = false) =>
    lab.run({ target: 'cca/asymmetry', set, partial });
  const at = ({ x, y }, size) => y[x.indexOf(size)];

  test('passes through Dynare’s crash, its mirror image and its first-order solution', () => {
    expect(asymmetry({}, true).progress).toBeLessThan(0.5);
    const { series, values } = asymmetry();
    const { crash_off, crash_mirror } = reference.experiments;
    for (const [shape, size, { paths }] of [
      ['curve', 1, crash_off],
      ['curve', -1, crash_mirror],
      ['line', 1, reference.first_order],
    ]) {
      expectAgreement(2 + at(series[`premium_${shape}`], size) / 100, paths.psi_1[0], 'premium');
      expectAgreement(at(series[`output_${shape}`], size), paths.y_1[2], 'output in quarter 3');
    }
    expect(values.first_premium_bp).toBe(at(series.premium_curve, 1));
    expect(values.linear_output_move).toBe(at(series.output_line, 1));
  });

  test('is convex in the premium, and flags its extremes', () => {
    const { series, warnings } = asymmetry({ size: 1.3 });
    const { x, y } = series.premium_curve;
    const slopes = y.slice(1).map((next, i) => (next - y[i]) / (Number(x[i + 1]) - Number(x[i])));
    expect(slopes).toEqual(slopes.toSorted((a, b) => a - b));
    expect(warnings).toEqual(economy({ ...crashOff, size: 1.3 }).warnings);
  });
});
