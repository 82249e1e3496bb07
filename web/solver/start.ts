/** The two places where the core can run. Both use the one copy of the worker's code. */
import type { DataLibrary } from '../../wasm/api/run.ts';
import type { Start } from './protocol.ts';
import { type Helper, Solver } from './solver.ts';
import serve from './worker.ts?worker&inline&function';

let address: string | undefined;

/** From a blob, because a browser refuses a worker script from another origin. */
function startWorker(): Helper {
  address ??= URL.createObjectURL(
    new Blob([`(${serve})(self)`], { type: 'text/javascript;charset=utf-8' }),
  );
  return new Worker(address);
}

/** For a host whose security policy forbids workers. A solve then holds up the page, and cannot be stopped. */
function startOnPage(): Helper {
  const scope = {
    onmessage: (_: { data: unknown }): unknown => undefined,
    postMessage: (data: unknown) =>
      helper.onmessage?.call(helper as Worker, new MessageEvent('message', { data })),
  };
  const helper: Helper = {
    onmessage: null,
    onerror: null,
    terminate: () => Object.assign(helper, { onmessage: null }),
    // A task of its own lets the page draw between the slices of a long job.
    postMessage: (data) => void setTimeout(() => scope.onmessage({ data })),
  };
  serve(scope);
  return helper;
}

/** Nothing is loaded until the first request. */
export function createSolver(
  loadCore: () => Promise<Start['packedCore']>,
  library: DataLibrary,
): Solver {
  return new Solver({
    load: async () => ({ packedCore: await loadCore(), library }),
    createWorker: startWorker,
    createFallback: startOnPage,
  });
}
