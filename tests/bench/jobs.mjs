// The benchmark's jobs. To add one, add an entry.
import { join } from 'node:path';
import { root } from '../../scripts/lib/shell.mjs';
import { firstOrder, path } from './kinds.mjs';

/**
 * @typedef {Record<string, number>} Settings
 * @typedef {object} Job
 * @property {string} name
 * @property {string} work
 * @property {string} file A model file that both sides read.
 * @property {import('./kinds.mjs').Kind} kind
 * @property {Settings[]} settings Two or more values of the same parameters, solved in turn.
 */

/** @param {string} model */
export const prototype = (model) => join(root, 'tests/reference', model, 'prototype.mod');

/** @type {Job[]} */
export const jobs = [
  {
    name: 'capital-rules',
    work: 'new parameters to first-order solution',
    file: prototype('capital-rules'),
    kind: firstOrder,
    settings: [
      { phi: 0, om_pi: 0.9 },
      { phi: 15, om_pi: 1.8 },
    ],
  },
  {
    name: 'bank-capital',
    work: 'capital-loss path, 300 quarters',
    file: prototype('bank-capital'),
    kind: path,
    settings: [{ phipi: 2 }, { phipi: 2.1 }],
  },
  {
    name: 'cca',
    work: 'boom path, 120 quarters',
    file: prototype('cca'),
    kind: path,
    settings: [{ g_car_1: 1.5 }, { g_car_1: 1.4 }],
  },
];
