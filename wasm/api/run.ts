/** What goes into an experiment, and what comes out. All of it is plain data. */

import type { ShownFile } from './file-run.ts';

export type Settings = Record<string, number>;

/** Oldest first. Dates are written 2008, 2008Q3, 2008-09 or 2008-09-15. */
export interface DatedSeries {
  dates: string[];
  values: number[];
}

export interface PublishedSeries extends DatedSeries {
  title: string;
  credit: string;
}

export type DataLibrary = Record<string, PublishedSeries>;

export interface RunRequest {
  /** MODEL/EXPERIMENT, such as `cca/merton`. */
  target: string;
  set?: Settings;
  /** A model file to run in place of the target. */
  file?: ShownFile | undefined;
  /** The caller's own series, by the names that the experiment lists. */
  data?: Record<string, DatedSeries & { credit?: string }>;
  /** Lets a long job return early. Repeat the request until the result has no `progress`. */
  partial?: boolean;
}

export interface Series {
  /** Numbers, or dates or category names. */
  x: number[] | string[];
  y: number[];
  /** For a map: the value at each (x, y). */
  z?: number[];
  /** A name for each point of a scatter. */
  labels?: string[];
}

export interface RunResult {
  /** Null where a value does not exist, as with the leverage of an insolvent bank. */
  values: Record<string, number | null>;
  series: Record<string, Series>;
  warnings: string[];
  /** Which case holds, or what the data are. */
  notes?: string[];
  /** From 0 to below 1, in a partial result. */
  progress?: number;
  /** The publishers of any data that was used. */
  credits?: string[];
}
