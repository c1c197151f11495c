import assert from "node:assert/strict";
import { Modules } from "../modules.ts";
import { assertAgree, Throws } from "../outcome.ts";
import { fieldsOf, invoke, lineage, methodOf, mistakesOf, struct, type Value } from "./model.ts";
import { exposedMethods, printClasses } from "./print.ts";
import type { ClassProgram, Placed } from "./programs.ts";

type Functions = Record<string, (...values: unknown[]) => unknown>;
type Compiled = Functions & { dispatch: Functions };

const STRANGERS = [null, 1, {}, { __struct__: "__proto__" }, { __struct__: "constructor" }];

/** Loads the files in turn, and after each one compares every loaded class with the model. */
export function checkClasses(program: ClassProgram): "ran" | "refused" {
  const compiled = new Map<string, Compiled>();
  const evaluated: string[] = [];
  const modules = new Modules({
    expose: (name: string, value: Compiled) => compiled.set(name, value),
    observe: (label: string) => (evaluated.push(label), label),
  });
  const classes = program.classes.filter((placed) => !placed.isPlainObject);
  const probe = (file: number) => {
    for (const placed of classes.filter((one) => one.file <= file)) {
      probeValues(placed, compiled.get(placed.name)!, evaluated, program.freeze);
      probeMethods(placed, compiled.get(placed.name)!, classes, file);
    }
  };
  const sources = printClasses(program);
  const last = program.classes.at(-1)!;
  const isVisible = (lineage(last) as Placed[]).every((one) => one.file === last.file && !one.isPlainObject);
  const mistakes = mistakesOf(last).map((mistake) => ({ ...mistake, isVisible }));
  for (const [file, source] of sources.entries()) {
    const { engine } = program.files[file];
    if (file === last.file && mistakes.length > 0) {
      modules.refuse(source, engine, mistakes);
      return "refused";
    }
    modules.load(source, engine);
    assert.deepEqual(evaluated, [], "Loading evaluated a default");
    probe(file);
  }
  if (program.reloads) {
    modules.evaluate(sources[last.file].filename);
    probe(last.file);
  }
  return "ran";
}

function givenFields(placed: Placed, isGiven: (index: number) => unknown): Value {
  const values = ["given", null, 0, false, ""];
  return Object.fromEntries(
    fieldsOf(placed).flatMap(({ name, kind }, index) =>
      isGiven(index) || kind === "required" ? [[name, values[index]]] : [],
    ),
  );
}

function probeValues(placed: Placed, compiled: Compiled, evaluated: string[], isFrozen: boolean): void {
  const some = givenFields(placed, (index) => placed.mask & (1 << index));
  const blank = Object.fromEntries(fieldsOf(placed).map(({ name }) => [name, undefined]));
  const inputs = [undefined, {}, some, { stray: 1, __struct__: "Other", ...blank, ...some }];
  if (placed.hasNew) assert.equal(compiled.new(), `${placed.name}.new`);
  for (const name of placed.hasNew ? ["struct"] : ["struct", "new"]) {
    for (const given of inputs) {
      const build = () => {
        const value = (0, compiled[name])(given) as Value;
        assert.equal(Object.isFrozen(value), isFrozen);
        assert.equal(Object.getPrototypeOf(value), Object.prototype);
        assert.deepEqual(Reflect.ownKeys(value), Object.keys(value));
        const copy = structuredClone(value);
        // A later value would show this, if the two shared an array.
        for (const held of Object.values(value)) if (Array.isArray(held)) held.push("shared");
        return { value: copy, evaluated };
      };
      assertAgree(
        `${placed.name}.${name}(${JSON.stringify(given)})`,
        () => struct(placed, given ?? {}),
        build,
      );
      evaluated.length = 0;
    }
  }
}

function probeMethods(placed: Placed, compiled: Compiled, classes: Placed[], file: number): void {
  const { is, dispatch } = compiled;
  const methods = exposedMethods(placed);
  const dynamic = methods.filter(({ kind }) => kind !== "static");
  for (const stranger of STRANGERS) assert.equal(is(stranger), false);
  for (const { name } of dynamic) {
    const stranger = STRANGERS[placed.mask % STRANGERS.length];
    assert.throws(() => (0, dispatch[name])(stranger), { name: "TypeError", message: new RegExp(name) });
  }
  for (const method of methods.filter(({ kind }) => kind === "static")) {
    const call = compiled[method.name];
    assertAgree(
      `${placed.name}.${method.name}()`,
      () => invoke(method, placed, "x"),
      () => call("x"),
    );
    assert(!Object.hasOwn(dispatch, method.name), `${placed.name}.${method.name} has a dispatcher`);
  }
  for (const { name } of lineage(placed).flatMap((ancestor) => ancestor.methods)) {
    assert(methodOf(placed, name) || !Object.hasOwn(compiled, name), `${placed.name}.${name} is not private`);
  }
  for (const other of classes) {
    if (other.file > file && mistakesOf(other).length > 0) continue;
    const { value } = struct(
      other,
      givenFields(other, () => false),
    );
    const isLoaded = other.file <= file;
    const descends = lineage(other).includes(placed);
    assert.equal(is(value), isLoaded && descends, `${placed.name}.is(${other.name}) after file ${file}`);
    if (!descends) continue;
    for (const method of dynamic) {
      const { name } = method;
      const dispatched = () => {
        if (!isLoaded) throw new Throws(name, other.tag);
        return invoke(methodOf(other, name)!, other, "x");
      };
      const label = `${name}(${other.name}) after file ${file}`;
      assertAgree(`${placed.name}.dispatch.${label}`, dispatched, () => (0, dispatch[name])(value, "x"));
      if (!isLoaded) continue;
      assertAgree(
        `${placed.name}.${label}`,
        () => invoke(method, other, "x"),
        () => (0, compiled[name])(value, "x"),
      );
    }
  }
}
