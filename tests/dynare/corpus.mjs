// The model files of the differential test, and Dynare's stored answers to them.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

/**
 * @typedef {Record<string, number[]>} Series
 * @typedef {object} Moments A variable with a unit root has null for its mean and variance.
 * @property {Record<string, number | null>} mean
 * @property {Record<string, number | null>} variance
 * @property {Series} autocorrelation
 * @property {Record<string, Record<string, number>>} varianceDecomposition
 * @typedef {object} Run
 * @property {"stoch_simul" | "perfect_foresight_solver"} command
 * @property {"determinate" | "indeterminate" | "explosive" | "rank failure"} [verdict]
 * @property {Record<string, number>} [steadyState]
 * @property {Record<string, Series>} [irfs]
 * @property {number[]} [rootModuli]
 * @property {Moments} [moments]
 * @property {Series} [paths]
 * @typedef {{ dynare: string, fingerprint: string, runs: Run[] }} Answer
 * @typedef {{ name: string, file: string, define: Record<string, string> }} Case
 */

export const modelsFolder = join(import.meta.dirname, 'models');
export const answersFolder = join(import.meta.dirname, 'answers');

/** @type {Case[]} Models that are run a second time, with macro variables set from outside. */
const variants = [
  { name: 'input_output_macros.core', file: 'input_output_macros.mod', define: { RULE: '"core"' } },
  // Dynare will not mix stoch_simul and a path in one run of a file.
  ...[
    'credit_risk_functions',
    'dividend_discount',
    'productivity_news',
    'structures_from_matlab',
    'time_to_build',
    'trading_regions',
  ].map((model) => ({ name: `${model}.path`, file: `${model}.mod`, define: { PATH: 'true' } })),
];

/** @type {Case[]} The workbench's starting points. */
const teaching = ['growth', 'new_keynesian', 'capital_rule'].map((model) => ({
  name: `teaching.${model}`,
  file: `../../../models/teaching/${model}.mod`,
  define: {},
}));

/** @type {Case[]} */
export const cases = readdirSync(modelsFolder)
  .filter((file) => file.endsWith('.mod'))
  .map((file) => ({ name: basename(file, '.mod'), file, define: {} }))
  .concat(variants, teaching);

/** @param {string} file */
export const readModel = (file) => readFileSync(join(modelsFolder, file));

/** Every file that a model may include, by its path from the models. */
export const includes = Object.fromEntries(
  readdirSync(join(modelsFolder, 'parts'))
    .sort()
    .map((file) => [`parts/${file}`, readModel(`parts/${file}`).toString()]),
);

/**
 * Ties an answer to the text that Dynare read, so that an edited model cannot keep its old answer.
 * @param {Case} testCase
 */
export function fingerprint({ file, define }) {
  const source = readModel(file);
  const included = source.includes('@#include') ? includes : {};
  const hash = createHash('sha256')
    .update(source)
    .update(JSON.stringify([define, included]));
  return hash.digest('hex').slice(0, 16);
}

/** @param {{ name: string }} testCase */
export const answerPath = ({ name }) => join(answersFolder, `${name}.json`);

/** @type {(testCase: { name: string }) => Answer} */
export const readAnswer = (testCase) => JSON.parse(readFileSync(answerPath(testCase), 'utf8'));
