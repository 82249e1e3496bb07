/** `ballast run FILE.mod` */
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, resolve, sep } from 'node:path';
import { fileResultToCsv } from '../api/csv.ts';
import { BallastError } from '../api/error.ts';
import { type FileRequest, type FileResult, ModelFileError } from '../api/file-run.ts';
import { type Lab, loadLab } from '../api/node.ts';
import type { Settings } from '../api/run.ts';
import { parseDecimal } from '../api/settings.ts';
import { reportFile } from './file-report.ts';

export interface FileOptions {
  set?: string[];
  define?: string[];
  json?: boolean;
  csv?: boolean;
}

const largestFile = 2 * 2 ** 20;
const mostIncludes = 200;

export function isModelFile(target: string): boolean {
  return /\.(mod|dyn)$/i.test(target);
}

function splitPair(pair: string): [string, string] {
  const equals = pair.indexOf('=');
  return [pair.slice(0, equals).trim(), pair.slice(equals + 1)];
}

function readSettings(pairs: readonly string[]): Settings {
  return Object.fromEntries(
    pairs.map(splitPair).map(([name, text]) => {
      const value = parseDecimal(text);
      if (value !== undefined && Number.isFinite(value)) return [name, value];
      throw new BallastError('not-a-number', `${name} cannot be "${text}", which is not a number.`);
    }),
  );
}

export function readModelFile(path: string): Uint8Array {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw new Error(`There is no file "${path}".`);
  if (stats.size > largestFile) throw new Error(`${path} is larger than the limit of 2 MB.`);
  return readFileSync(path);
}

/** A model file from a stranger must not be able to read whatever it likes. */
export function findWithin(folder: string, name: string): string | undefined {
  const path = resolve(folder, name.replaceAll('\\', '/'));
  if (!existsSync(path)) return undefined;
  const root = realpathSync(folder);
  return realpathSync(path).startsWith(root.endsWith(sep) ? root : root + sep) ? path : undefined;
}

/** Only the engine can tell which files a macro names, so supply each one as it asks. */
export function runWithIncludes(
  lab: Lab,
  request: FileRequest,
  folder: string,
  includes = new Map<string, Uint8Array>(),
): FileResult {
  for (;;) {
    const result = lab.runFile({ ...request, includes: Object.fromEntries(includes) });
    if (result.error?.kind !== 'missing-file') return result;
    const wanted = (result.error.subject ?? '').split('\n').filter((name) => !includes.has(name));
    const [found] = wanted.flatMap((name) => {
      const path = findWithin(folder, name);
      return path ? [{ name, path }] : [];
    });
    if (!found) {
      result.error.message += " Put it in the model file's folder, or in one below that.";
      return result;
    }
    if (includes.size === mostIncludes)
      throw new Error(`The model includes more than the limit of ${mostIncludes} files.`);
    includes.set(found.name, readModelFile(found.path));
  }
}

export async function runFile(path: string, options: FileOptions): Promise<void> {
  const set = readSettings(options.set ?? []);
  const define = Object.fromEntries((options.define ?? []).map(splitPair));
  const request = { source: readModelFile(path), name: basename(path), set, define };
  const result = runWithIncludes(await loadLab(), request, dirname(path));

  const companion = path.replace(/\.\w+$/, '_steadystate.m');
  if (existsSync(companion)) {
    result.warnings.unshift(
      `${basename(companion)} is MATLAB code, and is not run. Dynare would take the steady state, and perhaps parameters, from it. Move its formulas into a steady_state_model block.`,
    );
  }
  for (const warning of result.warnings) console.error(`warning: ${warning}`);
  const { error } = result;
  // Only a name given to --set can be unknown without a line, and that is wrong usage.
  if (error?.kind === 'unknown-name' && error.line === undefined)
    throw new BallastError(error.kind, error.message);

  if (options.json) console.log(JSON.stringify(result));
  else if (result.runs.length > 0 || !error)
    process.stdout.write(options.csv ? fileResultToCsv(result) : reportFile(result));
  if (error) throw new ModelFileError(error);
}
