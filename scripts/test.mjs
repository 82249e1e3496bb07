// Runs every stage, or only those named: npm test -- lint unit
import { buildCore, buildNativeTests, buildSite } from './lib/builds.mjs';
import { cppFiles, tidyCpp } from './lib/cpp-checks.mjs';
import { install } from './lib/install.mjs';
import { forTesting } from './lib/requirements.mjs';
import { fail, run, say, tool } from './lib/shell.mjs';

/** @type {Record<string, () => void | Promise<void>>} */
const stages = {
  build() {
    buildCore();
    buildSite();
  },
  lint() {
    run([tool('biome'), 'ci', '--error-on-warnings']);
    run(['clang-format', '--dry-run', '--Werror', ...cppFiles()]);
  },
  types() {
    run([tool('tsc')]);
  },
  core() {
    buildNativeTests();
    run(['build/native/tests/core/core_tests']);
  },
  tidy: tidyCpp,
  unit() {
    run([tool('vitest'), 'run']);
  },
  browser() {
    run([tool('playwright'), 'test']);
  },
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(stages);
const unknown = chosen.find((name) => !(name in stages));
if (unknown)
  fail(`there is no stage "${unknown}". Choose from: ${Object.keys(stages).join(', ')}.`);

install(forTesting);
for (const name of chosen) {
  const started = performance.now();
  say(`stage "${name}"`);
  await stages[name]?.();
  say(`stage "${name}" passed in ${Math.round((performance.now() - started) / 1000)} s`);
}
