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

/** @param {() => unknown} work */
export function cpuTimeOf(work) {
  const started = cpuNow();
  work();
  return cpuNow() - started;
}

/** @param {number[]} numbers */
export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)] ?? Number.NaN;
}

/**
 * How many times longer `large` takes than `small`, which has a tenth of its size. Each round times
 * one large run between two sets of five small ones, so that both meet the machine in the same
 * state and make as much garbage. The answer is the median round's.
 * @param {() => unknown} small
 * @param {() => unknown} large
 */
export function growthInTime(small, large) {
  const fiveSmall = () =>
    cpuTimeOf(() => {
      for (let i = 0; i < 5; i += 1) small();
    });
  const rounds = Array.from({ length: 25 }, () => {
    const [before, middle, after] = [fiveSmall(), cpuTimeOf(large), fiveSmall()];
    return (10 * middle) / (before + after);
  });
  return median(rounds.slice(4));
}
