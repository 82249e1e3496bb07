// npm run test:limits [-- WORD]
// Tries every limit, or those whose names hold the word, just within it and just past it.
import { limits, tryPast, tryWithin } from './cases.mjs';

const mostGrowth = 12;

/** @param {import('./capped.mjs').Cost} cost */
const show = ({ seconds, megabytes }) => `${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB`;

for (const limit of limits.filter(({ name }) => name.includes(process.argv[2] ?? ''))) {
  try {
    const whole = tryWithin(limit);
    const parts = [`within ${show(whole)}`, `refused in ${show(tryPast(limit))}`];
    if (limit.isLinear) {
      const tenth = tryWithin(limit, Math.round(limit.within / 10));
      parts.push(`a tenth takes ${show(tenth)}`);
      if (Math.max(whole.seconds / tenth.seconds, whole.megabytes / tenth.megabytes) > mostGrowth)
        throw new Error(`ten times the size costs over ${mostGrowth} times: ${parts.join('; ')}`);
    }
    console.log(`ok      ${limit.name}: ${parts.join('; ')}`);
  } catch (error) {
    console.log(`FAILED  ${limit.name}: ${error}`);
    process.exitCode = 1;
  }
}
