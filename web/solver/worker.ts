import { BallastError } from '../../wasm/api/error.ts';
import { Lab } from '../../wasm/api/lab.ts';
import type { RunRequest } from '../../wasm/api/run.ts';
import type { FromWorker, ToWorker } from './protocol.ts';

let starting: Promise<Lab | undefined> | undefined;

async function answer(request: RunRequest): Promise<FromWorker> {
  const lab = await starting;
  if (!lab) return { crashed: 'starting' };
  try {
    return { result: lab.run(request) };
  } catch (error) {
    if (!(error instanceof BallastError)) return { crashed: 'running' };
    return { error: { kind: error.kind, message: error.message } };
  }
}

self.onmessage = async ({ data }: MessageEvent<ToWorker>): Promise<void> => {
  if ('start' in data) starting = Lab.create(data.start).catch(() => undefined);
  else self.postMessage(await answer(data.run));
};
