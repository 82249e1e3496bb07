// Compares nested results with Dynare's, number by number.

export const tolerance = 1e-7;

/**
 * Roots at zero and infinity depend on how long leads and lags are unrolled, and on the machine's
 * rounding, which spreads a repeated one into a ring. Those between these bounds belong to the economy.
 * @param {number[]} [moduli]
 */
export const economicRoots = (moduli = []) => moduli.filter((size) => size > 0.1 && size < 10);

/** Results smaller than this throughout are rounding error, and are not compared more finely. */
const smallestScale = 1e-6;

/**
 * @param {unknown} value
 * @returns {value is Record<string, unknown>}
 */
function isContainer(value) {
  return typeof value === 'object' && value !== null;
}

/** @type {(value: unknown) => number} */
function largest(value) {
  if (isContainer(value)) return Object.values(value).reduce(largerOf, 0);
  return typeof value === 'number' ? Math.abs(value) : 0;
}

/** @type {(soFar: number, value: unknown) => number} */
const largerOf = (soFar, value) => Math.max(soFar, largest(value));

/**
 * Says where `actual` departs from `expected`. An error is measured against the expected number or
 * 1, whichever is larger; where all of `expected` is below 1, its largest number replaces the 1.
 * Lists must have the same length. Objects may hold more names than expected, never fewer.
 * @param {unknown} expected
 * @param {unknown} actual
 * @param {string} name
 * @returns {{ faults: string[], worst: number, count: number }}
 */
export function differences(expected, actual, name) {
  const scale = Math.min(1, Math.max(largest(expected), smallestScale));
  const found = { faults: /** @type {string[]} */ ([]), worst: 0, count: 0 };

  /** @type {(want: unknown, got: unknown, path: string) => void} */
  function visit(want, got, path) {
    if (typeof want === 'number' && typeof got === 'number') {
      const error = Math.abs(got - want) / Math.max(Math.abs(want), scale);
      found.count += 1;
      found.worst = Math.max(found.worst, error);
      if (!(error <= tolerance)) found.faults.push(`${path} is ${got}, not ${want}`);
    } else if (isContainer(want) && isContainer(got)) {
      if (Array.isArray(want) && want.length !== got.length) {
        found.faults.push(`${path} has ${got.length} entries, not ${want.length}`);
        return;
      }
      for (const [key, value] of Object.entries(want)) visit(value, got[key], `${path}.${key}`);
    } else if (want !== got) {
      found.faults.push(
        got === undefined ? `${path} is missing` : `${path} is ${got}, not ${want}`,
      );
    }
  }

  visit(expected, actual, name);
  return found;
}

/**
 * Compares two runs one kind of result at a time, so that small variances get their own scale.
 * @param {import("./corpus.mjs").Run} expected
 * @param {{ moments?: object }} [actual]
 */
export function runDifferences({ moments, ...results }, actual = {}) {
  /** @type {Record<string, unknown>} */
  const found = { ...actual, ...actual.moments };
  const parts = Object.entries({ ...results, ...moments }).map(([kind, expected]) =>
    differences(expected, found[kind], kind),
  );
  return {
    faults: parts.flatMap(({ faults }) => faults),
    worst: Math.max(...parts.map(({ worst }) => worst)),
    count: parts.reduce((sum, { count }) => sum + count, 0),
  };
}
