// CPU time, which other work on the machine disturbs less than it does the clock.

const batches = 5;
const batchMilliseconds = 300;

function cpuNow() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/**
 * The mean time of one solve in the fastest of several batches, after one to warm up. A batch takes
 * the solves in turn, so that none can reuse the answer before it.
 * @param {(() => unknown)[]} solves
 */
export function cpuMilliseconds(solves) {
  const timeBatch = () => {
    const started = cpuNow();
    let count = 0;
    while (cpuNow() - started < batchMilliseconds) {
      for (const solve of solves) solve();
      count += solves.length;
    }
    return (cpuNow() - started) / count;
  };
  timeBatch();
  return Math.min(...Array.from({ length: batches }, timeBatch));
}
