// npm run fuzz [-- [--seconds N] [--build-only] [TARGET]...]
// Fuzzes the macro processor and the whole model language, on one core, under the sanitizers.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { installSystemPackages } from './lib/install.mjs';
import { forBuilding, program } from './lib/requirements.mjs';
import { fail, findOnPath, root, run, say, succeeds } from './lib/shell.mjs';

const targets = ['macros', 'model_file'];
const longest = 1500;
const folder = join(root, 'build/fuzz');

function hasLibFuzzer() {
  if (!findOnPath('clang++')) return false;
  const runtime = execFileSync('clang++', ['--print-runtime-dir'], { encoding: 'utf8' }).trim();
  return existsSync(runtime) && readdirSync(runtime).some((file) => file.includes('fuzzer'));
}

function build() {
  installSystemPackages([
    ...forBuilding.filter(({ debian }) => debian !== 'emscripten'),
    program('clang++', 'clang'),
    program('llvm-symbolizer', 'llvm'),
    { what: 'libFuzzer', debian: 'libclang-rt-dev', present: hasLibFuzzer },
  ]);
  run(['cmake', '-S', 'tests/fuzz', '-B', folder, '-G', 'Ninja', '-DCMAKE_CXX_COMPILER=clang++']);
  run(['cmake', '--build', folder]);
}

/** The project's own model files, less their comments, where a change would teach nothing. */
function gatherSeeds() {
  const seeds = join(folder, 'seeds');
  mkdirSync(seeds, { recursive: true });
  for (const top of ['models', 'tests']) {
    for (const path of readdirSync(join(root, top), { recursive: true, encoding: 'utf8' })) {
      if (!path.endsWith('.mod')) continue;
      const text = readFileSync(join(root, top, path), 'latin1');
      const bare = text.replace(/^\s*(\/\/|%)(?!.*--\+).*\n/gm, '').replace(/^\s+/gm, '');
      if (bare.length < longest)
        writeFileSync(join(seeds, path.replace(/\W/g, '_')), bare, 'latin1');
    }
  }
  return seeds;
}

/** @type {(target: string, seconds: string) => boolean} */
function fuzz(target, seconds) {
  const corpus = join(folder, `${target}-corpus`);
  mkdirSync(corpus, { recursive: true });
  say(`fuzzing ${target} for ${seconds} seconds`);
  return succeeds([
    join(folder, target),
    corpus,
    gatherSeeds(),
    '-dict=tests/fuzz/model.dict',
    `-artifact_prefix=${folder}/${target}-`,
    `-max_total_time=${seconds}`,
    `-max_len=${longest}`,
    '-timeout=20',
    '-malloc_limit_mb=256',
    '-verbosity=0',
    '-print_funcs=0',
    '-print_final_stats=1',
  ]);
}

const { values, positionals } = parseArgs({
  options: { seconds: { type: 'string', default: '120' }, 'build-only': { type: 'boolean' } },
  allowPositionals: true,
});
if (positionals.some((name) => !targets.includes(name)))
  fail(`the targets are ${targets.join(' and ')}.`);
build();
for (const target of positionals.length > 0 ? positionals : targets) {
  if (!values['build-only'] && !fuzz(target, values.seconds))
    fail(`a fault was found. To repeat it, run build/fuzz/${target} on the file named above.`);
}
