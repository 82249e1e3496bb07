/** How models describe themselves. Mirrors models/shape. */

export const topics = [
  'assets',
  'debt',
  'equity',
  'loss',
  'spread',
  'risk',
  'leverage',
  'policy',
  'none',
] as const;

/** The economic idea behind a quantity. One topic has one colour throughout the course. */
export type Topic = (typeof topics)[number];

export interface Unit {
  label: string;
  prefix: string;
  suffix: string;
  /** Shown = computed × scale. */
  scale: number;
  decimals: number;
}

export interface Quantity {
  name: string;
  label: string;
  unit: Unit;
  topic: Topic;
}

/** The span worth exploring with a slider. */
export interface Range {
  min: number;
  max: number;
  step: number;
  logarithmic: boolean;
  /** A value that disables the feature. */
  off?: number;
}

/** The values that the model accepts. */
export interface Allowed {
  min: number;
  max: number;
  excludesMin: boolean;
  excludesMax: boolean;
  whole: boolean;
  text: string;
}

export interface Parameter extends Quantity {
  symbol: string;
  default: number;
  range: Range;
  allowed: Allowed;
  source: string;
  /** Labels of the values 0, 1, …, when the parameter is a switch. */
  choices: string[];
}

export interface Curve extends Quantity {
  x: Quantity;
}

export interface DataNeed {
  name: string;
  label: string;
  builtIn: string;
}

export interface Experiment {
  name: string;
  title: string;
  parameters: Parameter[];
  data: DataNeed[];
  values: Quantity[];
  series: Curve[];
}

export interface Model {
  name: string;
  title: string;
  source: string;
  experiments: Experiment[];
}

export function named<T extends { name: string }>(
  items: readonly T[],
  name: string,
): T | undefined {
  return items.find((item) => item.name === name);
}
