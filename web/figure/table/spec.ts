import { z } from 'zod';
import { label } from '../spec-parts.ts';

export const tableSchema = z.strictObject({
  kind: z.literal('table'),
  title: z.string(),
  columns: z.array(z.strictObject({ series: z.string(), label })).min(1),
});

export type TableSpec = z.infer<typeof tableSchema>;
