import { defclass, summon } from "classy.macro";
import { codec, compiled, Json, wire } from "classy.macro/prelude";
import { afterAll, describe, expect, test, vi } from "vitest";
import { runJsonSuiteCompiled } from "./json-suite.ts";

const texts = [];
vi.stubGlobal(
  "Function",
  new Proxy(Function, { construct: (real, parts) => (texts.push(parts.at(-1)), new real(...parts)) }),
);

describe("compiled", () => {
  test("generates a class's code once, and lets no name or literal into it but as a string", () => {
    const odd = '"];throw 1;/*\\\n\u2028${';
    const Memo = defclass(odd)`deriving Json; text: string; size: "a\"b" | "c" = "c";`;
    const options = {
      names: (name) => name + odd,
      tagKey: odd,
      unknownKeys: "refuse",
      classes: [wire(Memo, { tag: odd + 1 })],
    };
    const memos = compiled(codec(summon(Json)`${Memo}`, options));
    const memo = Memo.new({ text: "", size: 'a"b' });
    const before = texts.length;
    for (let round = 0; round < 3; round++) expect(memos.decode(memos.encode(memo))).toStrictEqual(memo);
    expect(texts.length - before).toBe(1);
  });

  test("runs a default, a schema or a check no more often than the codec does", () => {
    const calls = [];
    const seen = { "~standard": { validate: (value) => (calls.push("schema"), { value }) } };
    const Inner = defclass`deriving Json; a: ${seen}; id: number = calls.push("default"); @check any(this) { calls.push("check") }`;
    const Outer = defclass`deriving Json; inner: Inner; when: Date;`;
    const outers = compiled(codec(summon(Json)`Outer`));
    expect(() => outers.decode({ inner: { a: 1 }, when: 1 })).toThrow("at when");
    expect(calls).toEqual(["schema", "default", "check"]);
  });

  test("reads no field from a prototype", () => {
    const Role = defclass`deriving Json; isRoot = false;`;
    const roles = compiled(codec(summon(Json)`Role`));
    for (let round = 0; round < 3; round++) roles.decode({});
    Object.prototype.isRoot = true;
    const { isRoot } = roles.decode({});
    delete Object.prototype.isRoot;
    expect([isRoot, roles.decode(Object.create({ isRoot: true })).isRoot]).toEqual([false, false]);
  });
});

describe("the tests of Json, on generated code", async () => {
  await runJsonSuiteCompiled(async () => {
    // An instance has no codec to compile, so its dialect is made to generate code too.
    const { compiling } = await import("../../../dist/data/codec/compiled.js");
    const { PLAIN } = await import("../../../dist/data/json/plain.js");
    PLAIN.plan = compiling(PLAIN.plan);
  });
  afterAll(() => expect(texts.length).toBeGreaterThan(200));
});
