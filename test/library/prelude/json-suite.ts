import { vi } from "vitest";

const SUITES = ["json", "codec", "decoding", "nesting", "wire", "form"];

/** Runs the tests of Json once more, on codecs that have been through `compiled`. */
export async function runJsonSuiteCompiled(prepare?: () => Promise<void>) {
  for (const name of SUITES) {
    // Each suite has tags that another has too, and so needs a prelude of its own.
    vi.resetModules();
    const prelude = await vi.importActual("classy.macro/prelude");
    vi.doMock("classy.macro/prelude", () => ({
      ...prelude,
      codec: (...args) => prelude.compiled(prelude.codec(...args)),
    }));
    await prepare?.();
    await import(`./${name}.test.ts`);
  }
}
