/** What the workbench and figures ask about model files. The last few stay compiled. */
import type { Core } from '#core';
import type { Experiment } from './description.ts';
import { BallastError } from './error.ts';
import { experimentOf, resultOf } from './file-experiment.ts';
import {
  type Diagnosis,
  describeFailure,
  type FileFailure,
  type FileRequest,
  type FileResult,
  type FileRun,
  type ModelFile,
  ModelFileError,
  type Opening,
  type Outline,
  type ShownFile,
  type TypesetEquation,
  type Verdict,
} from './file-run.ts';
import { CompiledModel } from './model-file.ts';
import type { RunResult, Settings } from './run.ts';

export interface Study extends FileResult {
  outline: Outline;
  equations: TypesetEquation[];
  diagnosis: Diagnosis;
}

/** `unsolved` is a point with no steady state, or another fault. */
export type PointVerdict = Verdict | 'unsolved';

const mostKept = 4;

export class FileTasks {
  readonly #core: Core;
  readonly #kept = new Map<string, CompiledModel>();

  constructor(core: Core) {
    this.#core = core;
  }

  /**
   * Everything about a file. One that does not compile gives only its fault. A setting is passed
   * over if the file, in mid-edit, has no such parameter.
   */
  study({ set: given = {}, ...file }: FileRequest): Study | { error: FileFailure } {
    try {
      const model = this.#compiled(file);
      const set = Object.fromEntries(
        Object.entries(given).filter(([name]) => model.parameters.includes(name)),
      );
      return {
        ...model.run(set),
        outline: model.outline(),
        equations: model.typeset(),
        diagnosis: model.diagnose(set),
      };
    } catch (error) {
      if (error instanceof ModelFileError) return { error: error.failure };
      throw error;
    }
  }

  /** The verdict at each point. None depends on the points before it. */
  sweep({ set, points, ...file }: FileRequest & { points: Settings[] }): PointVerdict[] {
    return points.map((point) => {
      try {
        return this.#compiled(file).solveFirstOrder({ ...set, ...point }).verdict;
      } catch (error) {
        if (error instanceof ModelFileError) return 'unsolved';
        throw error;
      }
    });
  }

  /** The file as an experiment. Throws a `BallastError` if it has no run to show. */
  describe(file: ShownFile): Experiment {
    return experimentOf(file, ...this.#shownRun(file, {}));
  }

  run(file: ShownFile, set: Settings): RunResult {
    return resultOf(file, ...this.#shownRun(file, set));
  }

  /** `set` has every parameter of the experiment. Throws a `BallastError`. */
  open({ target, set }: { target: string; set: Settings }): Opening {
    const opening = this.#core.openExperiment(target, set);
    if ('error' in opening) throw new BallastError('no-solution', opening.error);
    return opening;
  }

  #compiled({ source, name, includes, define }: ModelFile): CompiledModel {
    const file = { source, name, includes, define };
    const key = JSON.stringify(file);
    const model = this.#kept.get(key) ?? new CompiledModel(this.#core, file);
    this.#kept.delete(key);
    this.#kept.set(key, model);
    for (const [oldKey, old] of [...this.#kept].slice(0, -mostKept)) {
      old.dispose();
      this.#kept.delete(oldKey);
    }
    return model;
  }

  #shownRun(file: ShownFile, set: Settings): [FileRun, Outline] {
    try {
      const model = this.#compiled(file);
      const { runs, error } = model.run({ ...file.set, ...set });
      const run = runs[file.run ?? 0];
      if (run) return [run, model.outline()];
      throw new ModelFileError(
        error ?? {
          kind: 'model',
          message: `${file.name} has no such stoch_simul or perfect-foresight command to show.`,
        },
      );
    } catch (error) {
      if (!(error instanceof ModelFileError)) throw error;
      throw new BallastError('no-solution', describeFailure(error.failure));
    }
  }
}
