/** One figure's settings and results: what was asked for, what last worked, and the baseline. */
import type { Failure } from '../../wasm/api/error.ts';
import type { Settings } from '../../wasm/api/run.ts';
import type { Solver } from '../solver/solver.ts';
import { text } from '../text/strings.ts';
import type { Figure } from './catalogue.ts';
import type { Run } from './scene.ts';

type Baseline = Run & { label: string };

function sameSettings(a: Settings, b: Settings): boolean {
  return Object.keys(a).every((name) => a[name] === b[name]);
}

export class Session {
  settings: Settings;
  /** The newest run that succeeded. */
  now: Run | undefined;
  /** Why the newest finished request did not. */
  failure: Failure | undefined;
  busy = true;
  readonly #figure: Figure;
  readonly #start: Settings;
  readonly #solver: Solver;
  readonly #changed: () => void;
  #original: Baseline | undefined;
  #pinned: Baseline | undefined;

  constructor(figure: Figure, overrides: Settings, solver: Solver, changed: () => void) {
    this.#figure = figure;
    this.#start = { ...figure.start, ...overrides };
    this.settings = this.#start;
    this.#solver = solver;
    this.#changed = changed;
  }

  get ghost(): Baseline | undefined {
    const baseline = this.#pinned ?? this.#original;
    return baseline && this.now && !sameSettings(baseline.settings, this.now.settings)
      ? baseline
      : undefined;
  }

  get isPinnedHere(): boolean {
    return this.#pinned !== undefined && this.#pinned.result === this.now?.result;
  }

  async change(changes: Settings): Promise<void> {
    const settings = { ...this.settings, ...changes };
    this.settings = settings;
    this.busy = true;
    this.#changed();

    const outcome = await this.#solver.solve(
      { target: this.#figure.spec.model, set: settings },
      this,
    );
    if (!outcome) return;
    const run = 'result' in outcome ? { settings, result: outcome.result } : undefined;
    if (run) this.#original ??= await this.#solveBaseline(run);
    // A result for earlier settings is still drawn, so that a slow model follows a drag.
    this.now = run ?? this.now;
    this.failure = 'error' in outcome ? outcome.error : undefined;
    this.busy = settings !== this.settings;
    this.#changed();
  }

  pin(): void {
    this.#pinned = this.now && { ...this.now, label: text.figure.ghostPinned };
    this.#changed();
  }

  reset(): Promise<void> {
    this.#pinned = undefined;
    return this.change(this.#start);
  }

  async #solveBaseline(first: Run): Promise<Baseline | undefined> {
    const { model, baseline } = this.#figure.spec;
    const label = baseline?.label ?? text.figure.ghostAtStart;
    const settings = { ...this.#start, ...baseline?.set };
    const outcome = sameSettings(settings, first.settings)
      ? first
      : await this.#solver.solve({ target: model, set: settings });
    return 'result' in outcome ? { settings, result: outcome.result, label } : undefined;
  }
}
