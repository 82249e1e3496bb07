// Times a job in Dynare.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runDynare } from '../dynare/dynare.mjs';

/** @import { Job, Settings } from './jobs.mjs' */

const helpers = join(import.meta.dirname, 'octave');

/** @param {Settings} values */
function octaveStruct(values) {
  const fields = Object.entries(values).map(([name, value]) => `'${name}', ${value}`);
  return `struct(${fields.join(', ')})`;
}

/**
 * @param {Job} job
 * @param {string} mode Options for Dynare's model block, or "default".
 */
export function timeInDynare({ file, settings, kind }, mode) {
  const source = readFileSync(file, 'utf8');
  const timing = `addpath('${helpers}'); ${kind.timer}({${settings.map(octaveStruct).join(', ')}});`;
  const withMode = mode === 'default' ? source : source.replace(/^model;/m, `model(${mode});`);
  const [result] = runDynare({ source: `${withMode}\n${timing}\n` });
  return { mode, .../** @type {{ milliseconds: number, answers: unknown[] }} */ (result) };
}
