/** The bundler's output in dist/web, which every export starts from. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../../wasm/api/node.ts';
import { scriptJson } from '../site/markup.ts';
import type { Assets } from '../site/shell.ts';

/** By path, with forward slashes. */
export type Files = Map<string, Uint8Array | string>;

const folder = join(packageRoot, 'dist/web');

export function readBundle(path: string): string {
  return readFileSync(join(folder, path), 'utf8');
}

/** Gives a classic script a value that only the site's builder knows. */
export function withConstant(script: string, name: string, value: unknown): string {
  return `(function (${name}) {\n${script}\n})(${scriptJson(value)});\n`;
}

export function pageAssets(): { files: Files; assets: Assets } {
  const paths = readdirSync(join(folder, 'pages/assets')).map((name) => `assets/${name}`);
  const matching = (pattern: RegExp): string[] => paths.filter((path) => pattern.test(path));
  const files: Files = new Map(
    paths.map((path) => [path, readFileSync(join(folder, 'pages', path))]),
  );
  files.set('licences.md', readBundle('pages/licences.md'));
  return {
    files,
    assets: {
      script: matching(/\/page-.*\.js$/)[0] ?? '',
      styles: matching(/\/page-.*\.css$/),
      wasm: matching(/\.wasm$/)[0] ?? '',
    },
  };
}
