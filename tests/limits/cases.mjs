// Each published limit, with a way to make an input of any size and to check its result.
import assert from 'node:assert/strict';
import { strToU8, zipSync } from 'fflate';
import { runCapped } from './capped.mjs';
import { periods, table, valueAt } from './tables.mjs';

/**
 * @typedef {object} Limit
 * @property {string} name
 * @property {string} file
 * @property {number} within A size that must work.
 * @property {number} [past] One that must be refused, if not the next after `within`.
 * @property {(size: number) => string | Uint8Array} make
 * @property {(result: any, size: number) => void} check
 * @property {RegExp} refusal
 * @property {boolean} [isLinear] Ten times the size should cost about ten times as much.
 * @property {'both' | 'past'} [quick] Which sides cost so little that `npm test` tries them.
 */

const megabyte = 2 ** 20;
const [opening, closing] = ['var x; model; x = 0\n', '; end; steady;\n'];
const termsIn = (/** @type {number} */ bytes) =>
  Math.floor((bytes - opening.length - closing.length) / 2);

/** @type {(actual: number, expected: number) => void} */
const assertNear = (actual, expected) =>
  assert.ok(Math.abs(actual - expected) < 1e-9, `${actual} is not ${expected}`);

/** Each variable looks both ways, and has the stable root 1/2. */
const twoSided = (/** @type {number} */ count) => `varexo e;
@#for i in 1:${count}
var x@{i}; model; x@{i} = 0.4*x@{i}(-1) + 0.4*x@{i}(+1) + 0.8*e; end;
@#endfor
`;
const impulse = 'shocks; var e; periods 1; values 1; end;';

/** @type {Limit['check']} */
function checkTable({ series }, bytes) {
  const last = series.length - 1;
  assert.ok(series.length * periods * 30 > bytes, 'every series is read');
  assert.equal(series[last].dates.at(-1), '2021-08');
  assert.equal(series[last].values.at(-1), valueAt(last, periods - 1));
}

/** A workbook of `bytes` unzipped, with a series in each column. */
function workbook(/** @type {number} */ bytes) {
  const kind = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="${kind}"><sheets><sheet name="Data" sheetId="1" r:id="s"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="s" Type="${kind}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>`,
  };
  const [start, end] = ['<worksheet><sheetData>', '</sheetData></worksheet>'];
  const room = bytes - Object.values(parts).join('').length - start.length - end.length;
  let rows = '';
  for (let row = 1; ; row += 1) {
    const date = new Date(Date.UTC(1700, 0, row)).toISOString().slice(0, 10);
    const numbers = [...'BCDEFGHIJKLMNOPQRSTUVWXYZ'].map(
      (column) => `<c r="${column}${row}"><v>${row}.5</v></c>`,
    );
    const next = `<row r="${row}"><c r="A${row}" t="inlineStr"><is><t>${date}</t></is></c>${numbers.join('')}</row>`;
    if (rows.length + next.length > room) break;
    rows += next;
  }
  const files = { ...parts, 'xl/worksheets/sheet1.xml': start + rows.padEnd(room) + end };
  const entries = Object.entries(files).map(([name, xml]) => [name, strToU8(xml)]);
  return zipSync(Object.fromEntries(entries), { level: 1 });
}

/** @type {Limit[]} */
export const limits = [
  {
    name: 'A model file of 2 MB, all one sum',
    file: 'sum.mod',
    within: 2 * megabyte,
    make: (bytes) => (opening + '+1'.repeat(termsIn(bytes)) + closing).padEnd(bytes),
    check: ({ steadyState }, bytes) => assert.equal(steadyState.x, termsIn(bytes)),
    refusal: /limit of 2 MB/,
    isLinear: true,
    quick: 'past',
  },
  {
    name: '10 MB after macros, in lines of 1 kB',
    file: 'loop.mod',
    within: 10 * 1024 - 1,
    make: (lines) =>
      `${opening}@#for i in 1:${lines}\n${'+0.5'.repeat(255)}   \n@#endfor\n${closing}`,
    check: ({ steadyState }, lines) => assert.equal(steadyState.x, 127.5 * lines),
    refusal: /limit of 10 MB/,
    isLinear: true,
    quick: 'past',
  },
  {
    name: '1,000 variables',
    file: 'variables.mod',
    within: 1000,
    make: (count) => `${twoSided(count)}shocks; var e = 1; end; stoch_simul(order=1, nomoments);`,
    check: ({ runs }, count) => assertNear(runs[0].irfs.e[`x${count}`][2], 0.25),
    refusal: /limit is 1,000/,
    quick: 'past',
  },
  {
    name: 'Nesting 200 deep',
    file: 'nested.mod',
    within: 200,
    make: (depth) => `${opening}+${'(1+'.repeat(depth)}0${')'.repeat(depth)}${closing}`,
    check: ({ steadyState }, depth) => assert.equal(steadyState.x, depth),
    refusal: /limit is 200/,
    quick: 'both',
  },
  {
    name: '5,000 periods',
    file: 'path.mod',
    within: 5000,
    make: (length) => `${twoSided(20)}${impulse} simul(periods=${length});`,
    check: ({ runs: [{ paths }] }, length) => {
      assert.equal(paths.x20.length, length);
      assertNear(paths.x20[2], 0.25);
    },
    refusal: /5,000 periods/,
    isLinear: true,
    quick: 'both',
  },
  {
    name: 'A solve of 1 GB',
    file: 'large.mod',
    within: 150,
    past: 160,
    make: (count) => `${twoSided(count)}${impulse} simul(periods=5000);`,
    check: ({ runs }, count) => assertNear(runs[0].paths[`x${count}`][2], 0.25),
    refusal: /limit is 1 GB/,
    quick: 'past',
  },
  .../** @type {const} */ (['long', 'wide']).map((layout) => ({
    name: `A ${layout} table of 20 MB`,
    file: 'table.csv',
    within: 20 * megabyte,
    make: (/** @type {number} */ bytes) => table(layout, bytes).text,
    check: checkTable,
    refusal: /limit is 20 MB/,
    isLinear: true,
  })),
  {
    name: 'A table of 100 MB in a zip',
    file: 'table.zip',
    within: 100 * megabyte,
    make: (bytes) => zipSync({ 'table.csv': strToU8(table('long', bytes).text) }, { level: 1 }),
    check: checkTable,
    refusal: /limit of 100 MB/,
    isLinear: true,
  },
  {
    name: 'A workbook of 100 MB unzipped',
    file: 'book.xlsx',
    within: 100 * megabyte,
    make: workbook,
    check: ({ series }) => assert.equal(series[24].values.at(-1), series[24].dates.length + 0.5),
    refusal: /limit of 100 MB/,
    isLinear: true,
  },
];

/** @type {(limit: Limit, size?: number) => import('./capped.mjs').Cost} */
export function tryWithin({ file, make, check, within }, size = within) {
  const outcome = runCapped(file, make(size), { seconds: 120, megabytes: 2000 });
  assert.equal(outcome.status, 0, outcome.message.slice(-500));
  check(JSON.parse(outcome.output), size);
  return outcome;
}

/** @type {(limit: Limit) => import('./capped.mjs').Cost} */
export function tryPast({ file, make, refusal, within, past = within + 1 }) {
  const outcome = runCapped(file, make(past), { seconds: 10, megabytes: 500 });
  assert.equal(outcome.status, 1, outcome.message.slice(-500));
  assert.match(outcome.message, refusal);
  return outcome;
}
