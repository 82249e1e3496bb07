import type { ByName, FileResult } from './file-run.ts';
import type { RunResult } from './run.ts';

export type Cell = string | number | null;

function writeCell(cell: Cell): string {
  if (typeof cell !== 'string') return cell === null ? '' : String(cell);
  // A spreadsheet would run text that starts like a formula.
  const text = /^[=+\-@\t\r]/.test(cell) ? `'${cell}` : cell;
  return /[",;\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function toCsv(rows: readonly (readonly Cell[])[]): string {
  return rows.map((row) => `${row.map(writeCell).join(',')}\n`).join('');
}

/** One row for each value and for each point of a series, since series need not share an axis. */
export function resultToCsv({ values, series }: RunResult): string {
  const rows = [
    ['name', 'x', 'value', 'z'],
    ...Object.entries(values).map(([name, value]) => [name, null, value, null]),
    ...Object.entries(series).flatMap(([name, { x, y, z }]) =>
      y.map((value, i) => [name, x[i] ?? null, value, z?.[i] ?? null]),
    ),
  ];
  const hasMap = Object.values(series).some(({ z }) => z);
  return toCsv(hasMap ? rows : rows.map((row) => row.slice(0, -1)));
}

/** One row for each number: steady states, responses, paths and simulations. Runs count from 1. */
export function fileResultToCsv({ runs }: FileResult): string {
  const parts = [toCsv([['run', 'result', 'shock', 'variable', 'period', 'value']])];
  for (const [index, run] of runs.entries()) {
    const addSeries = (result: string, shock: Cell, series: ByName<number[]> = {}) => {
      for (const [name, values] of Object.entries(series)) {
        parts.push(toCsv(values.map((value, t) => [index + 1, result, shock, name, t + 1, value])));
      }
    };
    parts.push(
      toCsv(
        Object.entries(run.steadyState).map(([name, value]) => [
          index + 1,
          'steady_state',
          null,
          name,
          null,
          value,
        ]),
      ),
    );
    if (run.command === 'stoch_simul') {
      for (const [shock, series] of Object.entries(run.irfs)) addSeries('irf', shock, series);
      addSeries('simulation', null, run.simulation);
    } else {
      addSeries('path', null, run.paths);
    }
  }
  return parts.join('');
}
