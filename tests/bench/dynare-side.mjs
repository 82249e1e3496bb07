// Times work in Dynare, in the fastest of its modes.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { say } from '../../scripts/lib/shell.mjs';
import { runDynare } from '../dynare/dynare.mjs';

/**
 * @typedef {object} Mode
 * @property {string} [model] Options for Dynare's model block.
 * @property {boolean} [isSlow] Far behind, so tried only with `--all-modes`.
 */

const helpers = join(import.meta.dirname, 'octave');
const triesAll = process.argv.includes('--all-modes');

/** `use_dll` compiles the model to machine code, with Octave's development files. */
export const canCompileModels = !spawnSync('mkoctfile', ['--version']).error;

/**
 * @param {string} source
 * @param {string} timer
 * @param {Mode} mode
 */
function timeMode(source, timer, { model }) {
  const lines = [
    '// --+ options: mexext=mex, matlabroot=/usr +--',
    model ? source.replace(/^model;/m, `model(${model});`) : source,
    `addpath('${helpers}'); ${timer};`,
  ];
  return runDynare({ source: `${lines.join('\n')}\n` })[0];
}

/**
 * @template {{ milliseconds: number }} Result
 * @param {string} source A model file.
 * @param {string} timer A call of a function in octave/, which records a Result.
 * @param {Mode[]} modes
 * @returns {Result & { mode: string }}
 */
export function fastestInDynare(source, timer, modes) {
  return modes
    .filter(
      ({ model, isSlow }) =>
        (triesAll || !isSlow) && (canCompileModels || !model?.includes('use_dll')),
    )
    .map((mode) => {
      const result = /** @type {Result} */ (timeMode(source, timer, mode));
      const name = mode.model ?? 'default';
      say(`  Dynare, ${name}: ${result.milliseconds.toFixed(1)} ms`);
      return { ...result, mode: name };
    })
    .reduce((best, other) => (other.milliseconds < best.milliseconds ? other : best));
}
