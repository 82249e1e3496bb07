// The project's C++ files, and clang-tidy over them.
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join, normalize } from 'node:path';
import { promisify } from 'node:util';
import { fail, root } from './shell.mjs';
import { filesUnder, fingerprint } from './stamp.mjs';

const execute = promisify(execFile);
const scratch = join(root, 'build/tidy');

/** @returns {string[]} */
export function cppFiles() {
  return ['models', 'wasm', 'tests'].flatMap(filesUnder).filter((file) => /\.[ch]pp$/.test(file));
}

/**
 * @param {string} file
 * @returns {string[]} Its includes, with their quotes or brackets.
 */
function includesOf(file) {
  return readFileSync(join(root, file), 'utf8').match(/(?<=^#include )\S+/gm) ?? [];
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
  for (const name of includesOf(file).filter((include) => include.startsWith('"'))) {
    for (const folder of [dirname(file), 'models', 'tests/core'])
      withHeaders(normalize(join(folder, name.slice(1, -1))), seen);
  }
  return seen;
}

/**
 * @param {string} file
 * @returns {string} Exists once this version of the file has passed.
 */
function passMark(file) {
  return join(scratch, fingerprint(['.clang-tidy', ...withHeaders(file)]));
}

/**
 * @param {string} file
 * @returns {Promise<string[]>} The flags that its build gives it.
 */
async function flagsOf(file) {
  const isBinding = file.startsWith('wasm');
  const database = readFileSync(
    join(root, isBinding ? 'build/wasm' : 'build/native', 'compile_commands.json'),
    'utf8',
  );
  /** @type {{ command: string }[]} */
  const entries = JSON.parse(database);
  const target = isBinding ? 'core' : file.startsWith('tests') ? 'core_tests' : 'ballast_models';
  const command = entries.find((entry) => entry.command.includes(`/${target}.dir/`))?.command ?? '';
  const own = command.matchAll(/ (-I|-isystem|-D|-std=|-m|-f) ?((?:"[^"]*"|\\.|[^\s"])+)/g);
  const flags = [...own].map(([, flag, value = '']) => flag + value.replace(/\\(.)|"/g, '$1'));
  return isBinding
    ? [...(await execute('em++', ['--cflags'])).stdout.trim().split(/\s+/), ...flags]
    : flags;
}

/**
 * @param {string} file
 * @returns {boolean} Whether it is a test that opens no namespace of the core's.
 */
function isGlobalTest(file) {
  return (
    file.endsWith('_test.cpp') &&
    !/^namespace ballast/m.test(readFileSync(join(root, file), 'utf8'))
  );
}

/**
 * Test files in the global namespace each get one of their own.
 * @param {string[]} files
 * @returns {string}
 */
function joined(files) {
  const include = (/** @type {string} */ file) => `#include "${join(root, file)}"  // NOLINT`;
  if (!files.every(isGlobalTest)) return files.map(include).join('\n');
  const headers = new Set(files.flatMap(includesOf).map((name) => `#include ${name}`));
  return [...headers, ...files.map((file, i) => `namespace file${i} {\n${include(file)}\n}`)].join(
    '\n',
  );
}

/**
 * Nearly all of clang-tidy's time goes on library headers, so files are checked together. If they
 * fail together, as when two use one private name, they are halved until each stands alone.
 * @param {string[]} files
 * @returns {Promise<number>} How many have faults.
 */
async function countFaulty(files) {
  const [first = ''] = files;
  const target = files.length === 1 ? first : `${passMark(first)}.cpp`;
  if (files.length > 1) writeFileSync(target, joined(files));
  const flags = [
    ...(await flagsOf(first)),
    ...new Set(files.map((file) => `-iquote${dirname(file)}`)),
  ];
  try {
    await execute('clang-tidy', ['--quiet', target, '--', ...flags], {
      cwd: root,
      maxBuffer: 2 ** 26,
    });
  } catch (error) {
    const half = Math.ceil(files.length / 2);
    if (files.length > 1)
      return (await countFaulty(files.slice(0, half))) + (await countFaulty(files.slice(half)));
    console.error(/** @type {{ stdout?: string }} */ (error).stdout || String(error));
    return 1;
  }
  for (const file of files) writeFileSync(passMark(file), '');
  return 0;
}

/**
 * @param {string} file
 * @returns {string} The same for files that can be checked together.
 */
function groupOf(file) {
  if (isGlobalTest(file)) return 'global tests';
  // Each fuzzer defines the one entry point.
  if (file.startsWith('tests/fuzz')) return file;
  if (file.endsWith('_test.cpp')) return 'tests';
  return ['models/engine', 'models'].find((folder) => file.startsWith(folder)) ?? dirname(file);
}

/** Needs both builds configured. A file that passed is not checked again until it or a header changes. */
export async function tidyCpp() {
  mkdirSync(scratch, { recursive: true });
  /** @type {Map<string, string[]>} */
  const groups = new Map();
  for (const file of cppFiles().filter(
    (name) => name.endsWith('.cpp') && !existsSync(passMark(name)),
  )) {
    const group = groupOf(file);
    groups.set(group, [...(groups.get(group) ?? []), file]);
  }
  const queue = [...groups.values()].sort((a, b) => a.length - b.length);
  let faulty = 0;
  const work = async () => {
    for (let files = queue.pop(); files; files = queue.pop()) {
      const count = await countFaulty(files);
      faulty += count;
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  if (faulty > 0) fail(`clang-tidy found faults in ${faulty} files.`);
}
