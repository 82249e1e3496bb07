// Rewrites lessons/data from the copy of FRED in Debian's gretl-data package.
// The series are works of US federal agencies, and ship with credit to them.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installSystemPackages } from './lib/install.mjs';
import { fail, root } from './lib/shell.mjs';

const database = '/usr/share/gretl/db/fedstl';
const missingValue = -999;

/** @type {Record<string, { title: string, credit: string }>} */
const wanted = {
  loaninv: {
    title: 'Bank credit, all US commercial banks, end of quarter, $ billion',
    credit: 'Federal Reserve Board (H.8), via FRED',
  },
  eqta: {
    title: 'Total equity to total assets, US banks, %',
    credit: 'Federal Financial Institutions Examination Council, via FRED',
  },
};

/**
 * The index has two lines a series: its name, then `M  1947.01 - 2022.09  n = 909`.
 * The data are little-endian 32-bit floats, back to back in the same order.
 * @param {string} name
 * @returns {{ dates: string[], values: number[] }} The last observation of each quarter.
 */
function readQuarterly(name) {
  const floats = readFileSync(`${database}.bin`);
  const entry = /^(\S+) .*\n(\w) +(\d+)\S*?(?:\.(\d+))? - .*n = (\d+)/gm;
  let offset = 0;
  for (const [, id, frequency, year, period, count] of readFileSync(
    `${database}.idx`,
    'latin1',
  ).matchAll(entry)) {
    if (id !== name) {
      offset += Number(count);
      continue;
    }
    const perQuarter = frequency === 'M' ? 3 : 1;
    const dates = [];
    const values = [];
    for (let i = 0; i < Number(count); i += 1) {
      const quarter = (Number(period) + i) / perQuarter - 1;
      const value = floats.readFloatLE(4 * (offset + i));
      if (!Number.isInteger(quarter) || value === missingValue) continue;
      dates.push(`${Number(year) + Math.floor(quarter / 4)}Q${(quarter % 4) + 1}`);
      values.push(Number(value.toPrecision(7)));
    }
    return { dates, values };
  }
  return fail(`${database}.idx lists no series "${name}".`);
}

installSystemPackages([
  { what: "gretl's data", debian: 'gretl-data', present: () => existsSync(`${database}.bin`) },
]);
for (const [name, about] of Object.entries(wanted)) {
  const series = { ...about, ...readQuarterly(name) };
  writeFileSync(join(root, `lessons/data/${name}.json`), `${JSON.stringify(series)}\n`);
}
