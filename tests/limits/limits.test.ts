/** The limits that are cheap to try. `npm run test:limits` tries them all. */
import { test } from 'vitest';
import { limits, tryPast, tryWithin } from './cases.mjs';

test.for(limits.filter(({ quick }) => quick === 'both'))('$name works', (limit) => {
  tryWithin(limit);
});

test.for(limits.filter(({ quick }) => quick))('$name is the most, and is named', (limit) => {
  tryPast(limit);
});
