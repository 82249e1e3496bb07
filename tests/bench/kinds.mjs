// The kinds of work that a job can time, on each side.
import { leadOverDynare } from './targets.mjs';

/** @import { CompiledModel } from '../../wasm/api/node.ts' */
/** @import { Settings } from './jobs.mjs' */

/**
 * @typedef {object} Kind
 * @property {(model: CompiledModel, settings: Settings) => unknown} solve Ours.
 * @property {string} timer Dynare's: a function in octave/, whose answers ours must contain.
 * @property {import('./dynare-side.mjs').Mode[]} modes Dynare's modes. The fastest one counts.
 * @property {number} target How many times faster the engine must be.
 */

/** @type {Kind} */
export const firstOrder = {
  solve: (model, settings) => model.solveFirstOrder(settings),
  timer: 'time_first_order',
  modes: [{ model: 'use_dll' }, { model: 'bytecode' }, {}],
  target: leadOverDynare.firstOrder,
};

/** @type {Kind} */
export const path = {
  solve: (model, settings) => model.solvePath(settings),
  timer: 'time_path',
  modes: [
    { model: 'use_dll' },
    { model: 'bytecode' },
    { model: 'block, use_dll', isSlow: true },
    { model: 'block, bytecode', isSlow: true },
  ],
  target: leadOverDynare.nonLinear,
};
