/** Runs a step as the module loads, unless it names something further down. The caller then runs it on first use. */
export function unlessTooEarly<Result>(step: () => Result): Result | undefined {
  try {
    return step();
  } catch (error) {
    if (error instanceof ReferenceError || /import cycle/.test(`${error}`)) return undefined;
    throw error;
  }
}
