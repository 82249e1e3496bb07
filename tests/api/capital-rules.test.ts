/** The capital-rules model against Dynare's answers for its prototype, through the lab's own API. */
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { loadLab } from '../../wasm/api/node.ts';
import { expectClose, readReference } from '../support/reference.ts';

const lab = await loadLab();
const reference = readReference('capital-rules');
const run = (experiment, set = {}) => lab.run({ target: `capital-rules/${experiment}`, set });

// The prototype's names, and ours.
const shocks = ['e_bank', 'e_tfp', 'e_pref'];
const parameters = {
  phi: 'strength',
  om_pi: 'inflation_response',
  om_y: 'output_response',
  rho_R: 'rate_inertia',
  fisher: 'moving_neutral_rate',
  inside: 'gradual_response',
  pot_flex: 'flexible_potential',
  chi_z: 'capital_friction',
  prem_z: 'equity_premium',
  phi_RL: 'loan_rate_stickiness',
  mc_derived: 'derived_loan_cost',
};
const seriesNames = {
  o_gap: 'output_gap',
  o_gdp: 'gdp',
  o_inv: 'investment',
  o_loans: 'loans',
  o_networth: 'net_worth',
  o_headline: 'headline_inflation',
  o_core: 'core_inflation',
  o_policy: 'policy_rate',
  o_lendspread: 'lending_spread',
  o_risky: 'risky_spread',
  o_default: 'bank_defaults',
  o_bankcap: 'bank_capital',
  o_req: 'requirement',
};

function settingsFor({ w_gap = 0.5, w_loans = 0.5, w_spread = 0, ...others }) {
  const set = Object.fromEntries(
    Object.entries(others).map(([name, value]) => [parameters[name], value]),
  );
  const signal = Object.values(reference.rules).findIndex(
    (rule) => rule.w_gap === w_gap && rule.w_loans === w_loans,
  );
  // A spread with the wrong sign is a negative strength.
  return { ...set, signal, ...(w_spread < 0 && { strength: -set.strength }) };
}

function expectPaths(series, expected, quarters) {
  for (const [name, values] of Object.entries(expected)) {
    for (const [i, quarter] of quarters.entries()) {
      const error = Math.abs(series[seriesNames[name]].y[quarter - 1] - values[i]);
      expect(error, `${name} in quarter ${quarter}`).toBeLessThan(
        1e-9 + 1e-6 * Math.abs(values[i]),
      );
    }
  }
}

describe('the model file', () => {
  const source = readFileSync('models/capital_rules/economy.mod', 'utf8');
  const [file] = lab.runFile({ source }).runs;

  test('has the defaults that the experiments describe', () => {
    const assigned = Object.fromEntries(
      [...source.split(/^model;/m)[0].matchAll(/^(\w+) = ([\d.]+);/gm)].map(([, name, value]) => [
        name,
        Number(value),
      ]),
    );
    const described = lab.experiment('capital-rules/responses').parameters;
    const others = described.filter(({ name }) => !(name in assigned)).map(({ name }) => name);
    expect(others).toEqual(['shock', 'size', 'signal', 'objective', 'inflation_weight']);
    for (const { name, default: value } of described)
      if (name in assigned) expect(value, name).toBe(assigned[name]);

    const { series } = run('responses');
    for (const name of [...Object.values(seriesNames), 'signal_reading']) {
      for (const [t, value] of file.irfs.e_banking[name].entries())
        expect(series[name].y[t], name).toBeCloseTo(value, 12);
    }
  });

  test('rests where the prototype does', () => {
    const names = {
      c: 'c',
      w: 'w',
      k_T: 'k_T',
      n_N: 'worth_N',
      loans: 'credit',
      z: 'equity',
      RL: 'R_loan',
      RZ: 'R_equity',
      RIB: 'R_interbank',
      RD: 'R_deposit',
      zeta: 'loan_cost',
    };
    expect(Object.keys(file.steadyState)).toHaveLength(reference.dimensions.variables);
    for (const [theirs, ours] of Object.entries(names))
      expectClose(file.steadyState[ours], reference.steady_state[theirs], ours);
  });
});

