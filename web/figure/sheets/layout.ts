/** Where each block of each balance sheet goes. Heights are to scale. */
import type { Topic } from '../../../wasm/api/description.ts';
import { formatValue } from '../../text/numbers.ts';
import { text } from '../../text/strings.ts';
import { amountIn, quantityOf, type Scene } from '../scene.ts';
import type { BlockSpec, SheetsSpec } from './spec.ts';

export interface Block {
  name: string;
  label: string;
  figure: string;
  topic: Topic;
  hollow: boolean;
  amount: number;
}

export interface Sheet {
  title: string;
  /** Left and right, each from the bottom up. */
  columns: [Block[], Block[]];
  notes: string[];
  /** False when the model gives no numbers for it, because its owner is insolvent. */
  exists: boolean;
}

function blocksOf(specs: readonly BlockSpec[], scene: Scene): Block[] {
  return specs.map((spec) => {
    const quantity = quantityOf(scene.experiment, spec.value);
    const amount = amountIn(scene.now, spec.value) ?? 0;
    return {
      name: spec.value,
      label: spec.label ?? quantity.label,
      figure: formatValue(amount, quantity.unit),
      topic: spec.topic ?? quantity.topic,
      hollow: spec.hollow ?? false,
      amount,
    };
  });
}

export function sheetsOf(spec: SheetsSpec, scene: Scene): Sheet[] {
  return spec.sheets.map(({ title, left, right, notes }) => {
    const [owned, owed] = [blocksOf(left, scene), blocksOf(right, scene)];
    // Negative equity is a hole on the asset side: debt that nothing stands behind.
    const holes = owed
      .filter(({ amount, hollow }) => amount < 0 && !hollow)
      .map(
        (block): Block => ({
          ...block,
          label: text.figure.shortfall,
          figure: block.figure.slice(1),
          topic: 'loss',
          hollow: true,
          amount: -block.amount,
        }),
      );
    const drawn = ({ amount, hollow }: Block): boolean => (hollow ? amount > 1e-9 : amount >= 0);
    return {
      title,
      columns: [[...owned.filter(drawn), ...holes], owed.filter(drawn)],
      exists: [...left, ...right].every(({ value }) => amountIn(scene.now, value) !== null),
      notes: notes.map(({ value, label }) => {
        const quantity = quantityOf(scene.experiment, value);
        return `${label ?? quantity.label} ${formatValue(amountIn(scene.now, value), quantity.unit)}`;
      }),
    };
  });
}

export function tallest(sheets: readonly Sheet[]): number {
  return Math.max(
    ...sheets.flatMap(({ columns }) =>
      columns.map((blocks) => blocks.reduce((sum, { amount }) => sum + amount, 0)),
    ),
  );
}
