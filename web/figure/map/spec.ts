import { z } from 'zod';
import { label, topic } from '../spec-parts.ts';

const axis = z.strictObject({
  label,
  /** The parameter along this axis. A click sets it, and the map marks where it stands. */
  sets: z.string().optional(),
});

export const mapSchema = z.strictObject({
  kind: z.literal('map'),
  title: label,
  series: z.string(),
  /** A series that lists every cell, so that those with no value keep their places. */
  cells: z.string().optional(),
  x: axis.default({}),
  y: axis.default({}),
  /** Further parameters that a click sets, each to its value in another map of the same cells. */
  also: z.record(z.string(), z.string()).default({}),
  best: z.enum(['lowest', 'highest']).optional(),
  colours: z
    .strictObject({
      /** The value that takes no colour. Without it, that is the lowest. */
      centre: z.number().optional(),
      logarithmic: z.boolean().optional(),
      below: topic,
      above: topic,
    })
    .default({}),
});

export type MapSpec = z.infer<typeof mapSchema>;
export type MapAxisSpec = z.infer<typeof axis>;
