// node tests/dynare/record-game.mjs
// Has Dynare play one game of "You are the regulator", and stores its path in tests/reference.
// Only the seed's driving processes come from Ballast. The notice, the expectations and every
// solve are done again here, with a new minimum as a lasting shock rather than a new parameter.
import { readFileSync, writeFileSync } from 'node:fs';
import { loadLab } from '../../dist/node/index.js';
import { dynareVersion, runDynare } from './dynare.mjs';

const seed = Number(process.argv[2] ?? 4);
/** A rise, a second rise, a part release, a full release, and a rise that is still climbing. */
const announced = { 3: 0.1, 6: 0.12, 15: 0.105, 18: 0.08, 33: 0.11 };
const horizon = 14;

const set = Object.fromEntries(Object.entries(announced).map(([t, to]) => [`minimum_${t}`, to]));
const { series } = (await loadLab()).run({ target: 'regulator/debrief', set: { seed, ...set } });
const bubble = series.bubble.y.map(Math.log1p);
/** @type {(path: number[], t: number, persistence?: number) => number} */
const surprise = (path, t, persistence = 0.9) => path[t] - persistence * path[t - 1];

const decisions = [];
const news = [];
let minimum = 0.08;
for (let t = 1; t <= 40; t += 1) {
  decisions.push(announced[t] ?? decisions.at(-1) ?? 0.08);
  const standing = [0.08, 0.08, 0.08, 0.08, ...decisions, ...Array(horizon).fill(decisions.at(-1))];
  const growth = bubble[t] - bubble[t - 1];
  let coming = minimum;
  // In the order of economy.mod's shocks.
  const rows = Array.from({ length: horizon }, (_, k) => {
    coming = Math.min(coming + 0.005, ...standing.slice(t - 1 + k, t + 4 + k));
    if (k === 0) minimum = coming;
    const foreseen = growth > 1e-9 && k <= 3 ? growth + 0.04 * (bubble[t - 1] + k * growth) : 0;
    if (k > 0) return [0, 0, 0, 0, 0, foreseen, 0, coming - 0.08];
    const country = surprise(series.country_spread_bp.y, t) / 40_000;
    const real = [series.terms_of_trade, series.productivity].map(({ y }) => surprise(y, t));
    return [country, ...real, 0, 0, surprise(bubble, t, 0.96), 0, coming - 0.08];
  });
  news.push(`[${rows.join(';')}]`);
}

const lasting = decisions.map((decision) => [0, 0, 0, 0, 0, 0, 0, decision - 0.08]);
const source = readFileSync('models/bank_capital/economy.mod', 'utf8')
  .replace(/^model;/m, 'model(bytecode);')
  .replace(/^perfect_foresight_solver;/m, 'play_game;');
const [levels] = runDynare({
  source,
  files: { 'play_game.m': `play_by_quarters({${news}}, [${lasting.join(';')}]);` },
});
const kept =
  'minimum equity_ratio lending_spread default_rate loans import_price gdp breach_chance';
const paths = Object.fromEntries(kept.split(' ').map((name) => [name, levels[name]]));
writeFileSync(
  'tests/reference/regulator/reference.json',
  `${JSON.stringify({ dynare: dynareVersion(), seed, decisions, paths })}\n`,
);
