/** Finds and changes a parameter's assignment in a file's text, leaving all else as it was typed. */
import type { Settings } from '../../wasm/api/run.ts';

export interface Change {
  from: number;
  to: number;
  insert: string;
}

/** The same length, with comments, strings and the model block blanked out. */
function statementsIn(source: string): string {
  const blank = (part: string): string => part.replace(/[^\n]/g, ' ');
  return source
    .replace(/\/\*.*?(\*\/|$)|(\/\/|%|@#)[^\n]*|'[^'\n]*'|"[^"\n]*"/gs, blank)
    .replace(/\bmodel\s*(\([^)]*\))?\s*;.*?(\bend\s*;|$)/gs, blank);
}

/** Where the value of each `name = value;` lies. */
export function assignmentsIn(source: string): Map<string, Omit<Change, 'insert'>[]> {
  const found = new Map<string, Omit<Change, 'insert'>[]>();
  const pattern = /(?<=^|;)([ \t]*([A-Za-z_]\w*)[ \t]*=(?!=)[ \t]*)([^;\n]+);/gm;
  for (const { index, 1: head = '', 2: name = '', 3: value = '' } of statementsIn(source).matchAll(
    pattern,
  )) {
    const from = index + head.length;
    const places = found.get(name) ?? [];
    places.push({ from, to: from + value.trimEnd().length });
    found.set(name, places);
  }
  return found;
}

/** What is written for each of `names`, in all the files. It differs once one of them is edited. */
export function writtenValues(sources: readonly string[], names: readonly string[]): string[] {
  if (names.length === 0) return [];
  const files = sources.map((source) => ({ source, found: assignmentsIn(source) }));
  return names.map((name) =>
    files
      .flatMap(({ source, found }) =>
        (found.get(name) ?? []).map(({ from, to }) => source.slice(from, to)),
      )
      .join(';'),
  );
}

/** `left` holds the settings that are not assigned exactly once. */
export function assign(source: string, settings: Settings): { changes: Change[]; left: Settings } {
  const found = assignmentsIn(source);
  const changes: Change[] = [];
  const left: Settings = {};
  for (const [name, value] of Object.entries(settings)) {
    const [place, another] = found.get(name) ?? [];
    if (place && !another) changes.push({ ...place, insert: String(value) });
    else left[name] = value;
  }
  return { changes, left };
}

export function applyChanges(source: string, changes: readonly Change[]): string {
  return changes
    .toSorted((a, b) => b.from - a.from)
    .reduce((text, { from, to, insert }) => text.slice(0, from) + insert + text.slice(to), source);
}
