import type { ClassyClass } from "../values/class-format.ts";
import { isBuiltIn, prototypeLineage } from "../values/lineage.ts";
import { refuse } from "../values/refuse.ts";
import { builtInType, classType, literalType } from "./simple-types.ts";
import type { Type } from "./type.ts";

/** What a name or a hole stands for is only known once it has been evaluated. */
export function namedType(name: string, value: unknown, args: Type[]): Type {
  if (value === undefined) refuse(`The type ${name} is undefined. Is there an import cycle?`);
  if (value === null) return builtInType("null");
  if (typeof value === "function") {
    if (!isConstructor(value, name)) return { kind: "predicate", name, args, lineage: [value], value };
    const lineage = prototypeLineage(value.prototype);
    const builtIn = lineage[0];
    // `${Number}` is the way to pass a primitive type as a value.
    if (/^(Number|String|Boolean|BigInt|Symbol)$/.test(typeof builtIn === "string" ? builtIn : "")) {
      return builtInType((builtIn as string).toLowerCase());
    }
    if (typeof builtIn === "string") return { kind: "builtin", name: builtIn, args, lineage };
    const decides = value[Symbol.hasInstance] !== Object[Symbol.hasInstance];
    const accepts: Type["accepts"] = decides ? (_, item) => item instanceof value : undefined;
    return { kind: "native", name, args, lineage, value, accepts };
  }
  if (typeof value !== "object") return literalType(value);
  const link = (value as { __classy__?: ClassyClass["__classy__"] & { kind?: string; name?: string } })
    .__classy__;
  if (!link) return enumType(name, value);
  checkVersion(name, link);
  if (link.tag !== undefined) return classType(value as ClassyClass, args);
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

export function checkVersion(name: string, { version }: { version: number }): void {
  if (version !== 1) {
    refuse(
      `${name} has link format ${version}, but this module reads format 1. Compile both with the same major version of classy.macro`,
    );
  }
}
