import { describe, expect, test } from 'vitest';
import { loadLab } from '../../wasm/api/node.ts';
import { expectClose, readReference } from '../support/reference.ts';

const lab = await loadLab();
const reference = readReference('levy');
const run = (experiment, set = {}) => lab.run({ target: `levy/${experiment}`, set });

/** The reference's own tolerance: relative, or 1e-12 absolute near zero. */
function expectMatch(actual, expected, label) {
  if (Math.abs(expected) > 1e-12) return expectClose(actual, expected, label);
  expect(typeof actual, label).toBe('number');
  expect(Math.abs(actual - expected), label).toBeLessThanOrEqual(1e-12);
}

const ours = {
  cl: 'funding_cost',
  lam: 'capital_ratio',
  t1max: 'noncore_tax_ceiling',
  t2max: 'asset_tax_ceiling',
  tmax: 'size_tax_ceiling',
};
const settingsOf = (overrides) =>
  Object.fromEntries(Object.entries(overrides).map(([name, value]) => [ours[name], value]));

/** Targets come from the rule, so choose the responses that give them at a gap of 1. */
function aimingAt({ T1, T2, overrides }) {
  const { alpha, beta } = reference.defaults;
  const responses = { gap_response: alpha[0] - T1, ratio_gap_response: beta[0] - T2 };
  return run('regulator', { output_gap: 1, ...responses, ...settingsOf(overrides) });
}

test('the bank’s choice and accounts match the reference', () => {
  const { tau1, tau2, x, l, a, tax1, tax2, profit } = reference.bank;
  const { values } = run('bank', { noncore_tax: tau1, asset_tax: tau2 });
  const expected = {
    asset_ratio: x,
    noncore: l,
    assets: a,
    noncore_tax_paid: tax1,
    asset_tax_paid: tax2,
    profit,
  };
  for (const [name, value] of Object.entries(expected)) expectClose(values[name], value, name);
});

describe('the regulator', () => {
  test.each(reference.model1)('matches the reference: $case', (example) => {
    const { values } = aimingAt(example);
    expectMatch(values.noncore_tax, example.tau1, 'tau1');
    expectMatch(values.asset_tax, example.tau2, 'tau2');
    expectMatch(values.asset_ratio, example.x, 'x');
    expectMatch(values.noncore, example.l, 'l');
    expectMatch(values.loss, example.loss, 'loss');
  });

  test.each([
    ['interior', /^Both targets are met\.$/],
    ['tau1 capped', /^Out of reach: the non-core tax is at its ceiling\.$/],
    ['tau2 capped', /^Out of reach: the asset tax is at its ceiling\.$/],
    ['both capped', /non-core tax is at its ceiling, and the asset tax is at its ceiling\.$/],
    ['margin<0 at target, floor', /non-core tax is at its floor\.$/],
    ['negative target, open', /at its ceiling\. A target is below zero/],
    ['margin<0, shut', /let the bank shut\. The bank shuts/],
  ])('says which case holds: %s', (name, words) => {
    const { notes, warnings } = aimingAt(reference.model1.find((other) => other.case === name));
    expect([...notes, ...warnings].join(' ')).toMatch(words);
  });

  test('adds the gap and growth in its targets', () => {
    const boom = reference.model1.find((example) => example.case.startsWith('boom'));
    const { values } = run('regulator', { output_gap: 0.03, excess_growth: 0.01 });
    expectClose(values.noncore_tax, boom.tau1);
    expectClose(values.asset_tax, boom.tau2);
  });

  test.each(reference.cyclicality)('moves its tax with the gap at c/r = $cl_over_ra', (example) => {
    const { values, series } = run('regulator', {
      funding_cost: example.cl_over_ra * reference.defaults.ra,
    });
    const { x, y } = series.noncore_tax_by_gap;
    expectClose(values.noncore_tax, example.tau1_at_0);
    expectClose(y[x.findIndex((gap) => Math.abs(gap - 0.02) < 1e-12)], example.tau1_at_y_0p02);
    expectMatch(values.noncore_tax_slope, example.dtau1_dy, 'slope');
  });

  test('draws a circle that touches the reachable region at the best point', () => {
    const { values, series } = run('regulator', { noncore_tax_ceiling: 0.01 });
    expectClose(values.clipped_loss, (1.225 - 0.6) ** 2);
    expectClose(series.equal_loss.x[0] - values.target_ratio, Math.sqrt(values.loss));
    const { x, y } = series.reachable;
    const edge = (y[1] - y[0]) / (x[1] - x[0]);
    expectClose(y[0] + edge * (values.asset_ratio - x[0]), values.noncore);
    const radius =
      (values.noncore - values.target_noncore) / (values.asset_ratio - values.target_ratio);
    expectClose(radius * edge, -1);
    expect([x.at(-1), y.at(-1)]).toEqual([x[0], y[0]]);
  });
});

test('a balance sheet that makes no sense is said to', () => {
  const { warnings } = run('bank', { asset_tax: 0.07, funding_cost: 0.01 });
  expect(warnings.join()).toContain('Assets are smaller than non-core funding');
});

test.each(reference.model2)('one tax aiming at $T matches the reference', (example) => {
  const { values, warnings } = run('one-tax', {
    output_gap: 1,
    gap_response: reference.defaults.alpha1_model2 - example.T,
    ...settingsOf(example.overrides),
  });
  expectMatch(values.margin, example.M, 'M');
  expectMatch(values.size_tax, example.tau, 'tau');
  expectMatch(values.assets, example.a, 'a');
  expectMatch(values.loss, example.loss, 'loss');
  expect(warnings.join().includes('shuts')).toBe(example.a === 0);
});

describe('capital adequacy', () => {
  test.each(reference.beta1)('of $k implies the reference’s target', ({ k, D_over_K, beta1 }) => {
    const { values } = run('adequacy', { capital_ratio: k, deposits_to_capital: D_over_K });
    expectClose(values.normal_ratio, beta1);
    expectClose(values.capital_share, k);
    expectClose(values.capital_share + values.deposit_share + values.noncore_share, 1);
  });

  test('that leaves no room for non-core funding is refused, with the limit', () => {
    expect(() => run('adequacy', { capital_ratio: 0.1, deposits_to_capital: 9 })).toThrow(
      /below 10% of assets/,
    );
  });
});

describe('Korea’s levy', () => {
  const { levy } = reference;

  test.each(Object.entries(levy.bp_at_years))('at %s years is %d basis points', (years, rate) => {
    expect(run('maturity', { maturity: Number(years) }).values.rate_bp).toBe(rate);
  });

  test('averages and shrinks funding as in the reference', () => {
    const { values, series } = run('maturity');
    for (const [i, share] of levy.shares.entries()) expectClose(series.shares.y[i], share);
    expectClose(values.average_bp, levy.average_bp);
    expectClose(values.noncore, levy.l_after_levy_at_neutral_taxes);
    expectClose(run('maturity', { surcharge_bp: 50 }).values.average_bp, levy.with_50bp_surcharge);
  });

  test('scales the longer shares to fill what the shortest leaves', () => {
    const none = { share_1_to_3: 0, share_3_to_5: 0, share_over_5: 0 };
    expectClose(run('maturity', { share_under_1: 0 }).values.average_bp, 5 + 1.25 + 0.5);
    expectClose(run('maturity', { ...none, share_under_1: 1 }).values.average_bp, 20);
    expect(() => run('maturity', none)).toThrow(/longer shares are zero/);
  });
});
