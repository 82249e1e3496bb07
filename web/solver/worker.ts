import { BallastError } from '../../wasm/api/error.ts';
import { Lab } from '../../wasm/api/lab.ts';
import type { FromWorker, Question, Start, ToWorker } from './protocol.ts';
import { unpackCore } from './unpack-core.ts';

let starting: Promise<Lab | 'unpacking' | 'starting'> | undefined;

async function start({ packedCore, library }: Start): Promise<Lab | 'unpacking'> {
  const wasmBinary = await unpackCore(packedCore);
  return wasmBinary ? Lab.create({ wasmBinary, library }) : 'unpacking';
}

async function answer(question: Question): Promise<FromWorker> {
  const lab = await starting;
  if (!(lab instanceof Lab)) return { crashed: lab ?? 'starting' };
  try {
    if ('run' in question) return { result: lab.run(question.run) };
    return { result: lab.files[question.task](question.input as never) };
  } catch (error) {
    if (!(error instanceof BallastError)) return { crashed: 'running' };
    return { error: { kind: error.kind, message: error.message } };
  }
}

self.onmessage = async ({ data }: MessageEvent<ToWorker>): Promise<void> => {
  if ('start' in data) starting = start(data.start).catch(() => 'starting');
  else self.postMessage(await answer(data));
};
