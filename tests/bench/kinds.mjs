// The kinds of work that a job can time, on each side.

/** @import { CompiledModel } from '../../wasm/api/node.ts' */
/** @import { Settings } from './jobs.mjs' */

/**
 * @typedef {object} Kind
 * @property {(model: CompiledModel, settings: Settings) => unknown} solve Ours.
 * @property {string} timer Dynare's: a function in octave/, whose answers ours must contain.
 * @property {string[]} modes Dynare's modes to try. The fastest one counts.
 */

/** @type {Kind} */
export const firstOrder = {
  solve: (model, settings) => model.solveFirstOrder(settings),
  timer: 'time_first_order',
  modes: ['bytecode', 'default'],
};

/** @type {Kind} */
export const path = {
  solve: (model, settings) => model.solvePath(settings),
  timer: 'time_path',
  modes: ['bytecode'],
};
