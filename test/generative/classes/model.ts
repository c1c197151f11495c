// The rules of classes, as docs/classes.md states them. This file must import nothing from the compiler.
import { type Mistake, Throws, Unspecified } from "../outcome.ts";

export interface Field {
  name: string;
  kind: "constant" | "observed" | "array" | "bare" | "optional" | "required";
}

export interface Call {
  /** `this.m(…)`, `super.m(…)` or `Parent.m(this, …)`. */
  via: "this" | "super" | Class;
  name: string;
}

export interface Method {
  name: string;
  kind: "method" | "static" | "private" | "abstract";
  calls: Call[];
}

export interface Class {
  name: string;
  tag: string;
  isPlainObject: boolean;
  isAbstract: boolean;
  hasNew: boolean;
  parents: Class[];
  fields: Field[];
  methods: Method[];
}

export type Value = Record<string, unknown>;
export type Owned<Member> = Member & { owner: Class };

/** The class itself, then all that it extends. */
export const lineage = (of: Class): Class[] => [...new Set([of, ...of.parents.flatMap(lineage)])];

export function fieldsOf(of: Class): Owned<Field>[] {
  const inherited = of.parents.flatMap(fieldsOf);
  const own = of.fields.map((field) => ({ ...field, owner: of }));
  const names = new Set([...inherited, ...own].map(({ name }) => name));
  return [...names].map((name) => [...own, ...inherited].find((field) => field.name === name)!);
}

function inheritedMethod(of: Class, name: string): Owned<Method> | undefined {
  const offers = of.parents.flatMap((parent) => methodOf(parent, name) ?? []);
  return offers.find(({ kind }) => kind !== "abstract") ?? offers[0];
}

export function methodOf(of: Class, name: string): Owned<Method> | undefined {
  const own = of.methods.find((method) => method.name === name && method.kind !== "private");
  return own ? { ...own, owner: of } : inheritedMethod(of, name);
}

export const hasMethod = (of: Class, name: string) => (methodOf(of, name)?.kind ?? "static") !== "static";
const hasField = (of: Class, name: string) => fieldsOf(of).some((field) => field.name === name);

export function methodsOf(of: Class): Owned<Method>[] {
  const names = new Set(lineage(of).flatMap(({ methods }) => methods.map(({ name }) => name)));
  return [...names].flatMap((name) => methodOf(of, name) ?? []);
}

/** What `struct` returns, and the defaults that it evaluates on the way. */
export function struct(of: Class, given: Value): { value: Value; evaluated: string[] } {
  const value: Value = { __struct__: of.tag };
  const evaluated: string[] = [];
  for (const { name, kind, owner } of fieldsOf(of)) {
    const label = `${owner.name}.${name}`;
    if (Object.hasOwn(given, name) && given[name] !== undefined) value[name] = given[name];
    else if (kind === "required") throw new Throws(of.tag, name);
    else if (kind === "bare" || kind === "optional") value[name] = null;
    else {
      value[name] = kind === "array" ? [label] : label;
      if (kind === "observed") evaluated.push(label);
    }
  }
  return { value, evaluated };
}

/** Every method returns a trace: its own name, its argument, and the traces of the calls that it makes. */
export function invoke(method: Owned<Method>, receiver: Class, argument: string): string {
  const { owner, name, kind, calls } = method;
  if (kind === "abstract") throw new Throws(name);
  const traces = calls.map((call) => invoke(callee(owner, call, receiver), receiver, argument));
  return [`${owner.name}.${name}`, kind === "static" ? "" : receiver.tag, argument, ...traces].join(" ");
}

function callee(caller: Class, { via, name }: Call, receiver: Class): Owned<Method> {
  if (via === "super") return inheritedMethod(caller, name)!;
  if (via !== "this") return methodOf(via, name)!;
  const hidden = caller.methods.find((method) => method.name === name && method.kind === "private");
  if (hidden) return { ...hidden, owner: caller };
  // No field here holds a function.
  if (!hasMethod(caller, name) && hasField(caller, name)) throw new Throws();
  if (hasMethod(receiver, name)) return methodOf(receiver, name)!;
  throw name in Object.prototype ? new Unspecified() : new Throws(name);
}

/** The rules that a class breaks, given that its ancestors break none. */
export function mistakesOf(of: Class): Omit<Mistake, "isVisible">[] {
  const mistakes = [];
  const mayStayOpen = of.isAbstract || of.methods.some(({ kind }) => kind === "abstract");
  for (const { name, kind, owner } of methodsOf(of)) {
    if (kind === "abstract" && !mayStayOpen) {
      mistakes.push({ code: "abstract-method-missing", words: [name, owner.tag] });
    }
    // A plain object has no dispatcher that could reach the static function.
    const hidesMethod = of.parents.some((parent) => !parent.isPlainObject && hasMethod(parent, name));
    if (kind === "static" && hidesMethod) mistakes.push({ code: "static-overrides-method", words: [name] });
  }
  for (const method of of.methods) {
    for (const { via, name } of method.calls) {
      const found = inheritedMethod(of, name)?.kind;
      if (via === "super" && found !== (method.kind === "static" ? "static" : "method")) {
        mistakes.push({ code: "super-missing", words: [name] });
      }
      const isPrivate = of.methods.some((own) => own.name === name && own.kind === "private");
      if (via === "this" && !isPrivate && !hasField(of, name) && methodOf(of, name)?.kind === "static") {
        mistakes.push({ code: "static-through-receiver", words: [name] });
      }
    }
  }
  if (lineage(of).some((other) => other !== of && other.tag === of.tag)) {
    mistakes.push({ code: "tag-repeated", words: [of.tag] });
  }
  return mistakes;
}
