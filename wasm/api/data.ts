/** Finds the series that an experiment asks for, among the built-in ones and any data pack. */
import type { Choice, Experiment } from './description.ts';
import type { DataLibrary } from './run.ts';

/** By the names that the experiment uses. A need whose key ends in a slash gives NAME/MEMBER for each match. */
export function dataFor(experiment: Experiment, library: DataLibrary): DataLibrary {
  const entries = experiment.data.flatMap(({ name, key }) =>
    Object.entries(library).flatMap(([candidate, series]) => {
      if (candidate === key) return [[name, series] as const];
      return key.endsWith('/') && candidate.startsWith(key)
        ? [[`${name}/${candidate.slice(key.length)}`, series] as const]
        : [];
    }),
  );
  return Object.fromEntries(entries);
}

/** A pack's series have keys of the form FILE/COLUMN or FILE/COLUMN/COUNTRY; built-in ones have no slash. */
export function isPackKey(key: string): boolean {
  return key.includes('/');
}

export function isAvailable({ needs }: Choice, data: object): boolean {
  return needs.every((name) => Object.hasOwn(data, name));
}
