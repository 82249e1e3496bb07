// clang-format and clang-tidy over the project's C++.
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join, normalize } from 'node:path';
import { promisify } from 'node:util';
import { fail, root } from './shell.mjs';
import { filesUnder, fingerprint } from './stamp.mjs';

const execute = promisify(execFile);

/** @returns {string[]} */
export function cppFiles() {
  return ['models', 'wasm', 'tests'].flatMap(filesUnder).filter((file) => /\.[ch]pp$/.test(file));
}

/**
 * A file and the project headers that it includes, directly or not.
 * @param {string} file
 * @param {Set<string>} seen
 * @returns {Set<string>}
 */
function withHeaders(file, seen = new Set()) {
  if (seen.has(file) || !existsSync(join(root, file))) return seen;
  seen.add(file);
  for (const [, name = ''] of readFileSync(join(root, file), 'utf8').matchAll(
    /^#include "(.+)"/gm,
  )) {
    for (const folder of [dirname(file), 'models', 'tests/core'])
      withHeaders(normalize(join(folder, name)), seen);
  }
  return seen;
}

/**
 * @param {string} file
 * @param {string[]} emscriptenFlags
 * @returns {Promise<boolean>}
 */
async function isTidy(file, emscriptenFlags) {
  const passed = join(root, 'build/tidy', fingerprint(['.clang-tidy', ...withHeaders(file)]));
  if (existsSync(passed)) return true;
  const how = file.startsWith('wasm')
    ? ['-p', 'build/wasm', ...emscriptenFlags.map((flag) => `--extra-arg=${flag}`)]
    : ['-p', 'build/native'];
  try {
    await execute('clang-tidy', ['--quiet', ...how, file], { cwd: root });
  } catch (error) {
    console.error(/** @type {{ stdout?: string }} */ (error).stdout || String(error));
    return false;
  }
  writeFileSync(passed, '');
  return true;
}

/** Needs both builds configured. A file that passed is not checked again until it or a header changes. */
export async function tidyCpp() {
  mkdirSync(join(root, 'build/tidy'), { recursive: true });
  const emscriptenFlags = (await execute('em++', ['--cflags'])).stdout.trim().split(/\s+/);
  const queue = cppFiles().filter((file) => file.endsWith('.cpp'));
  let failures = 0;
  const work = async () => {
    for (let file = queue.pop(); file; file = queue.pop()) {
      if (!(await isTidy(file, emscriptenFlags))) failures += 1;
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  if (failures > 0) fail(`clang-tidy found faults in ${failures} files.`);
}
