import { describe, expect, test } from 'vitest';
import { loadLab } from '../../wasm/api/node.ts';
import { seededRandom } from '../support/random.ts';
import {
  hasDataPack,
  loadLabWithPack,
  readPackTable,
  readReference,
} from '../support/reference.ts';

const lab = await loadLab();
const reference = readReference('leverage').gap;
const target = 'early-warning/credit-gap';
const hindsight = 'early-warning/gap-hindsight';

const at = ({ x, y }, date) => y[x.indexOf(date)];
const expectWithin = (actual, expected, distance, label = '') =>
  expect(Math.abs(actual - expected), `${label}: ${actual} against ${expected}`).toBeLessThan(
    distance,
  );

const twoDigits = (number) => String(number).padStart(2, '0');
const spellings = {
  years: (i) => `${1870 + i}`,
  quarters: (i) => `${1980 + Math.floor(i / 4)}Q${(i % 4) + 1}`,
  months: (i) => `${1980 + Math.floor(i / 12)}-${twoDigits((i % 12) + 1)}`,
  firstDaysOfQuarters: (i) => `${spellings.months(3 * i)}-01`,
  lastMonthsOfHalves: (i) => spellings.months(6 * i + 5),
  lastDaysOfYears: (i) => `${1870 + i}-12-31`,
};

function wandering(length) {
  const random = seededRandom(length);
  let level = 100;
  return Array.from({ length }, () => {
    level += 4 * random() - 1.9;
    return level;
  });
}

const dated = (values, spell = spellings.quarters) => ({
  dates: values.map((_, i) => spell(i)),
  values,
});
const runOwn = (ratio, set = {}) => lab.run({ target, set, data: { ratio } });

test('the built-in US gap has its known values, crises and credits', () => {
  const { series, credits } = lab.run({ target });
  expect(at(series.gap, '2006Q4')).toBeCloseTo(4.31, 2);
  expect(at(series.gap, '2008Q4')).toBeCloseTo(6.84, 2);
  expect(at(series.gap, '2011Q1')).toBeCloseTo(-1.13, 2);
  const dates = ['2007Q3', '2007Q4', '2011Q4', '2012Q1'];
  expect(dates.map((date) => at(series.crisis, date))).toEqual([0, 1, 1, 0]);
  expect(credits.join()).toMatch(/Bureau of Economic Analysis.*Federal Reserve|Reserve.*Bureau/);
});

test('the guide runs straight between its thresholds, which must be in order', () => {
  const set = { lower_threshold: 1, upper_threshold: 5, max_buffer: 4 };
  const { guide } = lab.run({ target, set }).series;
  expect([-3, 1, 2, 5, 20].map((gap) => at(guide, gap))).toEqual([0, 0, 1, 4, 4]);
  expect(() => lab.run({ target, set: { lower_threshold: 10 } })).toThrow(/upper threshold above/);
});

describe("the user's own ratio", () => {
  test('gives both reference trends of the toy series', () => {
    const { x, lam, one_sided, two_sided } = reference.toy;
    const set = { smoothing: lam, warm_up_years: 0 };
    const { series } = lab.run({ target: hindsight, set, data: { ratio: dated(x) } });
    for (const t of x.keys()) {
      expectWithin(series.trend.y[t], one_sided[t], 1e-6);
      expectWithin(series.hindsight_trend.y[t], two_sided[t], 1e-6);
    }
  });

  test.each([
    ['years', 1, 1562.5],
    ['lastDaysOfYears', 1, 1562.5],
    ['lastMonthsOfHalves', 2, 25_000],
    ['quarters', 4, 400_000],
    ['firstDaysOfQuarters', 4, 400_000],
    ['months', 12, 32_400_000],
  ])(
    'in %s keeps its dates after ten years, with the smoothing adjusted',
    (name, perYear, used) => {
      const ratio = dated(wandering(150), spellings[name]);
      const { series, values, warnings } = runOwn(ratio);
      expect(series.gap.x).toEqual(ratio.dates.slice(10 * perYear));
      expect(series.buffer.x).toEqual(series.gap.x);
      expect(values.smoothing_used).toBe(used);
      expect(warnings).toEqual([]);
      const asQuarters = runOwn(dated(ratio.values), { smoothing: used, warm_up_years: 0 });
      expect(series.gap.y).toEqual(asQuarters.series.gap.y.slice(10 * perYear));
      expect(runOwn(ratio, { warm_up_years: 0 }).series.gap.x).toEqual(ratio.dates);
    },
  );

  test('by the day is averaged by month, and dated by the last day given in each', () => {
    const months = dated(wandering(130), spellings.months);
    const days = {
      dates: months.dates.flatMap((month) => [`${month}-03`, `${month}-27`]),
      values: months.values.flatMap((value) => [value - 1, value + 1]),
    };
    const { series, notes } = runOwn(days);
    const { gap } = runOwn(months).series;
    expect(series.gap.x).toEqual(gap.x.map((month) => `${month}-27`));
    for (const [t, value] of gap.y.entries()) expectWithin(series.gap.y[t], value, 1e-9);
    expect(notes.join()).toContain('averaged by month');
  });

  test('has no gap when it climbs steadily, however fast', () => {
    const { gap, buffer } = runOwn(dated(Array.from({ length: 160 }, (_, t) => 50 + t / 2))).series;
    expect(Math.max(...gap.y.map(Math.abs))).toBeLessThan(1e-9);
    expect(Math.max(...buffer.y)).toBe(0);
  });

  test('has a gap that later data never change', () => {
    const values = wandering(120);
    const early = runOwn(dated(values.slice(0, 70))).series.gap.y;
    expect(runOwn(dated(values)).series.gap.y.slice(0, 30)).toEqual(early);
  });

  test.each([
    ['quarters', /hole: there is no value for 1992Q3/],
    ['firstDaysOfQuarters', /hole: there is no value for 1992-07/],
  ])('in %s is refused with the date of a hole', (name, message) => {
    const { dates, values } = dated(wandering(80), spellings[name]);
    const holed = { dates: dates.toSpliced(50, 1), values: values.toSpliced(50, 1) };
    expect(() => runOwn(holed)).toThrow(message);
  });

  test('is refused when too short, with the way out', () => {
    expect(() => runOwn(dated(wandering(40)))).toThrow(/too short.*at least 41.*warm_up_years/);
    expect(() => runOwn(dated([]))).toThrow(/too short/);
    expect(runOwn(dated(wandering(41))).series.gap.x).toEqual(['1990Q1']);
    expect(() => runOwn(dated(wandering(60)), { first_year: 1990 })).toThrow(/earlier first year/);
  });

  test.each([
    [0.01, 'fraction'],
    [1000, 'amount of money'],
    [-1, 'growth rate'],
  ])('times %d draws a warning about its units', (factor, words) => {
    const ratio = dated(wandering(60).map((value) => value * factor));
    expect(runOwn(ratio).warnings.join()).toContain(words);
  });
});

