/** Runs ahead of page.ts, so that the worker solves the first figure while the page is still starting. */
import { type Catalogue, findFigure, pageCatalogue, requestFor } from '../figure/catalogue.ts';
import type { Solver } from '../solver/solver.ts';
import { createSolver } from '../solver/start.ts';

export const root: URL = new URL(document.body.dataset.root ?? './', location.href);

async function fetchCore(): Promise<Uint8Array<ArrayBuffer>> {
  const address = new URL(document.body.dataset.core ?? '', root);
  const response = await fetch(address, { signal: AbortSignal.timeout(60_000) });
  if (!response.ok) throw new Error(`${address} did not load.`);
  return new Uint8Array(await response.arrayBuffer());
}

export const catalogue: Catalogue = pageCatalogue();
export const solver: Solver = createSolver(fetchCore, catalogue.library);

const step = document.getElementById(/^#([\w-]*)/.exec(location.hash)?.[1] ?? '') ?? document;
const id = step.querySelector('ballast-figure')?.getAttribute('figure');
const figure = id ? findFigure(catalogue, id) : undefined;
if (figure) void solver.solve({ ...requestFor(figure, figure.start), partial: true });
