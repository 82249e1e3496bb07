/** The map's share of the interface's words. */
export const words = {
  best: 'best',
  current: 'now',
  pending: 'not solved yet',
  missing: 'no value',
  size: (columns: number, across: string, rows: number, up: string): string =>
    `A map of ${columns} columns for “${across}” and ${rows} rows for “${up}”.`,
  solved: (count: number, total: number): string => `${count} of ${total} cells have a value.`,
  span: (low: string, high: string): string => `Values run from ${low} to ${high}.`,
  bestAt: (cell: string): string => `Best: ${cell}.`,
  currentAt: (place: string): string => `Now at: ${place}.`,
  keys: 'Use the arrow keys to read cells.',
  keysToChoose: 'Use the arrow keys to read cells, and Enter to choose one.',
  chosen: (cell: string): string => `Chosen: ${cell}.`,
} as const;
