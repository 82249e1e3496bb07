/** Messages between the page and its worker. */
import type { Failure } from '../../wasm/api/error.ts';
import type { LabOptions } from '../../wasm/api/lab.ts';
import type { RunRequest, RunResult } from '../../wasm/api/run.ts';

export type ToWorker = { start: LabOptions } | { run: RunRequest };

export type Outcome = { result: RunResult } | { error: Failure };

/** After `crashed` the worker's memory cannot be trusted. */
export type FromWorker = Outcome | { crashed: 'starting' | 'running' };
