/** Shared by the property tests. PROPERTY_SCALE=50 tries fifty times as many cases, and PROPERTY_SEED others. */
import fc from 'fast-check';

export function runs(count: number): { numRuns: number; seed: number } {
  const { PROPERTY_SCALE = 1, PROPERTY_SEED = 1 } = process.env;
  return { numRuns: count * Number(PROPERTY_SCALE), seed: Number(PROPERTY_SEED) };
}

/** Names that every JavaScript object seems to have. */
export const inheritedNames: string[] = ['__proto__', 'constructor', 'toString', 'valueOf'];

/** Text that would do something if it were taken for markup, a formula or a pattern. */
export const awkwardText: fc.Arbitrary<string> = fc.oneof(
  fc.constantFrom(...inheritedNames, '<img src=x onerror=f()>', '"><b>', '=1+1', "$&$'", 'a,"b";c'),
  fc.string({ unit: 'grapheme', minLength: 1, maxLength: 8 }),
);

/** The words in which JavaScript, and not the lab, says that something went wrong. */
export const internalWords: RegExp =
  /Cannot read propert|is not (a function|iterable|defined)|\[object |Maximum call|Invalid (regular|array|string|time)|\bundefined\b/;

/** `text` with a few of its tokens dropped, repeated, or replaced by others of its own or by `scraps`. */
export function mangled(text: string, scraps: readonly string[]): fc.Arbitrary<string> {
  const tokens = text.match(/[\w.]+|\s+|./gs) ?? [];
  const anywhere = fc.noBias(fc.nat(tokens.length - 1));
  const replacement = fc.oneof(
    fc.constant(''),
    anywhere.map((at) => tokens[at] ?? ''),
    { arbitrary: fc.noBias(fc.constantFrom(...scraps)), weight: 3 },
  );
  const edit = fc.tuple(anywhere, replacement, fc.boolean());
  return fc.array(edit, { minLength: 1, maxLength: 3 }).map((edits) => {
    const edited = [...tokens];
    for (const [at, words, keeps] of edits) edited[at] = keeps ? words + edited[at] : words;
    return edited.join('');
  });
}