test.each(reference.impulse_responses.cases)(
  'the response to $shock under $overrides matches Dynare',
  ({ overrides, shock, series }) => {
    const result =
      shock === 'e_req'
        ? run('lever', { change: 0.08 })
        : run('responses', { ...settingsFor(overrides), shock: shocks.indexOf(shock) });
    expectPaths(result.series, series, reference.impulse_responses.quarters);
  },
);

test.each(reference.perfect_foresight.cases)(
  'the crisis under $overrides matches Dynare',
  ({ overrides, series }) => {
    const result = run('crisis', settingsFor(overrides));
    expectPaths(result.series, series, reference.perfect_foresight.quarters);
    expect(result.values.linear_error).toBeGreaterThan(0.01);
    expect(result.values.linear_error).toBeLessThan(0.06);
  },
);

test.each(reference.point_losses.cases)('the losses under $overrides match Dynare', (example) => {
  for (const [shock, name] of shocks.entries()) {
    const set = { ...settingsFor(example.overrides), shock, inflation_weight: 0.25 };
    const { values } = run('responses', set);
    const [gap, inflation, risky, defaults] = example[name];
    expectClose(values.output_loss, gap, 'gap', 1e-6);
    expectClose(values.inflation_loss, inflation, 'inflation', 1e-6);
    expectClose(values.risky_spread_loss, risky, 'risky spread', 1e-6);
    expectClose(values.default_loss, defaults, 'defaults', 1e-6);
    expectClose(values.loss, 0.25 * inflation + 0.75 * gap, 'loss', 1e-6);
  }
});

test.each(reference.determinacy)('$overrides is $result', ({ overrides, result }) => {
  const solve = () => run('responses', settingsFor(overrides));
  if (result === 'unique') expect(solve().values.loss).toBeGreaterThan(0);
  else expect(solve).toThrow(/many possible paths.*respond more to inflation/);
});

test.each([0.9, 10])('the scorecard at a response to inflation of %d matches Dynare', (om_pi) => {
  const [fixed, ...rules] = reference.point_losses.cases.filter(
    ({ overrides }) => overrides.om_pi === om_pi,
  );
  const { signal: _, strength: __, ...set } = settingsFor(fixed.overrides);
  const { x, y, z } = run('signals', set).series.scorecard;
  expect(z).toHaveLength(15);
  for (const [i, ratio] of z.entries()) {
    const shock = shocks[x[i]];
    expectClose(ratio, rules[y[i]][shock][0] / fixed[shock][0], `${shock} ${y[i]}`, 1e-6);
  }
});

test('the comparison has the same shock and central bank, and no rule', () => {
  const set = { shock: 1, size: 3, inflation_response: 2, capital_friction: 2 };
  const withRule = run('responses', { ...set, signal: 2, strength: 20 });
  const without = run('responses', set);
  expect(withRule.series.fixed_loans).toEqual(without.series.loans);
  expect(withRule.series.loans).not.toEqual(without.series.loans);
  expect(withRule.values.fixed_loss).toBe(without.values.loss);
});

test('a crisis does not depend on what was solved before it', () => {
  const first = run('crisis', { size: 20 });
  expect(run('crisis', { size: 40 }).values.trough).toBeLessThan(2 * first.values.trough);
  expect(run('crisis', { size: 20 })).toEqual(first);
});

test('a crisis is previewed at first order, and marked so, before it is solved', () => {
  const request = { target: 'capital-rules/crisis', set: { size: 25 }, partial: true };
  const preview = lab.run(request);
  expect(preview.progress).toBe(0);
  expect(preview.series.output_gap.y).toEqual(preview.series.linear_output_gap.y);
  expect(preview.values.linear_error).toBeNull();
  expect(lab.run(request)).toEqual(run('crisis', request.set));
});

test('a policy rate or a requirement below zero is flagged', () => {
  expect(run('responses', { size: 10 }).warnings).toEqual([]);
  expect(run('responses', { shock: 2, size: -40 }).warnings.join()).toMatch(
    /policy rate falls to −/,
  );
  expect(run('responses', { size: 60, signal: 1, strength: 30 }).warnings.join()).toMatch(
    /The minimum capital ratio falls to −/,
  );
});

test('a bank that cannot cover its costs is refused in plain words', () => {
  expect(() => run('responses', { normal_spread: 1, equity_premium: 10 })).toThrow(
    /does not cover what a loan costs/,
  );
});
