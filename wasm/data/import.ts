/** Reads the dated series in a file as FRED, the BIS, the World Bank, the OECD or a spreadsheet wrote it. */
import { BallastError } from '../api/error.ts';
import { frequencyOf, holeBetween, precisionOf, settleDates, writeDate } from './calendar.ts';
import type { CellDate } from './dates.ts';
import { findFields } from './fields.ts';
import { type Grid, readGrids } from './grid.ts';
import { findLayout, type Layout } from './layout.ts';
import { isMissing, looksNumeric, MarkFinder, readNumber } from './numbers.ts';
import {
  AmbiguousData,
  type Answers,
  badData,
  type DataFile,
  type ImportedSeries,
  type Reading,
} from './reading.ts';

interface Observation {
  date: CellDate;
  value: number | undefined;
  line: number;
}

const mostWarnings = 20;

function assemble(
  name: string,
  observations: readonly Observation[],
  layout: Layout,
  warnings: string[],
): ImportedSeries {
  const present = observations.filter(({ value }) => value !== undefined);
  // Two values say little about the spacing, so the blank lines then count too.
  const frequency = frequencyOf(
    (present.length > 2 ? present : observations).map(({ date }) => date),
  );
  const ordered = present
    .map((item) => ({ ...item, written: writeDate(item.date, frequency) }))
    .sort((a, b) => (a.written < b.written ? -1 : +(a.written > b.written)));

  const series: ImportedSeries = { name, frequency, dates: [], values: [] };
  ordered.forEach(({ date, written, value = 0, line }, i) => {
    const previous = ordered[i - 1];
    if (previous?.written === written) {
      const places = `${layout.placeOf(previous.line)} and ${layout.placeOf(line)}`;
      if (previous.value !== value)
        throw badData(`"${name}" has two different values for ${written}, in ${places}.`);
      warnings.push(`"${name}" repeats ${written} in ${places}. It was read once.`);
      return;
    }
    const missing =
      previous && !series.hole ? holeBetween(previous.date, date, frequency) : undefined;
    if (missing) {
      const blank = observations.find((other) => writeDate(other.date, frequency) === missing);
      series.hole = `${missing} (${blank ? layout.placeOf(blank.line) : `next to ${layout.placeOf(line)}`})`;
    }
    series.dates.push(written);
    series.values.push(value);
  });
  if (series.hole) warnings.push(`"${name}" has no value for ${series.hole}.`);
  return series;
}

/** Among the data, a line with numbers and no date would lose them unseen. Below the data it is a note or a total. */
function checkUndatedLines(
  layout: Layout,
  dated: readonly number[],
  fields: readonly number[],
  warnings: string[],
): void {
  layout.lines.forEach((line, i) => {
    const cell = line[layout.dateFields[0] ?? 0] ?? '';
    const isAbove = i < (dated[0] ?? 0) - (/^\d{4}/.test(String(cell)) ? 1 : 0);
    if (layout.dates[i] || isAbove || !fields.some((field) => looksNumeric(line[field]))) return;
    const fault = `There are numbers in ${layout.placeOf(i)}, but ${cell === '' ? 'no date' : `"${cell}" is not a date`}.`;
    if (i < (dated.at(-1) ?? 0)) throw badData(fault);
    warnings.push(`${fault} They were left out.`);
  });
}

function readSheet(grid: Grid, answers: Answers, warnings: string[]): ImportedSeries[] {
  const layout = findLayout(grid, warnings);
  if (!layout) return [];
  const { lines } = layout;
  // A title such as "2024" or a date of download has nothing beside it, and nothing above it that has.
  const hasNumber = (i: number): boolean =>
    (lines[i] ?? []).some(
      (cell, field) => !layout.dateFields.includes(field) && looksNumeric(cell),
    );
  const all = layout.dates.flatMap((date, i) => (date ? [i] : []));
  const start = all.findIndex((i) => hasNumber(i) || layout.dates[i + 1] !== undefined);
  const dated = all.slice(Math.max(start, 0));
  const { values, keys } = findFields(layout, dated, warnings);
  checkUndatedLines(
    layout,
    dated,
    values.map(({ index }) => index),
    warnings,
  );

  const dates = settleDates(
    dated.flatMap((i) => layout.dates[i] ?? []),
    answers,
    warnings,
  );
  const finder = new MarkFinder();
  for (const line of dated) {
    for (const { index } of values)
      finder.see(lines[line]?.[index], () => layout.placeOf(line, index));
  }
  const mark = finder.settle(grid.separator, answers);

  return values.flatMap(({ index, labels }) => {
    const groups = new Map<string, Map<string, Observation[]>>();
    dated.forEach((line, i) => {
      const [cell, date] = [lines[line]?.[index], dates[i] as CellDate];
      const value = readNumber(cell, mark);
      if (value === undefined && !isMissing(cell))
        warnings.push(
          `"${cell}" (${layout.placeOf(line, index)}) is not a number, and was read as missing.`,
        );
      const parts = [...keys.map((key) => String(lines[line]?.[key] ?? '')), ...labels].filter(
        (part) => part !== '',
      );
      const name = parts.join(' / ') || `Series ${index + 1 - layout.dateFields.length}`;
      // One column may hold a series by year, by quarter and by month.
      const byPrecision = groups.get(name) ?? new Map<string, Observation[]>();
      const observations = byPrecision.get(precisionOf(date)) ?? [];
      groups.set(name, byPrecision.set(precisionOf(date), observations));
      observations.push({ date, value, line });
    });
    return [...groups].flatMap(([name, byPrecision]) => {
      const filled = [...byPrecision].filter(([, observations]) =>
        observations.some(({ value }) => value !== undefined),
      );
      return filled.map(([precision, observations]) =>
        assemble(
          filled.length > 1 ? `${name} / ${precision}` : name,
          observations,
          layout,
          warnings,
        ),
      );
    });
  });
}

/** Throws a `BallastError` that names the cause and the place, or an `AmbiguousData` with a question. */
export async function importData(file: DataFile, answers: Answers = {}): Promise<Reading> {
  const warnings: string[] = [];
  const sheets: { name: string; series: ImportedSeries[] }[] = [];
  const faults: Error[] = [];
  for (const grid of await readGrids(file)) {
    try {
      sheets.push({ name: grid.name, series: readSheet(grid, answers, warnings) });
    } catch (error) {
      // A sheet of notes that cannot be read must not hide the data beside it.
      if (!(error instanceof BallastError) || error instanceof AmbiguousData) throw error;
      faults.push(grid.name ? badData(`In "${grid.name}": ${error.message}`) : error);
    }
  }

  const filled = sheets.filter(({ series }) => series.length > 0);
  if (filled.length === 0) {
    throw (
      faults[0] ??
      badData(
        'No dated numbers were found. A column or a row must hold dates such as 2008, 2008Q3, 2008-09 or 2008-09-15, with numbers beside them.',
      )
    );
  }
  const seen = new Map<string, number>();
  const series = filled.flatMap((sheet) =>
    sheet.series.map((one) => {
      const name = filled.length > 1 ? `${sheet.name} / ${one.name}` : one.name;
      const count = (seen.get(name) ?? 0) + 1;
      seen.set(name, count);
      return { ...one, name: count > 1 ? `${name} (${count})` : name };
    }),
  );
  const all = [...faults.map(({ message }) => message), ...warnings];
  const more =
    all.length > mostWarnings ? [`There are ${all.length - mostWarnings} more warnings.`] : [];
  return { series, warnings: [...all.slice(0, mostWarnings), ...more] };
}
