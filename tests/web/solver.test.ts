import { expect, test } from 'vitest';
import { Solver } from '../../web/solver/solver.ts';

/** `behave` gets each request and the worker's number, and returns a reply or nothing. */
function solverWith(behave) {
  const workers = [];
  const createWorker = () => {
    const number = workers.length;
    const worker = {
      terminated: false,
      terminate: () => Object.assign(worker, { terminated: true }),
      postMessage: ({ run }) => {
        const data = run && behave(run, number);
        if (data) queueMicrotask(() => worker.onmessage({ data }));
      },
    };
    workers.push(worker);
    return worker;
  };
  return { workers, solver: new Solver({ load: async () => ({}), createWorker, patienceMs: 20 }) };
}

test('the newest request of each owner wins', async () => {
  const seen = [];
  const { solver } = solverWith(({ target }) => ({ result: seen.push(target) }));
  const [a, b] = [{}, {}];
  const outcomes = await Promise.all(
    [
      ['a1', a],
      ['a2', a],
      ['b1', b],
      ['a3', a],
    ].map(([target, owner]) => solver.solve({ target }, owner)),
  );
  expect(seen).toEqual(['a1', 'a3', 'b1']);
  expect(outcomes[1]).toBeUndefined();
});

test('a crashed worker is replaced, and the request still answered', async () => {
  const { solver, workers } = solverWith((_, number) =>
    number === 0 ? { crashed: 'running' } : { result: 1 },
  );
  expect(await solver.solve({ target: 'a' })).toEqual({ result: 1 });
  expect(workers.map(({ terminated }) => terminated)).toEqual([true, false]);
});

test('a request that always crashes or hangs fails alone', async () => {
  const replies = { crash: { crashed: 'running' }, hang: undefined, fine: { result: 1 } };
  const { solver } = solverWith(({ target }) => replies[target]);
  const [crash, hang, fine] = await Promise.all(
    Object.keys(replies).map((target) => solver.solve({ target })),
  );
  expect(crash.error.message).toMatch(/stopped unexpectedly/);
  expect(hang.error.message).toMatch(/too long/);
  expect(fine).toEqual({ result: 1 });
});

test('stopping ends a request in mid-solve, and the next gets a new worker', async () => {
  const workers = [];
  const createWorker = () => {
    const postMessage = ({ task }) => {
      if (task === 'study') queueMicrotask(() => solver.stop(owner));
      if (task === 'sweep') worker.onmessage({ data: { result: [] } });
    };
    const worker = { postMessage, terminate: () => workers.push('ended') };
    workers.push('started');
    return worker;
  };
  const [solver, owner] = [new Solver({ load: async () => ({}), createWorker }), {}];
  const outcomes = [solver.perform('study', {}, owner), solver.perform('sweep', {}, {})];
  expect(await Promise.all(outcomes)).toEqual([undefined, { result: [] }]);
  expect(workers).toEqual(['started', 'ended', 'started']);
});
