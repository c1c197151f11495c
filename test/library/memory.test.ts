import { expect, test } from "vitest";
import { compile, ENGINES } from "../support/engines.ts";
import { runProgram } from "../support/programs.ts";

// Each handler is given an object that only what it defines can keep alive.
const MAIN = `
  import v8 from "node:v8";
  import vm from "node:vm";
  import { defclass, definst, deftypeclass, summon } from "classy.macro";
  import { Ord, Show } from "classy.macro/prelude";

  v8.setFlagsFromString("--expose-gc");
  const collect = async () => (await new Promise((done) => setTimeout(done)), vm.runInNewContext("gc")());
  console.warn = (text) => console.log(text);

  const Order = defclass\`id = 0;\`;
  const Label = deftypeclass\`abstract label(value: T): string;\`;
  definst(Label)\`for unknown; label() { return "other" }\`;
  const eldest = [];
  const handlers = {
    "a type class for an outer class"(token) {
      const Audit = deftypeclass\`abstract audit(value: T): object;\`;
      definst(Audit)\`for Order; audit() { return token }\`;
      Audit.audit(Order.new());
    },
    "a subclass of the prelude's"(token) {
      const Audit = deftypeclass\`extends \${Ord}; abstract audit(value: T): object;\`;
      definst(Audit)\`for string; audit() { return token }\`;
      Audit.audit("");
    },
    "a class that derives"(token) {
      const Entry = defclass\`deriving Show; id = token.id;\`;
      Show.show(Entry.new());
    },
    "an instance for a native class"(token) {
      class Visit {}
      definst(Show)\`for Visit; show() { return "visit " + token.id }\`;
      Show.show(new Visit());
      if (token.id === 0) eldest.push(new Visit());
    },
    "an instance for a predicate"(token) {
      const isToken = (value) => value === token;
      definst(Label)\`for \${isToken}; label() { return "token" }\`;
      Label.label(token);
    },
    // As a reloaded module does, which has a function of its own for each summon.
    "a summon"(token) {
      const site = () => [token && "number"];
      globalThis.summonAt(site, Label);
    },
  };
  globalThis.summonAt = (await import("classy.macro/helpers/1")).summon;

  for (const [name, handle] of Object.entries(handlers)) {
    const tokens = Array.from({ length: 300 }, (_, id) => {
      const token = { id };
      handle(token);
      return new WeakRef(token);
    });
    await collect();
    const kept = tokens.filter((token) => token.deref()).length;
    if (kept > 20) console.log(name, "keeps", kept);
  }
  console.log(Show.show(eldest[0]));

  for (let count = 0; count < 50; count++) Label.label({ __struct__: "x".repeat(100_000) + count });
  console.log(Object.keys(Label.__classy__.cache.tags).length);`;

test("what a function defines for each request is freed, unless its values are still in use", async () => {
  expect((await runProgram({ "main.js": compile(ENGINES[0], MAIN) })).split("\n")).toEqual([
    "A call of Label by value tries only the latest 16 instances for isToken. Make the instance local",
    "visit 0",
    "0",
    "",
  ]);
});
