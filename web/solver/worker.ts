import { BallastError } from '../../wasm/api/error.ts';
import { Lab } from '../../wasm/api/lab.ts';
import type { FromWorker, Question, ToWorker } from './protocol.ts';

let starting: Promise<Lab | undefined> | undefined;

async function answer(question: Question): Promise<FromWorker> {
  const lab = await starting;
  if (!lab) return { crashed: 'starting' };
  try {
    if ('run' in question) return { result: lab.run(question.run) };
    return { result: lab.files[question.task](question.input as never) };
  } catch (error) {
    if (!(error instanceof BallastError)) return { crashed: 'running' };
    return { error: { kind: error.kind, message: error.message } };
  }
}

self.onmessage = async ({ data }: MessageEvent<ToWorker>): Promise<void> => {
  if ('start' in data) starting = Lab.create(data.start).catch(() => undefined);
  else self.postMessage(await answer(data));
};
