import { describe, expect, test } from 'vitest';
import { loadLab } from '../../wasm/api/node.ts';
import { expectClose, hasDataPack, loadLabWithPack, readReference } from '../support/reference.ts';

const lab = await loadLab();
const reference = readReference('leverage').gap;
const target = 'early-warning/gap-score';

function areaUnder({ x, y }) {
  return y.reduce(
    (sum, height, i) => (i ? sum + ((x[i] - x[i - 1]) * (height + y[i - 1])) / 2 : 0),
    0,
  );
}

describe('the simulated panel', () => {
  test('is labelled as such, credits no one and repeats', () => {
    const result = lab.run({ target });
    expect(result.notes.join()).toContain('Simulated');
    expect(result.credits).toBeUndefined();
    expect(lab.run({ target })).toEqual(result);
  });

  test('scores as chance does when booms do not cause crises, and well when they do', () => {
    const meanArea = (crisis_link) => {
      const seeds = Array.from({ length: 20 }, (_, i) => i + 1);
      const areas = seeds.map(
        (seed) => lab.run({ target, set: { crisis_link, seed } }).values.roc_area,
      );
      return areas.reduce((sum, area) => sum + area) / areas.length;
    };
    expect(Math.abs(meanArea(0) - 0.5)).toBeLessThan(0.04);
    expect(meanArea(2)).toBeGreaterThan(0.75);
  });

  test('draws curves that agree with its numbers', () => {
    const { values, series } = lab.run({ target, set: { threshold: 6 } });
    expectClose(areaUnder(series.roc), values.roc_area);
    expect(Math.min(...series.losses.y)).toBe(values.best_loss);
    // The humps are smoothed, so their tails are only near the counts.
    expect(Math.abs(areaUnder(series.pre_crisis_ringing) - values.hit_rate)).toBeLessThan(0.04);
    expect(Math.abs(areaUnder(series.calm_ringing) - values.false_alarm_rate)).toBeLessThan(0.04);
    const toScale = lab.run({ target, set: { to_scale: 1 } }).series;
    expectClose(areaUnder(toScale.pre_crisis), values.base_rate * areaUnder(series.pre_crisis));
  });

  test.each([
    [{ shortest_lead: 8, longest_lead: 4 }, /Raise the longest lead/],
    [{ first_year: 2005, last_year: 1995 }, /no quarter to score/],
    [{ economies: 1 }, /Add a data pack/],
  ])('refuses %o with the reason', (set, message) => {
    expect(() => lab.run({ target, set })).toThrow(message);
  });
});

describe.skipIf(!hasDataPack)('the BIS economies (needs the data pack)', async () => {
  if (!hasDataPack) return;
  const packed = await loadLabWithPack();
  const run = (set) => packed.run({ target, set });
  const { choices } = packed.experiment(target).parameters.find(({ name }) => name === 'economies');
  const only = (name) => run({ economies: choices.findIndex(({ label }) => label === name) });

  test.each(reference.scores)('give the reference counts above $threshold', (expected) => {
    const { values, series } = run({ threshold: expected.threshold });
    expect(series.alarms.y).toEqual([expected.TP, expected.FP]);
    expect(series.silences.y).toEqual([expected.FN, expected.TN]);
    expect([values.crises, values.crises_caught]).toEqual([expected.crises, expected.caught]);
    expectClose(values.hit_rate, expected.hit);
    expectClose(values.false_alarm_rate, expected.false_alarm);
    expectClose(values.precision, expected.precision);
  });

  test.each([
    ['own_gap', {}],
    ['two_sided_gap', { indicator: 1 }],
    ['one_sided_lambda_1600', { smoothing: 1600 }],
    ['change_over_12_quarters', { indicator: 2 }],
    ['ratio_level', { indicator: 3 }],
  ])('give the reference area for %s', (name, set) => {
    expectClose(run(set).values.roc_area, reference.auc[name], name);
  });

  // These were scored on the published gaps, whose rounding reorders a few pairs of quarters.
  test.each([
    ['published_gap', {}],
    ['gap_without_borderline', { borderline: 0 }],
    ['gap_window_1_to_4', { shortest_lead: 1, longest_lead: 4 }],
    ['gap_before_2000', { last_year: 1999 }],
    ['gap_from_2000', { first_year: 2000 }],
  ])('give the reference area for %s, to the rounding of the published gaps', (name, set) => {
    expect(run(set).values.roc_area).toBeCloseTo(reference.auc[name], 5);
  });

  test.each(reference.best)('give the best threshold at a weight of $weight_on_misses', (best) => {
    const { values } = run({ miss_weight: best.weight_on_misses });
    expect(Math.abs(values.best_threshold - best.threshold)).toBeLessThan(2e-4);
    expectClose(values.best_hit_rate, best.hit);
    expectClose(values.best_false_alarm_rate, best.false_alarm);
    expectClose(values.best_loss, best.loss);
  });

  test('say that Canada alone has no crisis to score', () => {
    const { values, warnings } = only('Canada');
    expect(warnings.join()).toContain('no crisis to score');
    expect([values.hit_rate, values.precision, values.roc_area]).toEqual([null, null, null]);
    expect(values.false_alarm_rate).toBeGreaterThan(0);
  });

  test('add up from the two groups, and from the single economies', () => {
    const total = (some) =>
      some.reduce((sum, { label }) => sum + only(label).values.calm_quarters, 0);
    expect(total(choices.slice(2, 4))).toBe(6081);
    expect(total(choices.slice(4))).toBe(6081);
  });
});
