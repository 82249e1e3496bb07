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
  return toCsv([
    ['name', 'x', 'value'],
    ...Object.entries(values).map(([name, value]) => [name, null, value]),
    ...Object.entries(series).flatMap(([name, { x, y }]) =>
      y.map((value, i) => [name, x[i] ?? null, value]),
    ),
  ]);
}
