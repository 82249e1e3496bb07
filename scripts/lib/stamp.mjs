// Skips a step whose inputs have not changed since it last succeeded.
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from './shell.mjs';

/**
 * @param {string} path A file or folder, from the project's root.
 * @returns {string[]}
 */
export function filesUnder(path) {
  if (!existsSync(join(root, path))) return [];
  if (!statSync(join(root, path)).isDirectory()) return [path];
  return readdirSync(join(root, path))
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

/**
 * @param {string[]} paths
 * @returns {string}
 */
export function fingerprint(paths) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap(filesUnder))
    hash.update(file).update(readFileSync(join(root, file)));
  return hash.digest('hex');
}

/**
 * @param {{ inputs: string[], stamp: string }} step Keep the stamp among the step's outputs, so that removing them reruns it.
 * @param {() => void} action
 */
export function whenChanged({ inputs, stamp }, action) {
  const file = join(root, stamp);
  const current = fingerprint(inputs);
  if (existsSync(file) && readFileSync(file, 'utf8') === current) return;
  rmSync(file, { force: true });
  action();
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, current);
}
