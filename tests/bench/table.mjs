/**
 * A table that reads well in a terminal, and can be pasted into docs/benchmarks.md.
 * @param {Record<string, string>[]} rows
 */
export function markdownTable(rows) {
  const columns = Object.keys(rows[0] ?? {}).map((heading) => {
    const cells = rows.map((row) => row[heading] ?? '');
    const width = Math.max(heading.length, ...cells.map((cell) => cell.length));
    return [heading, '-'.repeat(width), ...cells].map((cell) => cell.padEnd(width));
  });
  const line = (/** @type {number} */ index) => columns.map((cells) => cells[index]).join(' | ');
  return Array.from({ length: rows.length + 2 }, (_, index) => `| ${line(index)} |`).join('\n');
}
