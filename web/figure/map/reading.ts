/** A map in words and numbers: for the cursor, the spoken summary and the data table. */
import type { Experiment, Quantity } from '../../../wasm/api/description.ts';
import { formatSetting, formatValue, shown } from '../../text/numbers.ts';
import { text } from '../../text/strings.ts';
import { quantityOf, type Table } from '../scene.ts';
import type { Axis, Cell, Grid } from './grid.ts';

function along(axis: Axis, value: number): string {
  return axis.isChoice ? axis.nameOf(value) : `${axis.label} ${axis.nameOf(value)}`;
}

export function readCell(experiment: Experiment, grid: Grid, cell: Cell): string {
  const others = Object.entries(cell.also).map(([name, value]) => {
    const { label, unit } = quantityOf(experiment, name);
    return `${label} ${formatSetting(value, unit)}`;
  });
  const blank = grid.isPartial ? text.map.pending : text.map.missing;
  const value = cell.value === undefined ? blank : formatValue(cell.value, grid.quantity.unit);
  return `${[along(grid.x, cell.x), along(grid.y, cell.y), ...others].join(' · ')}: ${value}`;
}

export function summarise(experiment: Experiment, grid: Grid): string {
  const { x, y, cells, solved, best, quantity } = grid;
  const [low, high] = [solved[0], solved.at(-1)].map(
    (cell) => cell && formatValue(cell.value, quantity.unit),
  );
  const settings = [x, y].flatMap((axis) =>
    axis.setting === undefined ? [] : along(axis, axis.setting),
  );
  return [
    text.map.size(x.values.length, x.label, y.values.length, y.label),
    solved.length < cells.length && text.map.solved(solved.length, cells.length),
    low && high && text.map.span(low, high),
    best && text.map.bestAt(readCell(experiment, grid, best)),
    settings.length > 0 && text.map.currentAt(settings.join(' · ')),
    settings.length > 0 ? text.map.keysToChoose : text.map.keys,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Laid out as the map is. */
export function tableOf(
  { x, y, cells }: Grid,
  { label, unit }: Quantity,
  read: (cell: Cell) => number | undefined,
): Table {
  return {
    title: label,
    x: y.label,
    // A download has no captions, so each column says what it holds.
    columns: x.values.map((value) => ({
      label: `${label} (${along(x, value)})`,
      unit: unit.label,
    })),
    rows: y.values.map((value, row) => [
      y.isChoice ? y.nameOf(value) : value,
      ...cells
        .filter((cell) => cell.row === row)
        .map(read)
        .map((amount) => (amount === undefined ? null : shown(amount, unit))),
    ]),
  };
}
