import { afterAll, describe, expect } from "vitest";
import { runJsonSuiteCompiled } from "./json-suite.ts";

let attempts = 0;

// As a Content Security Policy does. The fuzzer runs under Node's own flag.
globalThis.Function = new Proxy(Function, {
  construct() {
    attempts++;
    throw new EvalError("Code generation from strings disallowed for this context");
  },
});

describe("the tests of Json, where compiled may not generate code", async () => {
  await runJsonSuiteCompiled();
  afterAll(() => expect(attempts).toBeGreaterThan(50));
});
