/** The page's side of the one worker that serves every figure. */
import type { LabOptions } from '../../wasm/api/lab.ts';
import type { RunRequest } from '../../wasm/api/run.ts';
import { text } from '../text/strings.ts';
import type { FromWorker, Outcome, ToWorker } from './protocol.ts';

export interface SolverOptions {
  load(): Promise<LabOptions>;
  createWorker(): Worker;
  /** A worker that is silent for this long counts as stuck. */
  patienceMs?: number;
}

interface Job {
  request: RunRequest;
  finish(outcome: Outcome | undefined): void;
}

function failure(message: string): Outcome {
  return { error: { kind: 'internal', message } };
}

export class Solver {
  readonly #options: SolverOptions;
  readonly #waiting = new Map<object, Job>();
  #loaded: LabOptions | undefined;
  #worker: Worker | undefined;
  #working = false;
  #isOutdated = false;

  constructor(options: SolverOptions) {
    this.#options = options;
  }

  /** Never rejects. */
  solve(request: RunRequest): Promise<Outcome>;
  /** Gives undefined if a newer request from the same `owner` arrives before this one has started. */
  solve(request: RunRequest, owner: object): Promise<Outcome | undefined>;
  solve(request: RunRequest, owner: object = {}): Promise<Outcome | undefined> {
    return new Promise((finish) => {
      this.#waiting.get(owner)?.finish(undefined);
      this.#waiting.set(owner, { request, finish });
      void this.#work();
    });
  }

  /** The next request gets a new worker, which sees the library as it then is. */
  restart(): void {
    this.#isOutdated = true;
  }

  #discardWorker(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#isOutdated = false;
  }

  async #work(): Promise<void> {
    if (this.#working) return;
    this.#working = true;
    // Iterating a Map also visits what is added meanwhile.
    for (const [owner, job] of this.#waiting) {
      this.#waiting.delete(owner);
      job.finish(await this.#attempt(job.request, 1));
    }
    this.#working = false;
  }

  async #attempt(request: RunRequest, retries: number): Promise<Outcome> {
    try {
      this.#loaded ??= await this.#options.load();
    } catch {
      return failure(text.solver.loadFailed);
    }
    if (this.#isOutdated) this.#discardWorker();
    const reply = await this.#ask(request, this.#loaded);
    if (reply !== 'silence' && !('crashed' in reply)) return reply;

    this.#discardWorker();
    if (reply === 'silence') return failure(text.solver.timedOut);
    if (retries > 0) return this.#attempt(request, retries - 1);
    return failure(reply.crashed === 'starting' ? text.solver.blocked : text.solver.crashed);
  }

  async #ask(request: RunRequest, start: LabOptions): Promise<FromWorker | 'silence'> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    try {
      return await new Promise((resolve) => {
        const isNew = this.#worker === undefined;
        this.#worker ??= this.#options.createWorker();
        this.#worker.onmessage = ({ data }: MessageEvent<FromWorker>) => resolve(data);
        // A worker that a security policy blocks does not throw; it fires an empty error event.
        this.#worker.onerror = () => resolve({ crashed: isNew ? 'starting' : 'running' });
        timer = setTimeout(resolve, this.#options.patienceMs ?? 20_000, 'silence');
        if (isNew) this.#worker.postMessage({ start } satisfies ToWorker);
        this.#worker.postMessage({ run: request } satisfies ToWorker);
      });
    } catch {
      return { crashed: 'starting' };
    } finally {
      clearTimeout(timer);
    }
  }
}
