// What one movement of a slider costs, from new settings to the exact result.
import { firstRun } from '../fresh.mjs';
import { dragLimit } from '../targets.mjs';
import { cpuMilliseconds } from '../timing.mjs';

/** @import { Lab } from '../../../wasm/api/node.ts' */

const { firstOrder: steadyLimit, nonLinear: pathLimit } = dragLimit;

/** @typedef {[experiment: string, slider: string, start: number, limit: number, others?: Record<string, number>]} Drag */

/** @type {Drag[]} These give a preview first. */
const twoPaths = [
  ['sudden-stop', 'country_spread_bp', 1200, pathLimit, { compare: 1 }],
  ['bubble', 'capital_rule', 5, pathLimit],
];

/** @type {Drag[]} */
const drags = [
  ['loan-contract', 'borrower_risk', 0.35, steadyLimit],
  ['buffer-choice', 'fine', 0.02, steadyLimit],
  ['supply-curve', 'other_risk', 0.25, steadyLimit],
  ['long-run', 'minimum_ratio', 0.1, steadyLimit],
  ['capital-loss', 'outside_equity', 1, pathLimit],
  ['sudden-stop', 'dollarisation', 0.9, pathLimit],
  ['terms-of-trade', 'export_price_change', -0.05, pathLimit],
  ['perceived-risk', 'trade_noise', 0.02, pathLimit],
  ...twoPaths,
];

/**
 * No setting comes twice, so nothing is answered from memory.
 * @param {Lab} lab
 * @param {Drag} drag
 * @param {boolean} partial Whether to stop at the preview.
 */
function time(lab, [experiment, slider, start, limit, others], partial) {
  let moves = partial ? 0.5 : 0;
  const move = () => {
    moves += 1;
    const set = { ...others, [slider]: start * (1 - 1e-6 * moves) };
    return lab.run({ target: `bank-capital/${experiment}`, set, partial });
  };
  return {
    job: `bank-capital/${experiment}: drag ${slider}${partial ? ', preview' : ''}`,
    milliseconds: cpuMilliseconds([move]),
    limit,
  };
}

/** @param {Lab} lab */
export function measure(lab) {
  return [
    ...drags.map((drag) => time(lab, drag, false)),
    ...twoPaths.map((drag) => time(lab, drag, true)),
    {
      job: 'bank-capital/capital-loss: a first run',
      milliseconds: firstRun({ target: 'bank-capital/capital-loss' }).milliseconds,
    },
  ];
}
