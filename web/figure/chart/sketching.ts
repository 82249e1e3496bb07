/** Freehand drawing, kept as one height for each of a few columns so that it is always a function. */
import type { Point } from '../scene.ts';
import type { Span } from './axes.ts';

const columns = 48;

/** Adds the stroke from one pointer position to the next, replacing what lay under it. */
export function addStroke(
  points: readonly Point[],
  from: Point,
  to: Point,
  [min, max]: Span,
): Point[] {
  const width = (max - min) / columns;
  const columnOf = (x: number): number =>
    Math.max(0, Math.min(columns, Math.round((x - min) / width)));
  const [first, last] = [columnOf(from.x), columnOf(to.x)];
  const [low, high] = [Math.min(first, last), Math.max(first, last)];
  const kept = points.filter(({ x }) => columnOf(x) < low || columnOf(x) > high);
  for (let column = low; column <= high; column += 1) {
    const share = first === last ? 1 : (column - first) / (last - first);
    kept.push({ x: min + column * width, y: from.y + share * (to.y - from.y) });
  }
  return kept.sort((a, b) => a.x - b.x);
}
