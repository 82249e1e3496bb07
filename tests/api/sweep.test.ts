import { expect, test } from 'vitest';
import { dataFor, isAvailable } from '../../wasm/api/data.ts';
import { BallastError, loadLab } from '../../wasm/api/node.ts';
import { seededRandom } from '../support/random.ts';

const lab = await loadLab();

// Half the draws sit at an end of the range, where trouble is likeliest.
function anyValue({ range: { min, max, step }, choices }, data, random) {
  const offered = choices.flatMap((choice, i) => (isAvailable(choice, data) ? [i] : []));
  if (offered.length > 0) return offered[Math.floor(random() * offered.length)];
  const draw = random();
  if (draw < 0.5) return draw < 0.25 ? min : max;
  return Math.min(max, min + step * Math.round((random() * (max - min)) / step));
}

/** A long job is checked on its first slice; a preview is not yet a result. */
function firstFullSlice(target, set) {
  const result = lab.run({ target, set, partial: true });
  return result.progress === 0 ? firstFullSlice(target, set) : result;
}

test.each([...lab.experiments])(
  '%s gives a result or a plain reason across its sliders',
  (target, experiment) => {
    const random = seededRandom(target.length);
    let solved = 0;
    const draws = Number(process.env.SWEEP_DRAWS ?? 16);
    for (let draw = 0; draw < draws; draw += 1) {
      const set = Object.fromEntries(
        experiment.parameters.map((parameter) => [
          parameter.name,
          anyValue(parameter, dataFor(experiment, lab.library), random),
        ]),
      );
      try {
        const { values, series, warnings } = firstFullSlice(target, set);
        const numbers = [
          ...Object.values(values).filter((value) => value !== null),
          ...Object.values(series).flatMap(({ y }) => y),
        ];
        expect(numbers.every(Number.isFinite)).toBe(true);
        expect(warnings.join()).not.toMatch(/\b(nan|inf)\b/);
        solved += 1;
      } catch (error) {
        if (!(error instanceof BallastError)) throw error;
        expect(error.kind, `${JSON.stringify(set)}: ${error.message}`).toBe('no-solution');
        expect(error.message, JSON.stringify(set)).not.toMatch(/too extreme|\b(nan|inf)\b/);
      }
    }
    expect(solved).toBeGreaterThan(draws / 4);
  },
);
