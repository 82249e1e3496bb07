/** Asks the core for the numbers that prose and tasks refer to. */
import { type Figure, findFigure, requestFor } from '../figure/catalogue.ts';
import { runtime } from '../figure/runtime.ts';
import type { Run } from '../figure/scene.ts';
import { readProbe } from './probe.ts';
import type { Expected } from './tasks.ts';

const runs = new Map<string, Promise<Run>>();
document.addEventListener('ballast:data', () => runs.clear());

/** The build has checked every id that a lesson uses. */
export function figureNamed(id: string): Figure {
  const figure = findFigure(runtime().catalogue, id);
  if (!figure) throw new Error(`There is no figure "${id}".`);
  return figure;
}

/** Rejects with a message for the learner when the core cannot be reached. */
export async function evaluate(expected: Expected): Promise<number | null> {
  if (typeof expected === 'number') return expected;
  const figure = figureNamed(expected.figure);
  const settings = { ...figure.start, ...expected.set };
  const key = JSON.stringify([figure.spec.model, settings]);
  const run =
    runs.get(key) ??
    runtime()
      .solver.solve(requestFor(figure, settings))
      .then((outcome) => {
        if ('result' in outcome) return { settings, result: outcome.result };
        runs.delete(key);
        throw new Error(outcome.error.message);
      });
  runs.set(key, run);
  return readProbe(expected, await run);
}
