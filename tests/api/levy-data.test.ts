import { describe, expect, test } from 'vitest';
import { loadLab } from '../../wasm/api/node.ts';
import { expectClose, hasDataPack, loadLabWithPack, readReference } from '../support/reference.ts';

const lab = await loadLab();
const cycle = (set = {}, data = {}) => lab.run({ target: 'levy/cycle', set, data });
const credit = (data, set = {}) => lab.run({ target: 'levy/credit', set, data });

const dateOf = {
  1: (year) => `${year}`,
  4: (year, part) => `${year}Q${part}`,
  12: (year, part) => `${year}-${String(part).padStart(2, '0')}`,
};

/** `level` is a function of the years since `firstYear`. */
function seriesOf(perYear, firstYear, years, level) {
  const periods = Array.from({ length: years * perYear }, (_, i) => i);
  return {
    dates: periods.map((i) =>
      dateOf[perYear](firstYear + Math.floor(i / perYear), (i % perYear) + 1),
    ),
    values: periods.map((i) => level(i / perYear)),
  };
}

const sixYearWave = (t) => 100 * Math.exp(0.02 * t + 0.02 * Math.cos((2 * Math.PI * t) / 6));

describe.skipIf(!hasDataPack)('Korea, 2002 to 2010 (needs the data pack)', async () => {
  const withPack = hasDataPack ? await loadLabWithPack() : lab;
  const { korea } = readReference('levy');
  const run = (set = {}) => withPack.run({ target: 'levy/cycle', set });

  function expectPath({ y }, expected) {
    expect(y).toHaveLength(expected.length);
    for (const [i, value] of expected.entries()) expect(Math.abs(y[i] - value)).toBeLessThan(1e-8);
  }

  test('is the default, and has the reference’s gaps and growth', () => {
    const { series, values, notes, credits } = run();
    expect(notes).toEqual(['Korea, 2002Q1 to 2010Q4.']);
    expect(credits.join()).toContain('OECD');
    expectPath(series.gap, korea.y);
    expectPath(series.growth, korea.g);
    expectPath(series.gap_known_then, korea.y_one_sided);
    expect(values.wrong_sign_periods).toBe(9);
  });

  test.each(['baseline', 'gap_only', 'growth_only'].map((name, scenario) => ({ name, scenario })))(
    'matches the reference in the $name scenario',
    ({ name, scenario }) => {
      const { series, warnings } = run({ scenario });
      expectPath(series.noncore_tax, korea[name].tau1);
      expectPath(series.asset_tax, korea[name].tau2);
      expectPath(series.noncore, korea[name].l);
      expectPath(series.size_tax, korea[name].tau);
      expect(warnings).toEqual([]);
    },
  );

  test('matches the reference when the yield follows the cycle', () => {
    const { series, values } = run({ yield_response: 0.1 });
    expectPath(series.frozen_noncore, korea.phi_0p1.l_frozen_taxes);
    expectPath(series.noncore_tax, korea.phi_0p1.tau1_baseline_rule);
    expect(values.frozen_swing).toBeCloseTo(0.138, 3);
    expect(values.noncore_swing).toBeCloseTo(0.045, 3);
  });

  test('has assets barely calmer than actual credit', () => {
    const { values } = withPack.run({ target: 'levy/credit' });
    expect(values.assets_swing).toBeCloseTo(0.094, 3);
    expect(values.credit_swing).toBeCloseTo(0.1, 3);
    expect(values.credit_swing_around_trend).toBeCloseTo(0.045, 3);
  });
});

describe('on the built-in data', () => {
  test('the cycle is that of the United States, and credits only its source', () => {
    const { values, series, notes, credits, warnings } = cycle();
    expect(notes).toEqual(['United States, 2002Q1 to 2010Q4.']);
    expect(credits).toEqual([lab.library.gdpc1.credit]);
    expect(warnings).toEqual([]);
    expect(values.gap_peak_date).toBe(2007.75);
    // From a dense solve of the filter's equations in NumPy.
    expect(series.gap.y[series.gap.x.indexOf('2009Q2')]).toBeCloseTo(-0.0277, 4);
    expect(series.gap_known_then.y[series.gap.x.indexOf('2009Q1')]).toBeCloseTo(-0.0413, 4);
  });

  test('the gap plus coming growth is almost the next quarter’s gap', () => {
    const { gap, growth } = cycle().series;
    for (const [t, next] of gap.y.slice(1).entries())
      expect(Math.abs(gap.y[t] + growth.y[t] - next)).toBeLessThan(0.001);
  });

  test('actual credit is bank credit over nominal GDP', () => {
    const at = ({ dates, values }) => values[dates.indexOf('2002Q1')];
    expectClose(credit({}).series.credit.y[0], at(lab.library.loaninv) / at(lab.library.gdp));
  });

  test('Korea is refused without its data', () => {
    expect(() => cycle({ economy: 1 })).toThrow(/Add a data pack/);
  });

  test('a yield that the cycle wipes out is refused, with the date', () => {
    expect(() => cycle({ asset_yield: 0.02, yield_response: 0.3, first_year: 2015 })).toThrow(
      /zero or below in 2020Q2/,
    );
  });

  test('periods in which a ceiling binds are counted', () => {
    const over = cycle().series.noncore_tax.y.filter((tax) => tax > 0.021).length;
    expect(cycle({ noncore_tax_ceiling: 0.021 }).warnings.join()).toContain(`in ${over} of 36`);
  });
});

