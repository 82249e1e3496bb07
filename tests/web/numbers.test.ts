import { expect, test } from 'vitest';
import { trackOf } from '../../web/figure/slider.ts';
import { mark } from '../../web/lesson/marking.ts';
import { formatValue, readTyped } from '../../web/text/numbers.ts';
import { seededRandom } from '../support/random.ts';

const percent = { label: '% a year', prefix: '', suffix: '% a year', scale: 100, decimals: 1 };
const points = { label: 'basis points', prefix: '', suffix: ' bp', scale: 1, decimals: 0 };
const money = { label: '$ million', prefix: '$', suffix: 'm', scale: 1, decimals: 1 };

test.each([
  ['12,5', percent, 12.5],
  ['12.5 %', percent, 12.5],
  ['0,125', percent, 0.125],
  ['−3', percent, -3],
  ['50 bp', percent, 0.5],
  ['1,250', points, 1250],
  ['6.4%', points, 640],
  ['640 basis points', points, 640],
  ['$19m', money, 19],
  ['19 million', money, 19],
  ['19 billion', money, undefined],
  ['19%', money, undefined],
  ['', money, undefined],
  ['1.2.3', money, undefined],
  ['1e999', money, undefined],
])('typing %j', (typed, unit, expected) => {
  expect(readTyped(typed, unit)).toBe(expected);
});

test('whatever is shown can be typed back', () => {
  const random = seededRandom(1);
  for (let draw = 0; draw < 600; draw += 1) {
    const unit = [percent, points, money][draw % 3];
    const value = (random() - 0.5) * 10 ** (6 * random());
    expect(
      Math.abs(readTyped(formatValue(value, unit), unit) - value * unit.scale),
    ).toBeLessThanOrEqual(0.5001 * 10 ** -unit.decimals);
  }
});

test('a tiny negative number shows no minus sign', () => {
  expect(formatValue(-1e-9, money)).toBe('$0.0m');
  expect(formatValue(-18, money)).toBe('−$18.0m');
});

test.each([
  [0.6, 'right'],
  [0.61, 'right'],
  [0.03, { mistake: 0 }],
  [-0.6, 'wrongSign'],
  [0.006, 'percentSlip'],
  [60, 'basisPointSlip'],
  [0.7, 'tooHigh'],
  [0.5, 'tooLow'],
])('marking %f against 60%%', (given, verdict) => {
  expect(mark(given, { answer: 0.6, unit: percent, mistakes: [0.03] })).toEqual(verdict);
});

test('sliders map their ends and their "off" notch', () => {
  const logarithmic = trackOf({ min: 0.01, max: 4, step: 0.01, logarithmic: true });
  expect([logarithmic.value(logarithmic.min), logarithmic.value(logarithmic.max)]).toEqual([
    0.01, 4,
  ]);
  const capped = trackOf({ min: 5, max: 30, step: 0.5, logarithmic: false, off: 100 });
  expect([capped.value(capped.max), capped.value(30), capped.position(100)]).toEqual([
    100, 30, 30.5,
  ]);
});

test('numbers are rounded and grouped as Intl does it', () => {
  const random = seededRandom(3);
  const values = Array.from({ length: 2000 }, () =>
    Number((random() * 10 ** (24 * random() - 8)).toPrecision(1 + Math.floor(9 * random()))),
  );
  for (const [i, value] of [1.005, 0, 0.5, 999.9996, 1e22, ...values].entries()) {
    const decimals = (i + 2) % 5;
    const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
    expect(formatValue(value, { ...points, suffix: 'x' }, decimals)).toBe(
      `${value.toLocaleString('en', digits)}x`,
    );
  }
});
