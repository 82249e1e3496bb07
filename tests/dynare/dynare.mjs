// Runs Debian's Dynare under Octave, in a scratch folder.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const dynareFolder = process.env.DYNARE_MATLAB ?? '/usr/lib/dynare/matlab';
const helpersFolder = join(import.meta.dirname, 'octave');
const timeLimitMs = 15 * 60 * 1000;

export const installHint = 'Install it with: apt-get install dynare octave';

/** Dynare's version, or undefined where it or Octave is not installed. */
export function dynareVersion() {
  const versionFile = join(dynareFolder, 'dynare_version.m');
  if (!existsSync(versionFile) || spawnSync('octave-cli', ['--version']).error) return undefined;
  return readFileSync(versionFile, 'utf8').match(/= '(.+)'/)?.[1];
}

/**
 * @param {string} folder
 * @param {string} command
 * @param {string[]} args
 */
function execute(folder, command, args) {
  const { status, error, stdout, stderr } = spawnSync(command, args, {
    cwd: folder,
    encoding: 'utf8',
    timeout: timeLimitMs,
    maxBuffer: 2 ** 28,
    env: { ...process.env, OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1' },
  });
  if (status !== 0) {
    throw new Error(`${command} failed:\n${error ?? `${stdout}${stderr}`.slice(-1500)}`);
  }
}

/**
 * Translates a model to Dynare's driver script, runs that, and returns whatever the script passed
 * to `record_run`.
 * @param {object} job
 * @param {Uint8Array | string} job.source
 * @param {Record<string, string>} [job.files] Further files for the folder, by relative path.
 * @param {Record<string, string>} [job.define] Macro variables.
 * @param {(driver: string) => string} [job.editDriver]
 * @returns {unknown[]}
 */
export function runDynare({ source, files = {}, define = {}, editDriver = (driver) => driver }) {
  const folder = mkdtempSync(join(tmpdir(), 'ballast-dynare-'));
  try {
    for (const [path, text] of Object.entries({ ...files, 'economy.mod': source })) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    const macros = Object.entries(define).map(([name, value]) => `-D${name}=${value}`);
    execute(folder, 'dynare-preprocessor', ['economy.mod', 'nolog', 'nograph', ...macros]);
    const driver = join(folder, '+economy', 'driver.m');
    writeFileSync(driver, editDriver(readFileSync(driver, 'latin1')), 'latin1');
    const paths = ['--path', dynareFolder, '--path', helpersFolder];
    const script = 'warning off; save_default_options -mat; dynare_config; economy.driver';
    execute(folder, 'octave-cli', ['--norc', ...paths, '--eval', script]);
    const lines = readFileSync(join(folder, 'runs.jsonl'), 'utf8').trim().split('\n');
    return lines.map((line) => JSON.parse(line));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
