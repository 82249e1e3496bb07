// Measurements that need a core that has done nothing yet.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { cpuTimeOf, median } from './timing.mjs';

/** @import { Lab, RunRequest } from '../../wasm/api/node.ts' */
/** @typedef {{ milliseconds: number, megabytes: number, values: Record<string, number> }} FirstRun */

const thisFile = fileURLToPath(import.meta.url);

/** @returns {Promise<Lab>} */
export async function loadBuiltLab() {
  const { loadLab } = await import(new URL('../../dist/node/index.js', import.meta.url).href);
  return loadLab();
}

/**
 * @typedef {object} CoreExports
 * @property {WebAssembly.Memory} memory
 * @property {(bytes: number) => number} malloc
 * @property {(address: number) => void} free
 */

/** A new lab and its core's exports. The API keeps those to itself, so they are caught as it loads. */
export async function loadWatchedLab() {
  const { instantiate } = WebAssembly;
  /** @type {CoreExports[]} */
  const cores = [];
  const watching = async (/** @type {unknown[]} */ ...args) => {
    const made = await Reflect.apply(instantiate, WebAssembly, args);
    // Node's own modules may be loading too.
    if (made.instance?.exports.malloc) cores.push(made.instance.exports);
    return made;
  };
  Object.assign(WebAssembly, { instantiate: watching });
  const lab = await loadBuiltLab().finally(() => Object.assign(WebAssembly, { instantiate }));
  const [core] = cores;
  if (!core) throw new Error('The core was not seen loading.');
  return { lab, core };
}

/**
 * The first run of a new process, with Node's usual settings: its time includes compiling the
 * model and optimising the WebAssembly. The median of three, and the largest peak of memory.
 * @param {RunRequest} request
 * @returns {FirstRun}
 */
export function firstRun(request) {
  const runs = Array.from({ length: 3 }, () => {
    const args = [thisFile, JSON.stringify(request)];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
    if (status !== 0) throw new Error(`${request.target} failed:\n${stderr}`);
    return /** @type {FirstRun} */ (JSON.parse(stdout));
  });
  return {
    milliseconds: median(runs.map((run) => run.milliseconds)),
    megabytes: Math.max(...runs.map((run) => run.megabytes)),
    values: runs[0]?.values ?? {},
  };
}

/**
 * How far up its heap a new core has to go for this work. That is the same on every run, which the
 * size of the process is not.
 * @param {(lab: Lab) => unknown} work
 */
export async function heapMegabytes(work) {
  const {
    lab,
    core: { memory },
  } = await loadWatchedLab();
  const top = () => 4 * new Uint32Array(memory.buffer).findLastIndex((word) => word !== 0);
  const before = top();
  work(lab);
  return (top() - before) / 1e6;
}

export const peakMegabytes = () => (process.resourceUsage().maxRSS * 1024) / 1e6;

if (process.argv[1] === thisFile) {
  const lab = await loadBuiltLab();
  let values = {};
  const milliseconds = cpuTimeOf(() => {
    values = lab.run(JSON.parse(process.argv[2] ?? '')).values;
  });
  console.log(JSON.stringify({ milliseconds, megabytes: peakMegabytes(), values }));
}
