/**
 * What an author writes in a `figure` block. The schemas run only at build time; the browser
 * imports their types.
 */
import { z } from 'zod';
import { chartSchema } from './chart/spec.ts';
import { mapSchema } from './map/spec.ts';
import { sheetsSchema } from './sheets/spec.ts';
import { idSchema, label, settingsSchema } from './spec-parts.ts';
import { tableSchema } from './table/spec.ts';

/** Lets an author write a bare name where there is nothing to add to it. */
function orName<T extends z.ZodType>(schema: T): z.ZodType<z.output<T>> {
  return z.preprocess((item) => (typeof item === 'string' ? { name: item } : item), schema);
}

const control = z.strictObject({
  name: z.string(),
  label,
  min: z.number().optional(),
  max: z.number().optional(),
  step: z.number().positive().optional(),
});

const readout = z.strictObject({ name: z.string(), label });

export const figureSchema = z.strictObject({
  id: idSchema,
  title: z.string(),
  /** The figure's name among several in one step. */
  tab: label,
  /** MODEL/EXPERIMENT, or a model file beside the lesson. */
  model: z.string(),
  /** For a model file: how to show its series, and which of its solves, from 1. */
  scale: z.enum(['change', 'percent', 'level']).optional(),
  solve: z.int().positive().optional(),
  set: settingsSchema.default({}),
  /** What the ghost shows, when it is not simply the starting settings. */
  baseline: z.strictObject({ label: z.string(), set: settingsSchema }).optional(),
  controls: z.union([z.literal('all'), z.array(orName(control))]).default([]),
  /** The controls on show. The others are folded into groups. */
  first: z.array(z.string()).min(1).optional(),
  readouts: z.array(orName(readout)).default([]),
  layout: z.enum(['row', 'stack']).default('row'),
  panels: z
    .array(z.discriminatedUnion('kind', [chartSchema, mapSchema, sheetsSchema, tableSchema]))
    .min(1),
});

export type FigureSpec = z.infer<typeof figureSchema>;
export type PanelSpec = FigureSpec['panels'][number];
