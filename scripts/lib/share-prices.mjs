// The S&P 500 is not ours to commit, so it is read from the vega-datasets package at build time.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './shell.mjs';

/** @returns {import('../../wasm/api/run.ts').PublishedSeries} Monthly averages of daily closes. */
export function sharePrices() {
  const file = join(root, 'node_modules/vega-datasets/data/sp500-2000.csv');
  const [header = [], ...rows] = readFileSync(file, 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  /** @type {Map<string, number[]>} */
  const closes = new Map();
  for (const row of rows) {
    const month = row[0]?.slice(0, 7) ?? '';
    closes.set(month, [...(closes.get(month) ?? []), Number(row[header.indexOf('close')])]);
  }
  // The data stop part-way through their last month.
  const months = [...closes].slice(0, -1);
  return {
    title: 'S&P 500, monthly average of daily closes',
    credit: 'S&P Dow Jones Indices, via vega-datasets',
    dates: months.map(([month]) => month),
    values: months.map(([, days]) =>
      Number((days.reduce((a, b) => a + b) / days.length).toFixed(2)),
    ),
  };
}
