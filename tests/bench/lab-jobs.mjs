// The lessons' own jobs. Each file in lab/ exports `measure(lab)`, which returns its rows.
import { readdirSync } from 'node:fs';

/**
 * @typedef {object} LabRow
 * @property {string} job
 * @property {number} milliseconds
 * @property {number} [limit] In milliseconds.
 * @property {{ name: string, milliseconds: number }} [rival]
 * @property {number} [speedup] The least that it should gain on its rival.
 */

const folder = new URL('lab/', import.meta.url);

export const labSuites = readdirSync(folder).flatMap((file) =>
  file.endsWith('.mjs') ? [`lab/${file.slice(0, -4)}`] : [],
);

/** @param {LabRow} row */
function judge({ job, milliseconds, limit, rival, speedup }) {
  const gain = rival && rival.milliseconds / milliseconds;
  const isMissed = milliseconds > (limit ?? Infinity) || (gain ?? Infinity) < (speedup ?? 0);
  const row = {
    Job: job,
    'Ballast, ms': milliseconds.toFixed(1),
    Against: rival
      ? `${rival.name}: ${rival.milliseconds.toFixed(0)} ms, ${gain?.toFixed(1)}x`
      : '',
    Target: [limit && `${limit.toFixed(0)} ms`, speedup && `${speedup}x`]
      .filter(Boolean)
      .join(', '),
  };
  return { row, problems: isMissed ? [`"${job}" misses its target of ${row.Target}`] : [] };
}

/**
 * @param {import('../../wasm/api/node.ts').Lab} lab
 * @param {string} suite
 */
export async function measureSuite(lab, suite) {
  /** @type {{ measure(lab: unknown): LabRow[] | Promise<LabRow[]> }} */
  const { measure } = await import(new URL(`${suite}.mjs`, import.meta.url).href);
  return (await measure(lab)).map(judge);
}
