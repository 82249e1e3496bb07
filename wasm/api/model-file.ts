/** A model file compiled once, and its results with names on the numbers. */
import type { Core, CoreFile, CoreRun, Names, Table } from '#core';
import { decodeText } from './decode.ts';
import {
  type ByName,
  type Diagnosis,
  type FileFailure,
  type FileRequest,
  type FileResult,
  type FileRun,
  type FileText,
  type FirstOrderSolution,
  type ModelFile,
  ModelFileError,
  type Moments,
  type Outline,
  type PathSolution,
  type Root,
  type TypesetEquation,
} from './file-run.ts';
import type { Settings } from './run.ts';

/** Copying an object that has the right keys is faster than adding them one by one. */
const blanks: WeakMap<readonly string[], ByName<unknown>> = new WeakMap();

function byName<T>(names: readonly string[], valueAt: (index: number) => T): ByName<T> {
  const blank = blanks.get(names) ?? Object.fromEntries(names.map((name) => [name, null]));
  blanks.set(names, blank);
  const named = { ...blank };
  names.forEach((name, index) => {
    named[name] = valueAt(index);
  });
  return named as ByName<T>;
}

function mapValues<A, B>(record: Record<string, A>, convert: (value: A) => B): ByName<B> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, convert(value)]));
}

const at = (numbers: Float64Array, index: number): number => numbers[index] ?? Number.NaN;
const cell = (table: Table, row: number, column: number): number =>
  at(table.cells, row * table.columns + column);
const orNull = (value: number): number | null => (Number.isFinite(value) ? value : null);
const textOf = (text: FileText): string => (typeof text === 'string' ? text : decodeText(text));

function columnOf(table: Table, column: number): number[] {
  const values: number[] = [];
  for (let row = 0; row < table.rows; row += 1) values.push(cell(table, row, column));
  return values;
}

function readRoots(table: Table): Root[] {
  return Array.from({ length: table.rows }, (_, row) => ({
    real: cell(table, row, 0),
    imaginary: cell(table, row, 1),
    modulus: cell(table, row, 2),
  }));
}

function succeeded<T extends object>(outcome: T | { error: FileFailure }): T {
  if ('error' in outcome) throw new ModelFileError(outcome.error);
  return outcome;
}

/** The core refuses a NaN by name, where any other type would only throw a TypeError. */
function numbersOnly(set: Settings): Settings {
  return mapValues(set, (value) => (typeof value === 'number' ? value : Number.NaN));
}

/** Holds memory in the core until `dispose` is called. */
export class CompiledModel implements Names {
  readonly variables: readonly string[];
  readonly shocks: readonly string[];
  readonly parameters: readonly string[];
  readonly #file: CoreFile;

  constructor(core: Core, { source, name = 'model.mod', includes = {}, define = {} }: ModelFile) {
    this.#file = new core.CompiledFile();
    try {
      const names = succeeded(
        this.#file.compile(
          textOf(source),
          name,
          mapValues(includes, textOf),
          mapValues(define, String),
        ),
      );
      this.variables = names.variables;
      this.shocks = names.shocks;
      this.parameters = names.parameters;
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  /** Runs the file's commands in order. A failure comes back as `error`, after the runs before it. */
  run(set: Settings = {}): FileResult {
    const { runs, warnings, steadyState, error } = this.#file.run(numbersOnly(set));
    return {
      runs: runs.map((run) => this.#readRun(run)),
      warnings,
      ...(steadyState.length > 0 && { steadyState: this.#values(steadyState) }),
      ...(error && { error }),
    };
  }

  /** From the parameters at the file's first solve to its decision rule. Throws a `ModelFileError`. */
  solveFirstOrder(set: Settings = {}): FirstOrderSolution {
    const { verdict, steadyState, roots, impact } = succeeded(
      this.#file.solveFirstOrder(numbersOnly(set)),
    );
    return {
      verdict,
      steadyState: this.#values(steadyState),
      roots: readRoots(roots),
      impact: byName(verdict === 'unique' ? this.shocks : [], (k) =>
        byName(this.variables, (i) => cell(impact, i, k)),
      ),
    };
  }

  outline(): Outline {
    return this.#file.outline();
  }

  typeset(): TypesetEquation[] {
    return this.#file.typeset();
  }

  /** The steady state and roots at the file's first solve, even where that solve would fail. */
  diagnose(set: Settings = {}): Diagnosis {
    const { steadyState, parameters, stability, error } = this.#file.diagnose(numbersOnly(set));
    return {
      steadyState: steadyState && this.#values(steadyState),
      parameters: parameters && byName(this.parameters, (i) => orNull(at(parameters, i))),
      stability: stability && { ...stability, roots: readRoots(stability.roots) },
      error,
    };
  }

  /** The file's first perfect-foresight experiment. Throws a `ModelFileError`. */
  solvePath(set: Settings = {}): PathSolution {
    const { steadyState, paths, ...effort } = succeeded(this.#file.solvePath(numbersOnly(set)));
    return { steadyState: this.#values(steadyState), paths: this.#series(paths), ...effort };
  }

  dispose(): void {
    if (!this.#file.isDeleted()) this.#file.delete();
  }

  #values(numbers: Float64Array): ByName<number> {
    return byName(this.variables, (i) => at(numbers, i));
  }

  #series(table: Table): ByName<number[]> {
    return byName(this.variables, (i) => columnOf(table, i));
  }

  #readMoments({
    mean,
    variance,
    autocorrelation,
    varianceDecomposition,
  }: NonNullable<CoreRun['moments']>): Moments {
    return {
      mean: byName(this.variables, (i) => orNull(at(mean, i))),
      variance: byName(this.variables, (i) => orNull(at(variance, i))),
      autocorrelation: byName(this.variables, (i) =>
        Array.from({ length: autocorrelation.columns }, (_, lag) =>
          orNull(cell(autocorrelation, i, lag)),
        ),
      ),
      varianceDecomposition: byName(this.variables, (i) =>
        byName(this.shocks, (k) => orNull(cell(varianceDecomposition, i, k))),
      ),
    };
  }

  #readRun(run: CoreRun): FileRun {
    const common = {
      line: run.line,
      parameters: byName(this.parameters, (i) => orNull(at(run.parameters, i))),
      steadyState: this.#values(run.steadyState),
    };
    if (run.command !== 'stoch_simul')
      return { command: run.command, ...common, paths: this.#series(run.paths) };
    return {
      command: run.command,
      ...common,
      listed: run.listed.flatMap((i) => this.variables[i] ?? []),
      verdict: 'unique',
      roots: readRoots(run.roots),
      irfs: Object.fromEntries(
        run.irfs.map((response) => [this.shocks[response.shock], this.#series(response)]),
      ),
      ...(run.isInLogs && { isInLogs: true }),
      ...(run.moments && { moments: this.#readMoments(run.moments) }),
      ...(run.simulation.rows > 0 && { simulation: this.#series(run.simulation) }),
    };
  }
}

export function runFile(core: Core, { set, ...file }: FileRequest): FileResult {
  let model: CompiledModel | undefined;
  try {
    model = new CompiledModel(core, file);
    return model.run(set);
  } catch (error) {
    if (!(error instanceof ModelFileError)) throw error;
    return { runs: [], warnings: [], error: error.failure };
  } finally {
    model?.dispose();
  }
}
