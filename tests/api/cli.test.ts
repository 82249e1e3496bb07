import { expect, test } from 'vitest';
import { resultToCsv, toCsv } from '../../wasm/api/csv.ts';
import { ballast } from '../support/cli.ts';

test('run prints the textbook spread as JSON', () => {
  const settings = ['assets=100', 'barrier=75', 'volatility=0.4', 'rate=0.05', 'horizon=1'];
  const { status, stdout } = ballast(
    'run',
    'cca/merton',
    ...settings.flatMap((pair) => ['--set', pair]),
    '--json',
  );
  expect(status).toBe(0);
  const result = JSON.parse(stdout);
  expect(result.values.spread_bp).toBeCloseTo(533.973, 3);
  expect(Object.keys(result)).toEqual(['values', 'series', 'warnings']);
});

test('run prints CSV, and sends warnings to standard error', () => {
  const { stdout, stderr } = ballast(
    'run',
    'leverage/fire-sale',
    '--set',
    'leverage=30',
    '--set',
    'impact=0.2',
    '--csv',
  );
  expect(stdout).toMatch(/^name,x,value\n/);
  expect(stdout).toContain('\nfailed_in_round,,2\n');
  expect(stderr).toContain('fails in round 2');
});

test('CSV keeps a map’s values', () => {
  const map = { x: [1], y: [2], z: [3] };
  expect(resultToCsv({ values: {}, series: { map } })).toBe('name,x,value,z\nmap,1,2,3\n');
});

test('list describes every parameter', () => {
  expect(ballast('list').stdout).toMatch(/volatility=0.25 +Asset volatility \(fraction a year\)/);
  const { models } = JSON.parse(ballast('list', 'cca/merton', '--json').stdout);
  expect(models[0].experiments[0].parameters[0]).toMatchObject({
    name: 'assets',
    symbol: 'A',
    default: 100,
  });
});

test.each([
  [['run', 'cca/merton', '--set', 'volatilty=0.3'], 2, /"volatilty".*volatility/],
  [['run', 'cca/merton', '--set', '__proto__=1'], 2, /"__proto__"/],
  [['run', 'cca/merton', '--set', 'rate=abc'], 2, /rate.*"abc".*from -0.5 to 1/],
  [['run', 'cca/merton', '--set', 'rate='], 2, /rate.*not a number/],
  [['run', 'cca/merton', '--set', 'rate=0x1'], 2, /rate.*not a number/],
  [['run', 'cca/merton', '--set', 'rate'], 2, /NAME=VALUE/],
  [['run', 'cca/merton', '--set', 'assets=-5'], 1, /assets cannot be -5.*above 0/],
  [['run', 'cca/merton', '--set', 'assets=1e999'], 1, /assets cannot be/],
  [['run', 'cca/merton', '--set', 'volatility=40'], 1, /0.05 means 5%/],
  [['run', 'cca/morton'], 2, /"cca\/morton".*cca\/merton/],
  [['run', 'cca/merton', '--json', '--csv'], 2, /cannot be used with/],
  [['serve', '--port', 'eighty'], 2, /port/],
  [['fly'], 2, /unknown command/],
])('%j exits with %i and says why', (args, expected, message) => {
  const { status, stdout, stderr } = ballast(...args);
  expect({ status, stdout }).toEqual({ status: expected, stdout: '' });
  expect(stderr).toMatch(message);
});

test('CSV keeps text as text and numbers as numbers', () => {
  expect(toCsv([['=1+1', 'a,"b"', -1, null]])).toBe(`'=1+1,"a,""b""",-1,\n`);
});