describe('on the user’s own data', () => {
  test('a copy of the built-in series gives the built-in answer', () => {
    const { dates, values } = lab.library.gdpc1;
    const own = cycle({}, { real_gdp: { dates, values } });
    expect(own.notes).toEqual(['Your file, 2002Q1 to 2010Q4.']);
    expect(own.series).toEqual(cycle().series);
  });

  test.each([1, 4, 12])('%d periods a year give the gap that theory predicts', (perYear) => {
    const { series, warnings } = cycle({}, { real_gdp: seriesOf(perYear, 1942, 120, sixYearWave) });
    const smoothing = { 1: 6.25, 4: 1600, 12: 129600 }[perYear];
    const stiffness = 4 * smoothing * (1 - Math.cos((2 * Math.PI) / (6 * perYear))) ** 2;
    expect(series.gap.y).toHaveLength(9 * perYear);
    expectClose(Math.log1p(series.gap.y[0]), (0.02 * stiffness) / (1 + stiffness), 'peak', 1e-5);
    expect(warnings).toEqual([]);
  });

  test('years that the data lack give way to the nearest that they have', () => {
    const { notes } = cycle({}, { real_gdp: seriesOf(4, 2012, 12, sixYearWave) });
    expect(notes).toEqual(['Your file, 2012Q1 to 2020Q4: the nearest years that the data cover.']);
  });

  test('steady growth leaves no gap, and no correlation to report', () => {
    const { values } = cycle({}, { real_gdp: seriesOf(4, 1990, 30, (t) => 1.03 ** t) });
    expect(values.noncore_swing).toBeLessThan(1e-9);
    expect(values.tax_gap_correlation).toBeNull();
    expect(values.wrong_sign_periods).toBe(0);
  });

  test.each([
    [/too short/, seriesOf(4, 2000, 2, sixYearWave)],
    [/is -1 in 2005Q1.*not a growth rate/, seriesOf(4, 2000, 20, (t) => (t === 5 ? -1 : 2))],
    [/no value for 2001/, { dates: ['2000', '2002'], values: [1, 2] }],
  ])('unusable GDP is refused: %s', (message, real_gdp) => {
    expect(() => cycle({}, { real_gdp })).toThrow(message);
  });

  test.each([
    [/under ten years/, seriesOf(4, 2000, 5, sixYearWave)],
    [/seasonally/, seriesOf(4, 1990, 30, (t) => sixYearWave(t) * (t % 1 === 0 ? 0.95 : 1))],
    [/same units/, seriesOf(4, 1990, 30, (t) => sixYearWave(t) * (t < 25 ? 1 : 10))],
  ])('doubtful GDP brings a warning: %s', (message, real_gdp) => {
    expect(cycle({}, { real_gdp }).warnings.join()).toMatch(message);
  });

  describe('credit', () => {
    const real_gdp = seriesOf(4, 1990, 30, sixYearWave);

    test('is averaged up to GDP’s frequency, over the dates that both have', () => {
      const { series } = credit({ real_gdp, credit: seriesOf(12, 2005, 20, (t) => 50 + 12 * t) });
      expect(series.credit.x[0]).toBe('2005Q1');
      expectClose(series.credit.y[0], 0.51);
      expect(series.assets.x).toEqual(series.credit.x);
    });

    test.each([
      [/same frequency/, seriesOf(1, 1990, 30, () => 80)],
      [/same years/, seriesOf(4, 1950, 30, () => 80)],
      [/positive percentage/, seriesOf(4, 1990, 30, () => 0)],
    ])('is refused when unusable: %s', (message, series) => {
      expect(() => credit({ real_gdp, credit: series })).toThrow(message);
    });
  });
});
