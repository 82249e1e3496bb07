export type FailureKind =
  'unknown-name' | 'not-a-number' | 'bad-value' | 'bad-data' | 'no-solution' | 'internal';

export interface Failure {
  kind: FailureKind;
  message: string;
}

/** A failure whose message names the cause and what would work. */
export class BallastError extends Error implements Failure {
  override readonly name: string = 'BallastError';
  readonly kind: FailureKind;

  constructor(kind: FailureKind, message: string) {
    super(message);
    this.kind = kind;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
