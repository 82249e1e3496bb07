// Runs the command line on one file, in a process that the system stops if it passes a cap.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const cli = join(import.meta.dirname, '../../dist/node/cli.js');

const reportUsage = `import { writeSync } from 'node:fs';
process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

/**
 * @typedef {{ seconds: number, megabytes: number }} Cost CPU time, and memory at its peak.
 * @typedef {Cost & { status: number | null, output: string, message: string }} Outcome
 */

/**
 * @param {string} name A name that ends in .mod is run, and any other is read as data.
 * @param {string | Uint8Array} content
 * @param {Cost} cap
 * @returns {Outcome}
 */
export function runCapped(name, content, cap) {
  const folder = mkdtempSync(join(tmpdir(), 'ballast-limits-'));
  try {
    writeFileSync(join(folder, name), content);
    const caps = `ulimit -t ${cap.seconds}; ulimit -d ${1024 * cap.megabytes}; exec "$@"`;
    const preload = `--import=data:text/javascript,${encodeURIComponent(reportUsage)}`;
    const command = [cli, name.endsWith('.mod') ? 'run' : 'data', name, '--json'];
    const { status, output } = spawnSync(
      'sh',
      ['-c', caps, 'sh', process.execPath, preload, ...command],
      {
        cwd: folder,
        encoding: 'utf8',
        maxBuffer: 2 ** 29,
        stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
      },
    );
    const usage = JSON.parse(output[3] || '{}');
    return {
      status,
      output: output[1] ?? '',
      message: output[2] ?? '',
      seconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
      megabytes: usage.maxRSS / 1024,
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