test('hindsight uses nothing after its date, and there agrees with the gap of the day', () => {
  const ratio = dated(wandering(120));
  const known = lab.run({ target: hindsight, set: { known_at: 2000.25 }, data: { ratio } }).series;
  const cut = lab.run({ target: hindsight, data: { ratio: dated(ratio.values.slice(0, 82)) } });
  expect(known.hindsight_gap).toEqual(cut.series.hindsight_gap);
  expect(known.gap.x.at(-1)).toBe('2000Q2');
  expectWithin(known.hindsight_gap.y.at(-1), known.gap.y.at(-1), 1e-6);
  expect(() => lab.run({ target: hindsight, set: { known_at: 1985 }, data: { ratio } })).toThrow(
    /the first is for 1990Q1/,
  );
});

describe.skipIf(!hasDataPack)('the BIS economies (needs the data pack)', async () => {
  if (!hasDataPack) return;
  const packed = await loadLabWithPack();
  const { choices } = packed.experiment(target).parameters.find(({ name }) => name === 'economy');
  const economyOf = (code) => choices.findIndex(({ needs }) => needs[0] === `bis_ratio/${code}`);
  const run = (code, set = {}, experiment = target) =>
    packed.run({ target: experiment, set: { economy: economyOf(code), ...set } });
  const codes = readPackTable('bis_countries.csv').map(({ country }) => country);

  test('open on Korea, unless the user brings a ratio', () => {
    expect(packed.run({ target })).toEqual(run('KR'));
    const ratio = dated(wandering(60));
    expect(packed.run({ target, data: { ratio } })).toEqual(runOwn(ratio));
  });

  test('match all 7,576 published trends, on exactly the published dates', () => {
    const rows = readPackTable('bis_credit_gap.csv').filter(({ trend }) => trend !== '');
    expect([codes.length, rows.length]).toEqual([44, 7576]);
    for (const code of codes) {
      const published = rows.filter(({ country }) => country === code);
      const { series, values } = run(code);
      expect(series.gap.x).toEqual(published.map(({ quarter }) => quarter));
      const worst = Math.max(
        ...published.map(({ trend }, t) => Math.abs(series.trend.y[t] - trend)),
      );
      expect(worst, code).toBeLessThan(2e-4);
      expect([values.published_difference, values.published_count]).toEqual([
        worst,
        published.length,
      ]);
    }
  });

  test.each(Object.entries(reference.points))('match statsmodels for %s', (code, points) => {
    const { series } = run(code);
    const { hindsight_gap } = run(code, {}, hindsight).series;
    for (const [date, point] of Object.entries(points)) {
      expectWithin(at(series.ratio, date), point.ratio, 1e-6, date);
      expectWithin(at(series.trend, date), point.trend, 1e-6, date);
      expectWithin(at(series.gap, date), point.gap, 1e-6, date);
      expectWithin(at(series.buffer, date), point.buffer_pct, 1e-6, date);
      expectWithin(at(hindsight_gap, date), point.two_sided_gap, 1e-6, date);
    }
  });

  test.each([1993, 1998])("give Korea's gap in 2007Q3 from data that start in %d", (first_year) => {
    const { gap_then } = run('KR', { first_year, warm_up_years: 9, date: 2007.5 }).values;
    expectWithin(gap_then, reference[`korea_started_${first_year}Q1_gap_2007Q3`], 1e-6);
  });

  test('change sign with hindsight in 36% of all quarters', () => {
    const changes = codes.map((code) => {
      const { values, series } = run(code, {}, hindsight);
      return values.sign_changes * series.gap.y.length;
    });
    expect(changes.reduce((sum, count) => sum + count) / 7576).toBeCloseTo(0.36, 2);
  });
});
