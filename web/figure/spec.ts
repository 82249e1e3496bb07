/**
 * What an author writes in a `figure` block. The schemas run only at build time; the browser
 * imports their types.
 */
import { z } from 'zod';
import { topics } from '../../wasm/api/description.ts';

export const idSchema = z
  .string()
  .regex(/^[a-z][a-z0-9-]*$/, 'use lower-case letters, digits and hyphens');
export const settingsSchema = z.record(z.string(), z.number());

const topic = z.enum(topics).optional();
const label = z.string().optional();
/** A number, or the name of one of the experiment's values or parameters. */
const amount = z.union([z.number(), z.string()]);

const axis = z.strictObject({
  label,
  range: z
    .tuple([z.number(), z.number()])
    .refine(([low, high]) => low < high, 'write the lower end first')
    .optional(),
  /** Keep the range even when the data leave it. */
  fixed: z.boolean().optional(),
  ticks: z.boolean().optional(),
});

const line = z.strictObject({
  series: z.string(),
  label,
  topic,
  style: z.enum(['solid', 'dashed', 'dotted', 'area', 'points', 'bars']).default('solid'),
  ghost: z.boolean().optional(),
  shade: z.strictObject({ below: amount, label, topic }).optional(),
});

const chart = z.strictObject({
  kind: z.literal('chart'),
  lines: z.array(line).min(1),
  x: axis.default({}),
  y: axis.default({}),
  rules: z
    .array(
      z
        .strictObject({ x: amount.optional(), y: amount.optional(), label, topic })
        .refine(({ x, y }) => (x === undefined) !== (y === undefined), 'give either x or y'),
    )
    .default([]),
  markers: z.array(z.strictObject({ x: amount, y: amount, label, topic })).default([]),
});

const block = z.strictObject({ value: z.string(), label, topic, hollow: z.boolean().optional() });

const sheets = z.strictObject({
  kind: z.literal('sheets'),
  title: z.string(),
  /** The amount that fills the picture's height. */
  height: z.number().positive(),
  /** Join blocks that show the same value: one party's debt is another's asset. */
  links: z.boolean().optional(),
  sheets: z
    .array(
      z.strictObject({
        title: z.string(),
        left: z.array(block),
        right: z.array(block),
        notes: z.array(z.strictObject({ value: z.string(), label })).default([]),
      }),
    )
    .min(1),
});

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
  model: z.string(),
  set: settingsSchema.default({}),
  /** What the ghost shows, when it is not simply the starting settings. */
  baseline: z.strictObject({ label: z.string(), set: settingsSchema }).optional(),
  controls: z.union([z.literal('all'), z.array(orName(control))]).default([]),
  readouts: z.array(orName(readout)).default([]),
  layout: z.enum(['row', 'stack']).default('row'),
  panels: z.array(z.discriminatedUnion('kind', [chart, sheets])).min(1),
});

export type FigureSpec = z.infer<typeof figureSchema>;
export type PanelSpec = FigureSpec['panels'][number];
export type ChartSpec = z.infer<typeof chart>;
export type AxisSpec = z.infer<typeof axis>;
export type LineSpec = z.infer<typeof line>;
export type SheetsSpec = z.infer<typeof sheets>;
export type BlockSpec = z.infer<typeof block>;
export type Amount = z.infer<typeof amount>;
