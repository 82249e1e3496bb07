/** What each field of a sheet is: a run of values, a label that tells series apart, or neither. */
import { parseDate } from './dates.ts';
import { dateHeading, type Layout } from './layout.ts';
import { isMissing, looksNumeric } from './numbers.ts';
import { badData } from './reading.ts';

export interface Fields {
  /** `labels` are the field's headings. */
  values: { index: number; labels: string[] }[];
  /** In a long table, the fields that say which series a line belongs to. */
  keys: number[];
}

const valueHeading = /^(obs[ _]?value|observation[ _]value|value|값|데이터)(:.*)?$/i;
/** Remarks on single observations, which must not split a series. */
const remarkHeading =
  /flag|status|footnote|^notes?$|comment|^obs_|confidential|^decimals$|pre.break|last.update/i;

/** The lines that head the fields: for a turned sheet all before the dates, else those just above them. */
function headingLines({ lines, dates, turned, dateFields }: Layout, first: number): number[] {
  const before = Array.from({ length: first }, (_, i) => i);
  // Labels may follow the dates as well.
  if (turned)
    return [...lines.keys()].filter(
      (i) => !dates[i] && (i < first || !lines[i]?.some(looksNumeric)),
    );
  const isHeading = (i: number): boolean =>
    (lines[i] ?? []).some((cell, field) => cell !== '' && field > 0 && !dateFields.includes(field));
  const last = before.findLastIndex(
    (i) => isHeading(i) || (lines[i] ?? []).filter((cell) => cell !== '').length > 1,
  );
  // Titles and notes stand apart, or are narrower than the table.
  const span = (i: number): number => (lines[i] ?? []).findLastIndex((cell) => cell !== '');
  const belongs = (i: number): boolean =>
    isHeading(i) &&
    !String(lines[i]?.[0]).startsWith('#') &&
    (span(i) === span(last) || span(i) > 1);
  return last < 0
    ? []
    : before.slice(before.findLastIndex((i) => i < last && !belongs(i)) + 1, last + 1);
}

function headingsOf(layout: Layout, first: number, width: number): string[][] {
  const lines = headingLines(layout, first).map((i) => layout.lines[i] ?? []);
  const headings: string[][] = [];
  for (let field = 0; field < width; field += 1) {
    const own = lines.map((line) => String(line[field] ?? '').replace(/^[-–.]+$/, ''));
    // A merged cell is written once, and covers the blanks after it.
    const blanks = own.findIndex((label) => label !== '');
    const inherits = field > (layout.dateFields.at(-1) ?? 0) + 1;
    headings.push(
      own.map((label, i) => (inherits && i < blanks ? (headings[field - 1]?.[i] ?? '') : label)),
    );
  }
  return headings.map((labels) => labels.filter((label) => label !== ''));
}

export function findFields(layout: Layout, dated: readonly number[], warnings: string[]): Fields {
  const { lines, dates, dateFields, turned } = layout;
  const width = dated.reduce((most, i) => Math.max(most, lines[i]?.length ?? 0), 0);
  const headings = headingsOf(layout, dated[0] ?? 0, width);
  const isHeaded = (index: number, pattern: RegExp): boolean =>
    !turned && (headings[index] ?? []).some((label) => pattern.test(label));

  const fields = headings.flatMap((labels, index) => {
    const cells = dated.map((i) => lines[i]?.[index] ?? '').filter((cell) => !isMissing(cell));
    const numbers = cells.filter(looksNumeric).length;
    const isOtherDate =
      cells.length > 0 &&
      (turned ? index < (dateFields[0] ?? 0) : isHeaded(index, dateHeading)) &&
      cells.every((cell) => parseDate(cell));
    const isRemark =
      isHeaded(index, remarkHeading) &&
      !isHeaded(index, valueHeading) &&
      (numbers < cells.length || new Set(cells).size < 4);
    if (dateFields.includes(index) || cells.length === 0 || isOtherDate || isRemark) return [];
    return [
      { index, labels, isNumeric: numbers >= cells.length / 2, distinct: new Set(cells).size },
    ];
  });

  const stray = fields.find(
    ({ labels, isNumeric }) =>
      !turned &&
      isNumeric &&
      labels.length === 0 &&
      fields.some((other) => other.labels.length > 0),
  );
  if (stray) {
    const line = dated.find((i) => !isMissing(lines[i]?.[stray.index])) ?? 0;
    throw badData(
      `There is a number under no heading in ${layout.placeOf(line, stray.index)}. If commas separate the columns, a number that holds one needs quotes.`,
    );
  }

  const named = fields.filter(({ index, isNumeric }) => isNumeric && isHeaded(index, valueHeading));
  const repeats = new Set(dated.map((i) => dates[i]?.text)).size < dated.length;
  const texts = turned ? [] : fields.filter(({ isNumeric }) => !isNumeric);
  const isLong = named.length === 1 && (repeats || texts.length > 0);
  const values = isLong
    ? named.map(({ index }) => ({ index, labels: [] }))
    : fields.filter(({ isNumeric }) => isNumeric);
  const codes = isLong
    ? fields.filter(
        (field) =>
          field.isNumeric &&
          field !== named[0] &&
          field.distinct > 1 &&
          field.distinct <= dated.length / 2,
      )
    : [];
  if (repeats)
    return { values, keys: [...texts, ...codes].map(({ index }) => index).sort((a, b) => a - b) };

  for (const { labels, index } of texts.filter(({ distinct }) => distinct > 1)) {
    warnings.push(
      `"${labels.join(' / ') || layout.placeOf(dated[0] ?? 0, index)}" holds text, and was left out.`,
    );
  }
  return { values, keys: texts.filter(({ distinct }) => distinct === 1).map(({ index }) => index) };
}
