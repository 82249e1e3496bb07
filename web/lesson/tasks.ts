/** A lesson's tasks as the build hands them to the page. */
import type { Settings } from '../../wasm/api/run.ts';
import type { Point, Sketch } from '../figure/scene.ts';
import type { Probe } from './probe.ts';

/** Markup that the build rendered from Markdown, with the author's own HTML escaped. */
export type Html = string;

interface Common {
  id: string;
  /** LESSON/FIGURE. */
  figure: string;
}

export interface Choice {
  text: Html;
  reply: Html;
  correct?: boolean | undefined;
  show?: Settings | undefined;
}

export interface PredictTask extends Common {
  kind: 'predict';
  guess:
    | { choices: Choice[] }
    | { number: Probe }
    | {
        sketch: Pick<Sketch, 'series' | 'from' | 'to'> & {
          shapes: { label: string; points: Point[] }[];
        };
      };
  hide: string[];
  /** The settings that show the result. */
  show: Settings;
}

/** A literal is in the model's units. */
export type Expected = Probe | number;

export interface NumberAnswer {
  number: Probe;
  /** In the model's units. */
  within?: number | undefined;
  mistakes: { answer: Expected; reply: Html }[];
  /** The parameter that the learner's answer can be tried on. */
  slider?: string | undefined;
}

export interface QuestionTask extends Common {
  kind: 'question';
  answer: NumberAnswer | { choices: Choice[] };
  hint: Html;
  explain: Html;
  show?: Settings | undefined;
}

export const comparisons = {
  '<': (a: number, b: number): boolean => a < b,
  '<=': (a: number, b: number): boolean => a <= b,
  '>': (a: number, b: number): boolean => a > b,
  '>=': (a: number, b: number): boolean => a >= b,
};

export interface Condition {
  name: string;
  comparison: keyof typeof comparisons;
  bound: number;
}

export interface GoalTask extends Common {
  kind: 'goal';
  reach: Condition[];
  solution: Settings;
  hint: Html;
  explain: Html;
}

export type Task = PredictTask | QuestionTask | GoalTask;
