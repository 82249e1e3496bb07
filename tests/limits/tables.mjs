// Data files of any size, laid out as publishers do, with values that a test can work out.

export const periods = 500;

/** @type {(series: number, period: number) => number} */
export const valueAt = (series, period) => (series % 1000) + period / 8;

const months = Array.from(
  { length: periods },
  (_, t) => `${1980 + Math.floor(t / 12)}-${String((t % 12) + 1).padStart(2, '0')}`,
);

/** @param {number} series */
const labels = (series) => `C${series >> 2},S${series & 3}`;

/** @type {Record<'long' | 'wide', { heading: string, lines: (series: number) => string }>} */
const layouts = {
  // One observation to a row, as the OECD writes it.
  long: {
    heading: 'LOCATION,SUBJECT,FREQUENCY,TIME,Value,Flag Codes',
    lines: (series) =>
      months.map((date, t) => `${labels(series)},M,${date},${valueAt(series, t)},`).join('\n'),
  },
  // One series to a row, as the BIS and the World Bank write it.
  wide: {
    heading: `Country,Subject,${months}`,
    lines: (series) => `${labels(series)},${months.map((_, t) => valueAt(series, t))}`,
  },
};

/**
 * As many whole series as fit in `bytes`, padded with spaces to exactly that size.
 * @param {'long' | 'wide'} layout
 * @param {number} bytes
 */
export function table(layout, bytes) {
  const { heading, lines } = layouts[layout];
  const parts = [heading];
  for (let size = heading.length + 1; ; ) {
    const next = lines(parts.length - 1);
    size += next.length + 1;
    if (size > bytes) break;
    parts.push(next);
  }
  return { text: `${parts.join('\n')}\n`.padEnd(bytes), series: parts.length - 1 };
}
