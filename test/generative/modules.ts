import assert from "node:assert/strict";
import fc from "fast-check";
import { CompileError } from "../../src/compiler/diagnostics/error.ts";
import { compile, type Engine, ENGINES } from "../support/engines.ts";
import { assertNames, type Mistake } from "./outcome.ts";
import { assertSameError, assertSameExpansion, expandWithCore, type Source } from "./twins.ts";

export interface FilePlan {
  engine: Engine;
  extension: string;
}

/** True once in so many times, and shrinks to false. */
export const rarely = (oneIn: number) => fc.noBias(fc.nat(oneIn - 1)).map((number) => number === oneIn - 1);

export const filePlan = fc.record<FilePlan>({
  // Babel's core expands every file anyway, and Babel itself takes most of the time.
  engine: rarely(10).map((isBabel) => (isBabel ? "babel" : "swc")),
  extension: fc.constantFrom("js", "ts"),
});

/** Compiles and evaluates the modules of one program, in this process, with `hooks` as their globals. */
export class Modules {
  private readonly exports = new Map<string, Record<string, unknown>>();
  private readonly compiled = new Map<string, string>();
  private readonly hooks: Record<string, unknown>;

  constructor(hooks: Record<string, unknown>) {
    this.hooks = hooks;
  }

  /** Both twins expand every file, and the output of `engine` is the one that runs. */
  load(source: Source, engine: Engine): Record<string, unknown> {
    const { filename, text, options } = source;
    const expansion = expandWithCore(source);
    if (expansion instanceof CompileError) {
      assertSameError(source, expansion);
      throw expansion;
    }
    const fromSwc = assertSameExpansion(source, expansion, "commonjs");
    const usesBabel = engine === "babel" && ENGINES.includes("babel");
    const settings = { filename, options, format: "commonjs", entry: "plugin" } as const;
    this.compiled.set(filename, usesBabel ? compile("babel", text, settings) : fromSwc);
    return this.evaluate(filename);
  }

  /** For a file that is loaded already, this is a hot reload. */
  evaluate(filename: string): Record<string, unknown> {
    const exports = {};
    const globals = { ...this.hooks, exports, require: (path: string) => this.exports.get(path) };
    new Function(...Object.keys(globals), this.compiled.get(filename)!)(...Object.values(globals));
    this.exports.set(`./${filename.replace(/\.\w+$/, ".js")}`, exports);
    return exports;
  }

  /** Demands that the file is refused for one of its mistakes, as early as the language promises. */
  refuse(source: Source, engine: Engine, mistakes: Mistake[]): void {
    const codes = mistakes.map(({ code }) => code).join(", ");
    try {
      this.load(source, engine);
    } catch (error) {
      if (error instanceof CompileError) {
        const found = mistakes.filter(({ code }) => code === error.diagnostic.code);
        assert(found.length > 0, `Expected ${codes}, but got ${error.message}`);
        return assertNamesOne(error, found);
      }
      if (!(error instanceof TypeError)) throw error;
      assert(!mistakes.some(({ isVisible }) => isVisible), `${codes} came only on loading: ${error}`);
      return assertNamesOne(error, mistakes);
    }
    assert.fail(`${source.filename} was accepted, despite ${codes}`);
  }
}

function assertNamesOne(error: Error, mistakes: Mistake[]): void {
  const named = mistakes.find(({ words }) => words.every((word) => error.message.includes(word)));
  assertNames(error, (named ?? mistakes[0]).words, "The refusal");
}

/** Makes fast-check report a counterexample as source text. */
export function printedAs<Value extends object>(value: Value, print: () => Source[]): Value {
  const text = () => print().map((source) => `\n// ${source.filename}\n${source.text}`);
  return Object.assign(value, { [fc.toStringMethod]: () => text().join("\n") });
}
