// npm run test:dynare [-- [--record] [NAME]...]
// Runs Dynare on the models, and checks the stored answers against it or records them anew.
import { existsSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { answerPath, cases, fingerprint, includes, readAnswer, readModel } from './corpus.mjs';
import { economicRoots, runDifferences } from './differences.mjs';
import { dynareVersion, installHint } from './dynare.mjs';
import { askDynare } from './oracle.mjs';

/** @import { Case, Run } from "./corpus.mjs" */

/** @type {(message: string, status: number) => never} */
function stop(message, status) {
  console.error(message);
  process.exit(status);
}

/** @type {(testCase: Case, runs: Run[], dynare: string) => string[]} */
function record(testCase, runs, dynare) {
  const answer = { dynare, fingerprint: fingerprint(testCase), runs };
  writeFileSync(answerPath(testCase), `${JSON.stringify(answer)}\n`);
  return [];
}

/** @param {Run} run */
const comparable = (run) => ({ ...run, rootModuli: economicRoots(run.rootModuli) });

/** @type {(testCase: Case, runs: Run[]) => string[]} */
function check(testCase, runs) {
  if (!existsSync(answerPath(testCase))) return ['no stored answer: use --record'];
  const stored = readAnswer(testCase);
  if (stored.fingerprint !== fingerprint(testCase)) return ['the model has changed: use --record'];
  if (stored.runs.length !== runs.length) return [`Dynare made ${runs.length} runs`];
  return runs.flatMap(
    (run, index) => runDifferences(comparable(run), comparable(stored.runs[index])).faults,
  );
}

const { values: options, positionals: names } = parseArgs({
  options: { record: { type: 'boolean' } },
  allowPositionals: true,
});
const unknown = names.find((name) => !cases.some((testCase) => testCase.name === name));
if (unknown) stop(`There is no model called ${unknown}.`, 2);
const version = dynareVersion() ?? stop(`Dynare is missing, so nothing was run. ${installHint}`, 1);

const chosen = cases.filter(({ name }) => names.length === 0 || names.includes(name));
let failures = 0;
for (const testCase of chosen) {
  let faults;
  try {
    const runs = askDynare(readModel(testCase.file), includes, testCase.define);
    faults = (options.record ? record : check)(testCase, runs, version);
  } catch (error) {
    faults = [String(error)];
  }
  console.log(faults.length === 0 ? 'ok    ' : 'FAILED', testCase.name);
  for (const fault of faults.slice(0, 5)) console.log(`       ${fault}`);
  if (faults.length > 0) failures += 1;
}
const outcome = options.record ? 'recorded from' : 'confirmed by';
console.log(
  `${chosen.length - failures} of ${chosen.length} answers ${outcome} Dynare ${version}.`,
);
process.exitCode = failures === 0 ? 0 : 1;
