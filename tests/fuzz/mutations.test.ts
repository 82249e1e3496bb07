/** A quick, seeded cousin of `npm run fuzz`, through the WebAssembly core that users run. */
import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadLab } from '../../wasm/api/node.ts';
import { inheritedNames, mangled, runs } from '../support/properties.ts';

const lab = await loadLab();
const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const words = [...read('model.dict').matchAll(/^"([^\\]*)"$/gm)].map(([, word]) => word);
const scraps = [...words, ...'0 -1 1e9 1e308 [] ; ( ) [ ] \' " é'.split(' ')];

test.for(readdirSync(new URL('seeds', import.meta.url)))(
  '%s runs, and once mangled gives finite results or an error with a place',
  (name) => {
    const sound = read(`seeds/${name}`);
    expect(lab.runFile({ source: sound }).error).toBeUndefined();
    const outcomes = new Set();
    const property = fc.property(mangled(sound, scraps), (source) => {
      const result = lab.runFile({ source });
      outcomes.add(result.error?.kind);
      if (result.error) expect(result.error.line, result.error.message).toBeGreaterThan(0);
      const numbers = result.runs.map(({ steadyState, irfs, paths }) => [
        steadyState,
        irfs ?? 0,
        paths ?? 0,
      ]);
      // JSON writes whatever is not finite as null.
      expect(JSON.stringify([result.steadyState ?? 0, numbers])).not.toContain('null');
    });
    fc.assert(property, runs(300));
    expect(outcomes.size).toBeGreaterThan(3);
  },
);

test.for(inheritedNames)('%s is a name like any other', (name) => {
  const [run] = lab.runFile({
    source: `var ${name}; varexo e; parameters p; model; ${name} = p + e; end; shocks; var e = 4; end; stoch_simul(irf=1);`,
    set: { p: 3 },
  }).runs;
  expect(Object.entries(run.steadyState)).toEqual([[name, 3]]);
  expect(Object.keys(run.irfs.e)).toEqual([name]);
  const source = `var x; parameters ${name}; model; x = ${name}*@{${name}}; end; steady;`;
  const given = { source, set: { [name]: 2 }, define: { [name]: '5' } };
  expect(lab.runFile(given).steadyState).toEqual({ x: 10 });
});
