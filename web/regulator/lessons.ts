/** The lesson step that explains each of the model's remarks on a game, as LESSON/STEP. */
export const explainedBy: Record<string, string> = {
  'well-timed': 'stops-and-bubbles/rule',
  'held-on': 'stops-and-bubbles/rule',
  'released-early': 'credit-gap/alarms',
  'too-late': 'credit-gap/buffer',
  'missed-bubble': 'stops-and-bubbles/bubble',
  'missed-stop': 'stops-and-bubbles/calm',
  'raised-in-bust': 'countercyclical-rules/loans-to-gdp',
  'idle-capital': 'bank-buffers/long-run',
  crisis: 'stops-and-bubbles/sizes',
};

/** By remark. The build writes in those whose step is in this copy of the course. */
export type StepLinks = Record<
  string,
  { path: string; hash: string; lesson: string; step: string }
>;
