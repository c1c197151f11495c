import type { ClassyClass } from "./format/classes.ts";
import type { TypeClassLink } from "./format/links.ts";
import type { TypeSyntax } from "./format/syntax.ts";
import type { Type } from "./format/types.ts";
import { refuse } from "./refuse.ts";
import { checkVersion } from "./type-class-link.ts";
import { isBuiltIn, primitiveLineage, prototypeLineage } from "./type-of-value.ts";

export function readType(syntax: TypeSyntax): Type {
  const [head, ...rest] = typeof syntax === "string" ? [syntax] : syntax;
  if (head === "literal") return literalType(rest[0]);
  const args = ((head === "named" ? rest.slice(2) : rest) as TypeSyntax[]).map(readType);
  if (head === "named") return namedType(rest[0] as string, rest[1], args);
  if (head === "union" || head === "tuple") {
    return { kind: head, name: "", args, lineage: head === "tuple" ? ["Array", "Object"] : [] };
  }
  if (head === "unknown") return { kind: "unknown", name: head, args, lineage: [] };
  if (head === "?" || head === "opaque") return { kind: "dynamic", name: "unknown", args, lineage: [] };
  if (head[0] === "$") return { kind: "variable", name: head.slice(1), args, lineage: [] };
  if (head === "Record") return { kind: "builtin", name: head, args, lineage: [head, "Object"] };
  if (/^[a-z]/.test(head)) return { kind: "builtin", name: head, args, lineage: primitiveLineage(head) };
  // By name even where the global is a stand-in, as `Date` is under fake timers.
  const above = Object.getPrototypeOf(
    (globalThis as unknown as Record<string, typeof Object>)[head]!.prototype,
  );
  return { kind: "builtin", name: head, args, lineage: [head, ...(above ? prototypeLineage(above) : [])] };
}

export function literalType(value: unknown): Type {
  const name =
    typeof value === "string"
      ? JSON.stringify(value)
      : String(value) + (typeof value === "bigint" ? "n" : "");
  return { kind: "literal", name, args: [], lineage: primitiveLineage(typeof value), value };
}

/** What a name or a hole stands for is only known once it has been evaluated. */
export function namedType(name: string, value: unknown, args: Type[]): Type {
  if (value === undefined) refuse(`The type ${name} is undefined. Is there an import cycle?`);
  if (value === null) return readType("null");
  if (typeof value === "function") {
    if (!isConstructor(value, name)) return { kind: "predicate", name, args, lineage: [value], value };
    const lineage = prototypeLineage(value.prototype);
    const builtIn = lineage[0];
    // `${Number}` is the way to pass a primitive type as a value.
    if (/^(Number|String|Boolean|BigInt|Symbol)$/.test(typeof builtIn === "string" ? builtIn : "")) {
      return readType((builtIn as string).toLowerCase());
    }
    if (typeof builtIn === "string") return { kind: "builtin", name: builtIn, args, lineage };
    const decides = value[Symbol.hasInstance] !== Object[Symbol.hasInstance];
    const accepts: Type["accepts"] = decides ? (_, item) => item instanceof value : undefined;
    return { kind: "native", name, args, lineage, value, accepts };
  }
  if (typeof value !== "object") return literalType(value);
  const link = (value as { __classy__?: ClassyClass["__classy__"] & Partial<TypeClassLink> }).__classy__;
  if (!link) return enumType(name, value);
  checkVersion(name, link);
  if (link.tag !== undefined) return { kind: "class", name: link.tag, args, lineage: ["Object"], value };
  if (link.kind === "typeclass")
    return { kind: "typeclass", name: link.name!, args, lineage: [value], value };
  refuse(`${name} is an instance, not a type. For summon, put it in a hole`);
}

/** A class compiled to ES5 with no methods is told from a predicate only by its capital letter. */
export function isConstructor(value: object, name: string): boolean {
  const { prototype } = value as { prototype?: object };
  if (!prototype) return false;
  return (
    isBuiltIn(value) ||
    /^class\b/.test(Function.prototype.toString.call(value)) ||
    Object.getOwnPropertyNames(prototype).length > 1 ||
    /(^|\.)[A-Z][\w$]*$/.test(name)
  );
}

/** An enum is the union of its members. A numeric one also maps each number back to its name, which we skip. */
export function enumType(name: string, value: object): Type {
  const members = value as Record<string, unknown>;
  const entries = Object.entries(members).filter(
    ([key, member]) =>
      !(typeof member === "string" && typeof members[member] === "number" && `${members[member]}` === key),
  );
  if (entries.length === 0 || entries.some(([, member]) => Object(member) === member)) {
    refuse(`${name} is not a type: expected a class, a predicate or an enum`);
  }
  const args = entries.map(([key, member]) => ({ ...literalType(member), name: key }));
  return { kind: "union", name, args, lineage: [], value };
}

/** A variable with no binding is found by value. */
export function substitute(type: Type, bindings: Map<string, Type>): Type {
  if (type.kind === "variable") return bindings.get(type.name) ?? readType("?");
  return type.args.length > 0 ? { ...type, args: type.args.map((arg) => substitute(arg, bindings)) } : type;
}
