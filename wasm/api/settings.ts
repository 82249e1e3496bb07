/** Reading and checking settings against an experiment's description, with no need for the core. */
import { isAvailable } from './data.ts';
import { type Allowed, type Experiment, named, type Parameter } from './description.ts';
import { BallastError } from './error.ts';
import type { Settings } from './run.ts';

const decimalNumber = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Stricter than `Number`, which reads an empty text as 0 and accepts `0x10` and `Infinity`. */
export function parseDecimal(text: string): number | undefined {
  return decimalNumber.test(text.trim()) ? Number(text) : undefined;
}

export function isAllowed(allowed: Allowed, value: number): boolean {
  const highEnough = allowed.excludesMin ? value > allowed.min : value >= allowed.min;
  const lowEnough = allowed.excludesMax ? value < allowed.max : value <= allowed.max;
  return highEnough && lowEnough && (!allowed.whole || Number.isInteger(value));
}

export function findParameter(experiment: Experiment, name: string): Parameter {
  const parameter = named(experiment.parameters, name);
  if (parameter) return parameter;
  const known = experiment.parameters.map((candidate) => candidate.name).join(', ');
  throw new BallastError('unknown-name', `There is no parameter "${name}". Choose from: ${known}.`);
}

export function notANumber(parameter: Parameter, given: unknown): BallastError {
  return new BallastError(
    'not-a-number',
    `${parameter.name} cannot be "${String(given)}", which is not a number. It must be ${parameter.allowed.text}.`,
  );
}

/** For callers that have a description but no core, which makes the same check. */
export function checkSettings(experiment: Experiment, settings: Settings): void {
  for (const [name, value] of Object.entries(settings)) {
    const { allowed } = findParameter(experiment, name);
    if (!isAllowed(allowed, value)) {
      throw new BallastError(
        'bad-value',
        `${name} cannot be ${value}. It must be ${allowed.text}.`,
      );
    }
  }
}

/** Reads `NAME=VALUE` pairs. Whether a value is possible is for the model to say. */
export function parseSettings(experiment: Experiment, pairs: readonly string[]): Settings {
  const settings: Settings = {};
  for (const pair of pairs) {
    const [name = '', ...rest] = pair.split('=');
    const parameter = findParameter(experiment, name.trim());
    const text = rest.join('=');
    const value = parseDecimal(text);
    if (value === undefined) throw notANumber(parameter, text);
    settings[parameter.name] = value;
  }
  return settings;
}

/** Splits `a=1, b=2` or `a = 1; b = 2` or `a=1 b=2` into pairs. A decimal comma stays in its pair, to be refused by name. */
export function splitPairs(text: string): string[] {
  return text
    .replace(/\s*=\s*/g, '=')
    .split(/[\s;&]+|,(?!\d)/)
    .filter((pair) => pair !== '');
}

/** As the core chooses them, given the data at hand. */
export function defaultSettings(experiment: Experiment, data: object): Settings {
  const defaultOf = ({ choices, default: value }: Parameter): number => {
    const ranks = choices.map((choice) => (isAvailable(choice, data) ? choice.rank : 0));
    const best = Math.max(0, ...ranks);
    return best > 0 ? ranks.indexOf(best) : value;
  };
  return Object.fromEntries(
    experiment.parameters.map((parameter) => [parameter.name, defaultOf(parameter)]),
  );
}
