// The comparison must be able to fail.
import { expect, test } from 'vitest';
import { differences } from './differences.mjs';

test.for([
  ['an error just over 1e-7', { y: [1] }, { y: [1 + 2e-7] }],
  ['an error that is large only beside small results', { y: 1e-4 }, { y: 1e-4 + 1e-10 }],
  ['a small result that is wrong beside a large one', { y: 1e3, r: 0 }, { y: 1e3, r: 2e-7 }],
  ['not a number', { y: 1 }, { y: Number.NaN }],
  ['a missing name', { y: 0 }, {}],
  ['a missing group', { e: { y: [0] } }, {}],
  ['a shorter list', [0, 0], [0]],
  ['a longer list', [0], [0, 0]],
  ['a variance where none exists', { p: null }, { p: 1e12 }],
  ['no variance where one exists', { p: 0 }, { p: null }],
])('finds %s', ([, expected, actual]) => {
  expect(differences(expected, actual, 'result').faults).toHaveLength(1);
});

test('accepts an error under 1e-7, further names and typed arrays', () => {
  const actual = { y: Float64Array.of(1 + 5e-8, 200 + 1e-5), extra: 3 };
  expect(differences({ y: [1, 200] }, actual, 'result')).toMatchObject({ faults: [], count: 2 });
});
