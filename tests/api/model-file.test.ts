// Model files through the typed API and the command line. tests/dynare checks the numbers.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { decodeText } from '../../wasm/api/decode.ts';
import { loadLab, ModelFileError, packageRoot } from '../../wasm/api/node.ts';
import { ballast } from '../support/cli.ts';

const lab = await loadLab();
const folder = mkdtempSync(join(tmpdir(), 'ballast-'));
afterAll(() => rmSync(folder, { recursive: true }));

function write(name: string, text: string): string {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}

const model = `@#ifndef SIZE
@#define SIZE = 2
@#endif
var x; varexo e; parameters rho;
rho = 0.5;
model; x = rho*x(-1) + e; end;
shocks; var e; stderr @{SIZE}; end;
`;
const solved = `${model}stoch_simul(order=1, irf=3);\n`;
const close = (values: number[]) => values.map((value) => expect.closeTo(value, 12));

describe('the typed API', () => {
  test('names every number of a run', () => {
    expect(lab.runFile({ source: solved, set: { rho: 0.6 }, define: { SIZE: 4 } })).toMatchObject({
      runs: [
        {
          command: 'stoch_simul',
          parameters: { rho: 0.6 },
          steadyState: { x: 0 },
          irfs: { e: { x: close([4, 2.4, 1.44]) } },
          moments: {
            variance: { x: expect.closeTo(25, 12) },
            varianceDecomposition: { x: { e: 100 } },
          },
        },
      ],
      warnings: [],
    });
  });

  test('a compiled model re-solves, and one solve leaves no trace on the next', () => {
    const compiled = lab.compileFile({
      source: `${model}shocks; var e; periods 1; values 1; end; simul(periods=2);`,
    });
    expect(compiled.solveFirstOrder({ rho: 2 })).toMatchObject({
      verdict: 'no-stable-solution',
      impact: {},
    });
    expect(compiled.solvePath({ rho: 0.25 }).paths.x).toEqual([1, 0.25]);
    expect(compiled.solvePath().paths.x).toEqual([1, 0.5]);
    expect(() => compiled.solvePath({ rho: Number.NaN })).toThrow(ModelFileError);
    compiled.dispose();
  });

  test('the deepest nesting allowed fits the stack, and deeper is an error', () => {
    const nested = (depth: number) => {
      const inside = `var x; model; x = ${'1+1*abs('.repeat(depth)}0${')'.repeat(depth)}; end; steady;`;
      return lab.runFile({ source: `${'if 1\n'.repeat(200)}${inside}\n${'end\n'.repeat(200)}` });
    };
    expect(nested(200).steadyState).toEqual({ x: 200 });
    expect(nested(201).error?.kind).toBe('limit');
  });

  test('bytes are decoded whatever their encoding', () => {
    const text = 'var x; // café – €';
    const windows = Buffer.from('var x; // caf\xe9 \x96 \x80', 'latin1');
    const marked = Buffer.from(`\ufeff${text}`, 'utf16le');
    for (const bytes of [
      Buffer.from(text),
      Buffer.from(`\ufeff${text}`),
      windows,
      marked,
      Buffer.from(marked).swap16(),
      marked.subarray(2),
    ]) {
      expect(decodeText(bytes)).toBe(text);
    }
  });
});

describe('ballast run FILE.mod', () => {
  test.for(['cca', 'bank-capital', 'capital-rules'])('runs the %s prototype unchanged', (name) => {
    const { status, stdout } = ballast(
      'run',
      join(packageRoot, 'tests/reference', name, 'prototype.mod'),
      '--json',
    );
    expect(status).toBe(0);
    expect(JSON.parse(stdout).runs).toHaveLength(1);
  });

  test('prints a report, or CSV, with --set and --define applied', () => {
    const path = write('plain.mod', solved);
    expect(ballast('run', path).stdout).toMatch(
      /Response to e.*\n +t=1 +t=2 +t=3\n +x +2 +1 +0.5\n/,
    );
    const { stdout } = ballast('run', path, '--csv', '--set', 'rho=0', '--define', 'SIZE=100');
    expect(stdout).toContain(
      'run,result,shock,variable,period,value\n1,steady_state,,x,,0\n1,irf,e,x,1,100\n',
    );
  });

  test('finds includes in and below the folder, but not above it', () => {
    write('project/parts/model.inc', solved);
    write('outside.inc', solved);
    expect(
      ballast(
        'run',
        write('project/a.mod', '@#define part = "model"\n@#include "parts/" + part + ".inc"'),
      ).status,
    ).toBe(0);
    const { status, stderr } = ballast('run', write('project/b.mod', '@#include "../outside.inc"'));
    expect(status).toBe(1);
    expect(stderr).toContain('not among the files supplied');
  });

  test('a failure exits with 1, after printing the runs before it', () => {
    const { status, stdout, stderr } = ballast(
      'run',
      write('later.mod', `${solved}estimation(datafile=d);`),
      '--json',
    );
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({
      runs: [{ line: 8 }],
      error: { kind: 'unsupported' },
    });
    expect(stderr).toContain('later.mod: line 9, column 1: estimation is not supported');
    expect(ballast('run', join(folder, 'absent.mod')).status).toBe(1);
  });

  test('a bad --set is wrong usage', () => {
    const path = write('plain.mod', solved);
    expect(ballast('run', path, '--set', 'rho=high').status).toBe(2);
    expect(ballast('run', path, '--set', 'roh=1')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("Did you mean 'rho'?"),
    });
  });

  test('says when Dynare would have read a steady-state file', () => {
    write('paired_steadystate.m', '');
    expect(ballast('run', write('paired.mod', solved)).stderr).toContain(
      'paired_steadystate.m is MATLAB code',
    );
  });
});
