/** A data pack: a folder of CSV files with fixed names and layouts. */
import Papa from 'papaparse';
import { decodeText } from '../api/decode.ts';
import type { DataLibrary } from '../api/run.ts';

export interface PackFile {
  name: string;
  bytes: Uint8Array;
}

const credits: Record<string, string> = {
  bis_credit_gap: 'BIS, credit-to-GDP gaps',
  banking_crises: 'Crisis dates: Laeven and Valencia (2026), IMF',
  korea_quarterly: 'OECD (2023), Quarterly GDP; BIS, total credit statistics',
  korea_markets_monthly: 'Korea Exchange; Federal Reserve Board',
  us_banks_fdic: 'FDIC',
  us_sectors_z1: 'Federal Reserve Board, Z.1',
};

const labelColumns = ['country', 'quarter', 'month', 'start_year', 'start_month'];

type Row = Record<string, string>;

/** A crisis is dated by its start, to the month where that is known. */
function dateOf(row: Row): string {
  const start = row.start_month
    ? `${row.start_year}-${row.start_month.padStart(2, '0')}`
    : row.start_year;
  return row.quarter ?? row.month ?? start ?? '';
}

/** Each column becomes the series FILE/COLUMN, or FILE/COLUMN/COUNTRY. */
export function readPack(files: readonly PackFile[]): DataLibrary {
  const library: DataLibrary = {};
  for (const { name, bytes } of files) {
    const file = name.replace(/\.csv$/, '');
    const credit = credits[file];
    if (!credit) continue;
    for (const row of Papa.parse<Row>(decodeText(bytes), { header: true, skipEmptyLines: true })
      .data) {
      for (const [column, cell] of Object.entries(row)) {
        if (cell === '' || labelColumns.includes(column)) continue;
        const key = [file, column, ...(row.country ? [row.country] : [])].join('/');
        library[key] ??= { title: key, credit, dates: [], values: [] };
        library[key].dates.push(dateOf(row));
        library[key].values.push(Number(cell));
      }
    }
  }
  return library;
}
