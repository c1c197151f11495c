import assert from "node:assert/strict";

/** How a model says that a call must throw a `TypeError`, with words that its message must hold. */
export class Throws {
  readonly words: string[];

  constructor(...words: string[]) {
    this.words = words;
  }
}

/** How a model says that the language leaves a case open, so that any outcome will do. */
export class Unspecified {}

/** A rule that a program breaks. */
export interface Mistake {
  /** The code of the compile error. */
  code: string;
  /** What the error must name, whether it comes when compiling or when loading. */
  words: string[];
  /** Whether one file shows enough, so that the error may not wait for the module to load. */
  isVisible: boolean;
}

function attempt(call: () => unknown): { value?: unknown; error?: unknown } {
  try {
    return { value: call() };
  } catch (error) {
    return { error };
  }
}

export function assertNames(error: unknown, words: string[], label: string): void {
  const missing = words.filter((word) => !(error as Error).message.includes(word));
  assert.deepEqual(missing, [], `${label} should name ${missing.join(", ")}, but says: ${error}`);
}

/** Makes one call on the model and on the compiled program, and demands the same outcome. */
export function assertAgree(label: string, model: () => unknown, program: () => unknown): void {
  const expected = attempt(model);
  if (expected.error instanceof Unspecified) return;
  const actual = attempt(program);
  const shown = actual.error ? `threw ${actual.error}` : `gave ${JSON.stringify(actual.value)}`;
  if (expected.error instanceof Throws) {
    assert(
      actual.error instanceof TypeError,
      `${label} should throw [${expected.error.words}], but ${shown}`,
    );
    return assertNames(actual.error, expected.error.words, label);
  }
  if (expected.error) throw expected.error;
  // As text, so that the order of keys counts.
  const wanted = `gave ${JSON.stringify(expected.value)}`;
  assert(shown === wanted, `${label} ${shown}, but the model ${wanted}`);
}
