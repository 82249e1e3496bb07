// What one move of a slider costs in the whole-economy experiments.
import { firstRun } from '../fresh.mjs';
import { dragLimit } from '../targets.mjs';
import { cpuMilliseconds } from '../timing.mjs';

/** @typedef {import('../../../wasm/api/lab.ts').Lab} Lab */
/** @typedef {Record<string, number>} Settings */

const { firstOrder: firstOrderLimit, nonLinear: nonLinearLimit } = dragLimit;

/**
 * The time to the first picture after each move. Every move lands on a new value, so that the lab
 * has no path to remember.
 * @param {Lab} lab
 * @param {string} target
 * @param {(nudge: number) => Settings} settingsAt
 * @param {boolean} partial Whether a preview or a first slice will do.
 */
function drag(lab, target, settingsAt, partial) {
  let moves = 0;
  return cpuMilliseconds([
    () => {
      moves += 1;
      return lab.run({ target, set: settingsAt(moves * 1e-6), partial });
    },
  ]);
}

/** @param {Lab} lab */
export function measure(lab) {
  /** @type {(settingsAt: (nudge: number) => Settings, partial?: boolean) => number} */
  const economy = (settingsAt, partial = false) => drag(lab, 'cca/economy', settingsAt, partial);
  let quarter = 0;
  return [
    {
      job: 'cca/economy: the quarter scrubber',
      milliseconds: economy(() => ({ shock: 1, quarter: quarter++ % 20 })),
      limit: firstOrderLimit,
    },
    {
      job: 'cca/economy: boom beside the rule off, exact',
      milliseconds: economy((nudge) => ({ capital_rule: 1.5 + nudge, comparison: 1 })),
      limit: nonLinearLimit,
    },
    {
      job: 'cca/economy: crash with a new loan-to-value limit, exact',
      milliseconds: economy((nudge) => ({ shock: 1, capital_rule: 0, ltv_firm: 0.55 + nudge })),
      limit: nonLinearLimit,
    },
    {
      job: 'cca/economy: four economies, preview of a new shock',
      milliseconds: economy((nudge) => ({ economies: 4, size: 1 + nudge }), true),
      limit: firstOrderLimit,
    },
    {
      job: 'cca/economy: four economies, preview of a new policy',
      milliseconds: economy((nudge) => ({ economies: 4, capital_rule: 1.5 + nudge }), true),
      limit: nonLinearLimit,
    },
    {
      job: 'cca/economy: four economies, exact',
      milliseconds: economy((nudge) => ({ economies: 4, size: 0.9 + nudge })),
    },
    {
      job: 'cca/frontier: one slice',
      milliseconds: drag(lab, 'cca/frontier', (nudge) => ({ capital_rule: 1.5 + nudge }), true),
      limit: nonLinearLimit,
    },
    {
      job: 'cca/asymmetry: one slice',
      milliseconds: drag(lab, 'cca/asymmetry', (nudge) => ({ size: 1 + nudge }), true),
      limit: nonLinearLimit,
    },
    {
      job: 'cca/economy: a first run',
      milliseconds: firstRun({ target: 'cca/economy' }).milliseconds,
    },
  ];
}
