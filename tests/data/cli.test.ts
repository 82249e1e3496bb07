import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { ballast } from '../support/cli.ts';

const folder = mkdtempSync(join(tmpdir(), 'ballast-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, lines) {
  writeFileSync(join(folder, name), lines.join('\n'));
  return join(folder, name);
}

const quarters = Array.from({ length: 60 }, (_, i) => [
  2000 + Math.floor(i / 4),
  (i % 4) + 1,
  (100 + (i * i) / 8).toFixed(3),
]);
const clean = file('clean.csv', [
  'date,ratio',
  ...quarters.map(([year, q, value]) => `${year}Q${q},${value}`),
]);
const messy = file('messy.csv', [
  'Period;Other;Ratio',
  ...quarters
    .toReversed()
    .map(([year, q, value]) => `Q${q} ${year};1,5;${value.replace('.', ',')}`),
]);
const gap = (...args) => ballast('run', 'early-warning/credit-gap', ...args, '--json');

test('data prints what it read', () => {
  const { series, warnings } = JSON.parse(ballast('data', clean, '--json').stdout);
  expect(series).toMatchObject([{ name: 'ratio', dates: expect.arrayContaining(['2008Q3']) }]);
  expect(warnings).toEqual([]);
});

test('a messy file gives the same gap as a clean one', () => {
  const expected = JSON.parse(gap('--data', clean).stdout).series;
  expect(expected.gap.x.at(-1)).toBe('2014Q4');
  expect(JSON.parse(gap('--data', messy, '--series', 'ratio').stdout).series).toEqual(expected);
});

test.each([
  [['--data', messy], /--series.*Other.*Ratio/s],
  [['--data', join(folder, 'absent.csv')], /no file/],
  [['--data', file('short.csv', ['date,x', '2008Q1,1', '2008Q2,2'])], /short/],
  [
    ['--data', file('days.csv', ['date,x', '01/02/2008,1', '02/02/2008,2'])],
    /row 2.*--dates day-first/s,
  ],
  [['--data-pack', folder], /not a data pack/],
])('refusal %# names its cause', (args, message) => {
  expect(gap(...args)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
