// The capital-rules model: a drag of each kind of figure, and the search beside Dynare's own loop.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../../scripts/lib/shell.mjs';
import { dynareVersion, runDynare } from '../../dynare/dynare.mjs';
import { cpuMilliseconds } from '../timing.mjs';

/** @import { Lab } from '../../../wasm/api/node.ts' */

/**
 * @typedef {object} Row
 * @property {string} job
 * @property {number} milliseconds
 * @property {number} [limit]
 * @property {{ name: string, milliseconds: number }} [rival]
 * @property {number} [speedup]
 */

const megabyteLimit = 100;

/**
 * One solve for each of more settings than the model remembers, so that every one is new.
 * @param {Lab} lab
 * @param {string} experiment
 * @param {(nudge: number) => Record<string, number>} settings
 */
function timeDrag(lab, experiment, settings) {
  const target = `capital-rules/${experiment}`;
  return cpuMilliseconds(
    Array.from({ length: 21 }, (_, i) => () => lab.run({ target, set: settings(i / 100) })),
  );
}

/**
 * Once the model is compiled, as Dynare's is when its loop starts. Every grid is a new one.
 * @param {Lab} lab
 */
function timeSearch(lab) {
  let searches = 0;
  const search = () => {
    searches += 1;
    lab.run({ target: 'capital-rules/search', set: { capital_friction: 1 + searches / 1000 } });
  };
  return cpuMilliseconds([search]);
}

/** In a process of its own, so that nothing is warm and the peak memory is the search's. */
function searchAlone() {
  const script = `
    const { loadLab } = await import(${JSON.stringify(pathToFileURL(join(root, 'dist/node/index.js')).href)});
    const empty = process.memoryUsage().rss;
    const lab = await loadLab();
    const megabytes = (bytes) => Math.round(bytes / 1e6);
    const started = process.cpuUsage();
    const { values } = lab.run({ target: 'capital-rules/search' });
    const { user, system } = process.cpuUsage(started);
    const peak = process.resourceUsage().maxRSS * 1024;
    console.log(JSON.stringify({
      milliseconds: (user + system) / 1000,
      bestLoss: values.best_loss,
      megabytes: megabytes(peak),
      ownMegabytes: megabytes(peak - empty),
    }));`;
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--input-type=module', '--eval', script],
    { encoding: 'utf8' },
  );
  if (status !== 0) throw new Error(`The search failed:\n${stderr}`);
  return /** @type {Record<'milliseconds' | 'bestLoss' | 'megabytes' | 'ownMegabytes', number>} */ (
    JSON.parse(stdout)
  );
}

/**
 * In the faster of Dynare's two modes. Throws unless it finds the same lowest loss.
 * @param {number} bestLoss
 */
function searchInDynare(bestLoss) {
  const source = readFileSync(join(root, 'models/capital_rules/economy.mod'), 'utf8');
  const helpers = join(import.meta.dirname, '../octave');
  const loop = `addpath('${helpers}'); time_policy_grid(0:3:30, [0.3:0.3:3, 10], [0, 0.02, 0.56]);`;
  const times = ['model;', 'model(bytecode);'].map((mode) => {
    const [result] = /** @type {[{ milliseconds: number, best_loss: number }]} */ (
      runDynare({ source: `${source.replace(/^model;/m, mode)}\n${loop}\n` })
    );
    if (!(Math.abs(result.best_loss / bestLoss - 1) < 1e-6))
      throw new Error(`Dynare's lowest loss is ${result.best_loss}, and ours is ${bestLoss}.`);
    return result.milliseconds;
  });
  return { name: 'Dynare', milliseconds: Math.min(...times) };
}

/**
 * @param {Lab} lab
 * @returns {Row[]}
 */
export function measure(lab) {
  const { milliseconds, bestLoss, megabytes, ownMegabytes } = searchAlone();
  if (megabytes >= megabyteLimit)
    throw new Error(`The search took ${megabytes} MB; its limit is ${megabyteLimit} MB.`);
  return [
    {
      job: 'capital-rules: the search over 363 policies',
      milliseconds: timeSearch(lab),
      ...(dynareVersion() && { rival: searchInDynare(bestLoss), speedup: 5 }),
    },
    {
      job: `capital-rules: a first search, with compiling, in a process of ${megabytes} MB (${ownMegabytes} MB above bare Node)`,
      milliseconds,
    },
    {
      job: 'capital-rules: a drag of the responses',
      milliseconds: timeDrag(lab, 'responses', (nudge) => ({
        strength: 30,
        capital_friction: 1 + nudge,
      })),
      limit: 33,
    },
    {
      job: 'capital-rules: a drag of the five signals',
      milliseconds: timeDrag(lab, 'signals', (nudge) => ({ inflation_response: 1 + nudge })),
      limit: 33,
    },
    {
      job: 'capital-rules: a drag over the finished map',
      milliseconds: timeDrag(lab, 'search', (nudge) => ({ inflation_response: 1 + nudge })),
      limit: 33,
    },
    {
      job: 'capital-rules: a drag of the non-linear crisis',
      milliseconds: timeDrag(lab, 'crisis', (nudge) => ({ strength: 10 + nudge })),
      limit: 150,
    },
  ];
}
