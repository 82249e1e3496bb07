// The fits of the systemic leverage index, through the whole API. statsmodels has no switching
// model of two variables, so the two-state fit has no rival.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { cpuMilliseconds } from '../timing.mjs';

/** @typedef {import('../../../wasm/api/run.ts').DatedSeries} DatedSeries */

// More than the core remembers, so that every run fits afresh.
const variants = Array.from({ length: 12 }, (_, i) => i);

/**
 * The same series to nine digits, but new to the core.
 * @param {DatedSeries} series
 * @param {number} variant
 */
function nudged({ dates, values }, variant) {
  return { dates, values: values.map((value, t) => (t ? value : value * (1 + 1e-10 * variant))) };
}

/**
 * Nothing where statsmodels is not installed.
 * @param {Record<string, number[]>} data
 * @returns {Record<string, number>}
 */
function timeStatsmodels(data) {
  const script = fileURLToPath(new URL('systemic-leverage.py', import.meta.url));
  const { status, stdout } = spawnSync('/usr/bin/python3', [script], {
    input: JSON.stringify(data),
    encoding: 'utf8',
    env: { ...process.env, OMP_NUM_THREADS: '1' },
  });
  return status === 0 ? JSON.parse(stdout) : {};
}

/** @param {import('../../../wasm/api/lab.ts').Lab} lab */
export function measure(lab) {
  /** @type {(name: string, request?: object) => import('../../../wasm/api/run.ts').RunResult} */
  const run = (name, request) => lab.run({ target: `early-warning/${name}`, ...request });
  /** @type {(name: string, set: object, series: string) => DatedSeries} */
  const drawn = (name, set, series) => {
    const { x = [], y = [] } = run(name, { set }).series[series] ?? {};
    return { dates: x.map(String), values: y };
  };
  const { sp500: shares, exkous: won } = lab.library;
  if (!shares || !won) throw new Error('The built-in market data are missing.');
  const equity = drawn('equity-smoothing', { banks: 0 }, 'reported');
  const level = drawn('index-states', { indicator: 0 }, 'level');

  const rivals = timeStatsmodels({ equity: equity.values, level: level.values });
  /** @param {number | undefined} milliseconds */
  const beside = (milliseconds) =>
    milliseconds === undefined ? {} : { rival: { name: 'statsmodels', milliseconds } };
  /** @type {(name: string, dataOf: (variant: number) => object, set?: object) => number} */
  const time = (name, dataOf, set = {}) =>
    cpuMilliseconds(variants.map(dataOf).map((data) => () => run(name, { data, set })));

  return [
    {
      job: 'Two-state fit, three starts, 241 months',
      milliseconds: time('market-states', (i) => ({
        share_price: nudged(shares, i),
        exchange_rate: won,
      })),
      limit: 100,
    },
    {
      job: 'Three-state fit, 20 starts, 118 quarters',
      milliseconds: time('index-states', (i) => ({ level: nudged(level, i) })),
      ...beside(rivals.threeStates),
    },
    {
      job: 'Robust loess, 360 months',
      milliseconds: time('equity-smoothing', () => ({ equity }), { known_at: 1900 }),
      ...beside(rivals.loess),
    },
  ];
}
