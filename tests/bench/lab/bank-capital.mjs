// What one movement of a slider costs, from new settings to the exact result.
import { cpuMilliseconds } from '../timing.mjs';

/** @import { Lab } from '../../../wasm/api/node.ts' */

const steadyLimit = 33;
const pathLimit = 150;

/** @type {[experiment: string, slider: string, start: number, limit: number, others?: Record<string, number>][]} */
const drags = [
  ['loan-contract', 'borrower_risk', 0.35, steadyLimit],
  ['buffer-choice', 'fine', 0.02, steadyLimit],
  ['supply-curve', 'other_risk', 0.25, steadyLimit],
  ['long-run', 'minimum_ratio', 0.1, steadyLimit],
  ['capital-loss', 'outside_equity', 1, pathLimit],
  ['sudden-stop', 'dollarisation', 0.9, pathLimit],
  ['sudden-stop', 'country_spread_bp', 1200, pathLimit, { compare: 1 }],
  ['terms-of-trade', 'export_price_change', -0.05, pathLimit],
  ['bubble', 'capital_rule', 5, pathLimit],
  ['perceived-risk', 'trade_noise', 0.02, pathLimit],
];

/** @param {Lab} lab */
export function measure(lab) {
  return drags.map(([experiment, slider, start, limit, others]) => {
    // No setting comes twice, so nothing is answered from memory.
    let moves = 0;
    const move = () => {
      moves += 1;
      const set = { ...others, [slider]: start * (1 - 1e-6 * moves) };
      return lab.run({ target: `bank-capital/${experiment}`, set });
    };
    return {
      job: `bank-capital/${experiment}: drag ${slider}`,
      milliseconds: cpuMilliseconds([move]),
      limit,
    };
  });
}
