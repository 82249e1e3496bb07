import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { DataLibrary } from '../api/run.ts';
import { readPack } from './pack.ts';

export function readPackFolder(folder: string): DataLibrary {
  const names = readdirSync(folder).filter((name) => name.endsWith('.csv'));
  return readPack(names.map((name) => ({ name, bytes: readFileSync(join(folder, name)) })));
}
