/** The module that Emscripten builds from wasm/bind. */
import type { Model } from './description.ts';
import type { Failure } from './error.ts';
import type { DatedSeries, RunResult, Settings } from './run.ts';

export interface Core {
  describeModels(): Model[];
  runExperiment(
    target: string,
    settings: Settings,
    data: Record<string, DatedSeries>,
  ): RunResult | { error: Failure };
}

export default function createCore(options: { wasmBinary: Uint8Array }): Promise<Core>;
