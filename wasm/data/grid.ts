/** A file's bytes as sheets of cells, whatever its container, encoding and separator. */
import { unzipSync } from 'fflate';
import Papa from 'papaparse';
import readWorkbook from 'read-excel-file/universal';
import { decodeText } from '../api/decode.ts';
import { BallastError, messageOf } from '../api/error.ts';
import { parseDate } from './dates.ts';
import { badData, type DataFile } from './reading.ts';

/** Trimmed text, or a workbook's number. A workbook's date becomes text. */
export type Cell = string | number;

export interface Grid {
  /** The sheet's name; empty for a file with only one. */
  name: string;
  rows: Cell[][];
  separator?: string;
}

const megabyte = 2 ** 20;
export const largestFile: number = 20 * megabyte;
const largestUnzipped = 100 * megabyte;

export function checkSize(name: string, size: number): void {
  if (size > largestFile) {
    throw badData(
      `${name} is ${(size / megabyte).toFixed(1)} MB, and the limit is 20 MB. Download fewer series.`,
    );
  }
}

/** Korean cp949 has no mark. Western text read as cp949 gives stray characters, not runs of Hangul. */
export function decodeData(bytes: Uint8Array): string {
  const text = decodeText(bytes);
  if (bytes.subarray(0, 4).includes(0) || (bytes[0] ?? 0) >= 0xfe) return text; // UTF-16
  const count = (pattern: RegExp, within: string): number => within.match(pattern)?.length ?? 0;
  // A stray byte must not turn the rest of a UTF-8 file to nonsense.
  const utf8 = new TextDecoder().decode(bytes);
  if (4 * count(/\ufffd/g, utf8) <= count(/\P{ASCII}/gu, utf8)) return utf8;
  const korean = new TextDecoder('euc-kr').decode(bytes);
  const isKorean =
    /[가-힣]{2}|\d[년월]/.test(korean) &&
    count(/[가-힣]/g, korean) > 0.6 * count(/\P{ASCII}/gu, korean);
  return isKorean ? korean : text;
}

function tidy(text: string): string {
  if (/^[\w.-]*$/.test(text)) return text;
  // Spreadsheets protect text as ="2008-09" or '2008-09.
  return text
    .normalize('NFKC')
    .replace(/[\u200b\ufeff]/g, '')
    .replace(/[\p{Cc}\s]+/gu, ' ')
    .trim()
    .replace(/^="(.*)"$|^"(.*)"$|^'(?=[\d-])(.*)$/s, '$1$2$3')
    .trim();
}

function split(text: string, delimiter: string): Papa.ParseResult<string[]> {
  const asWritten = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
  // A space after the separator would make the quote that follows it plain text.
  const padded = new RegExp(`[${delimiter}] +"`, 'g');
  return padded.test(text)
    ? Papa.parse<string[]>(text.replace(padded, `${delimiter}"`), { delimiter, newline: '\n' })
    : asWritten;
}

/** The separator that frees the most dates. A comma comes last, since it may be a decimal mark. */
function findSeparator(text: string): string {
  const sample = text.slice(0, 200_000);
  const datesFreed = (separator: string): number =>
    split(sample, separator).data.reduce(
      (count, row) =>
        count + (row.length > 1 ? row.filter((cell) => parseDate(tidy(cell))).length : 0),
      0,
    );
  const candidates = ['\t', ';', '|', ','].map((separator) => ({
    separator,
    dates: sample.includes(separator) ? datesFreed(separator) : 0,
  }));
  const most = Math.max(...candidates.map(({ dates }) => dates));
  return (
    candidates.find(({ dates }) => dates > 0 && dates >= most / 4)?.separator ??
    ['\t', ';', ','].find((separator) => sample.includes(separator)) ??
    ' '
  );
}

export function readText(bytes: Uint8Array, name: string): Grid {
  let text = decodeData(bytes).replace(/\r+\n?/g, '\n');
  if (text.includes('\0')) throw badData('This is not a text file or an xlsx workbook.');
  if (/^\s*<(!doctype|html|\?xml)/i.test(text))
    throw badData('This is a web page or XML, not a table. Download the data as CSV or xlsx.');
  const stated = /^"?sep=(.)"?\n/.exec(text);
  if (stated) text = text.slice(stated[0].length - 1);
  const separator = stated?.[1] ?? findSeparator(text);
  if (separator === ' ')
    return { name, rows: text.split('\n').map((line) => line.trim().split(/\s+/)) };

  const { data, errors } = split(text, separator);
  const unclosed = errors.find(({ code }) => code === 'MissingQuotes');
  if (unclosed)
    throw badData(`Row ${(unclosed.row ?? 0) + 1} opens a quotation mark that is never closed.`);
  return { name, separator, rows: data.map((row) => row.map(tidy)) };
}

function workbookCell(value: unknown): Cell {
  if (value instanceof Date)
    return Number.isNaN(value.getTime()) ? '' : value.toISOString().slice(0, 10);
  return typeof value === 'number' ? value : tidy(String(value ?? ''));
}

async function readZip(bytes: Uint8Array<ArrayBuffer>): Promise<Grid[]> {
  const names: string[] = [];
  let size = 0;
  const tables = unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      names.push(name);
      size += originalSize;
      if (size > largestUnzipped)
        throw badData('This file unzips to more than the limit of 100 MB.');
      return /\.(csv|tsv)$/i.test(name) && !name.startsWith('__MACOSX');
    },
  });
  if (!names.some((name) => name.startsWith('xl/'))) {
    if (Object.keys(tables).length === 0)
      throw badData('This zip holds no CSV file and is not an xlsx workbook.');
    return Object.entries(tables).map(([name, table]) => readText(table, name));
  }
  const sheets = await readWorkbook(bytes.buffer);
  return sheets.map(({ sheet, data }) => ({
    name: sheet,
    rows: data.map((row) => row.map(workbookCell)),
  }));
}

export async function readGrids({ name, bytes }: DataFile): Promise<Grid[]> {
  checkSize(name, bytes.length);
  if (bytes.length === 0) throw badData('The file is empty.');
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf)
    throw badData('This is an old-style or locked Excel file. Save it as xlsx or CSV.');
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b || (bytes[2] ?? 9) > 8) return [readText(bytes, '')];
  try {
    return await readZip(Uint8Array.from(bytes));
  } catch (error) {
    throw error instanceof BallastError
      ? error
      : badData(`This workbook or zip is damaged (${messageOf(error)}). Download it again.`);
  }
}
