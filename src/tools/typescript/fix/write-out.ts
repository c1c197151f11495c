import { isPlainName } from "../../../compiler/emit/literals.ts";
import { splitTokens } from "../../../compiler/parse/header.ts";
import { tokenize } from "../../../compiler/parse/tokens.ts";
import { escaped } from "../editor/edits.ts";
import type { Shape, TypeView } from "../compilers/checker.ts";
import { Unmendable } from "./plan.ts";

const MAXIMUM_TYPES = 5000;
const MAXIMUM_DEPTH = 100;
/** Of an object type that stays on one line. */
const MAXIMUM_WIDTH = 60;

/** How the text of a `deftype` names other types. */
export interface Naming {
  readonly indent: string;
  readonly quote: string;
  /** Whether the text has type parameters. */
  readonly isGeneric: boolean;
  /** The name or the hole that the file has for the type's `origin`, or can be given. Its type arguments follow. */
  named(type: TypeView): string | undefined;
  /** The `deftype` that is planned for just this type. */
  defined(type: TypeView): string | undefined;
  /** Plans one, whose `text` may name it. */
  define(type: TypeView, hint: string, text: () => string): string;
}

type Write = (type: TypeView, hint: string) => string;
type Part = readonly [type: TypeView, key?: string];

/** The type as the text of a `deftype`. A part that holds itself, or an object type that is met again, gets its own. */
export function writeOut(naming: Naming, root: TypeView): string {
  const names = new Map<TypeView, string | undefined>();
  const shared = new Set<TypeView>();
  let visits = 0;
  const visit = (type: TypeView, around: readonly Part[]): void => {
    const shape = type.shape();
    if (shape.kind === "word" || (around.length > 0 && naming.defined(type))) return;
    if (names.get(type) ?? shared.has(type)) return;
    // A circle is cut at an object type where it has one.
    const sinceObject = around.slice(around.findLastIndex(([outer]) => outer.shape().kind === "object") + 1);
    if (shape.kind === "object" ? names.has(type) : sinceObject.some(([outer]) => outer === type))
      return void (partsOf(shape).length > 0 && shared.add(type));
    if (++visits > MAXIMUM_TYPES || around.length > MAXIMUM_DEPTH)
      throw new Unmendable("it is too large to write out");
    const name = around.length > 0 || shape.kind === "class" ? naming.named(type) : undefined;
    names.set(type, name);
    if (!name) refuseUnlessData(type, shape, around);
    // The checker shows only the properties that every type argument would give.
    if (!name && naming.isGeneric && shape.kind === "object" && shape.isMapped)
      throw new Unmendable("it is a generic mapped type, so no one text stands for it");
    const parts = name ? type.typeArguments().map((part): Part => [part]) : partsOf(shape);
    for (const [part, key] of parts) visit(part, [...around, [type, key]]);
  };
  visit(root, []);

  const applied: Write = (type, hint) => {
    const typeArguments = type.typeArguments().map((each) => write(each, hint));
    return names.get(type) + (typeArguments.length > 0 ? `<${typeArguments.join(", ")}>` : "");
  };
  const write: Write = (type, hint) => {
    if (names.get(type)) return applied(type, hint);
    const text = (): string => spell(naming, type.shape(), write, hint);
    if (type.shape().kind === "word") return text();
    return (
      naming.defined(type) ??
      (shared.has(type) ? naming.define(type, type.origin?.name ?? hint, text) : text())
    );
  };
  return names.get(root) ? applied(root, "Part") : spell(naming, root.shape(), write, "Part");
}

function partsOf(shape: Shape): Part[] {
  switch (shape.kind) {
    case "union":
      return shape.members.map((member) => [member]);
    case "container":
    case "template":
      return shape.items.map((item) => [item]);
    case "tuple":
      return shape.items.map(({ type }) => [type]);
    case "object":
      return [
        ...shape.properties.map(({ type, name }): Part => [type, name]),
        ...shape.indexes.flatMap(({ key, type }): Part[] => [[key], [type]]),
      ];
    default:
      return [];
  }
}

function refuseUnlessData({ origin }: TypeView, shape: Shape, around: readonly Part[]): void {
  const hasMethod = partsOf(shape).some(
    ([part]) => (part.shape() as { what?: string }).what === "a function",
  );
  const what =
    shape.kind === "no-data"
      ? `${shape.what}. Write \`unknown\` where any data will do`
      : shape.kind === "class"
        ? `${origin ? `the class ${origin.name}, which this file does not import. Import it and give it an instance, or leave the property out with \`Omit\`` : "made from a class, with its tag"}`
        : hasMethod && origin && around.length > 0
          ? `${origin.name}, which has methods. Leave it out with \`Omit\``
          : undefined;
  const keys = around.flatMap(([, key]) => key ?? []);
  if (what)
    throw new Unmendable(`${keys.length > 0 ? `its property ${keys.join(".")}` : "it"} holds ${what}`);
}

function spell({ indent, quote }: Naming, shape: Shape, write: Write, hint: string): string {
  const block = (lines: readonly string[]): string => lines.join("\n").replace(/^/gm, indent);
  const fits = (line: string): boolean => line.length <= MAXIMUM_WIDTH && !line.includes("\n");
  const quoted = (text: string): string =>
    escaped(quote === "'" && /^"[^'\\]*"$/.test(text) ? `'${text.slice(1, -1)}'` : text);
  // An optional property has `undefined` in its type, which its `?` says already.
  const union = (members: readonly TypeView[], name: string, isOptional: boolean): string => {
    const texts = members
      .map((member) => write(member, name))
      .filter((text) => !isOptional || text !== "undefined");
    const isBoolean = texts.includes("true") && texts.includes("false");
    const rank = (text: string): number => ["null", "undefined"].indexOf(text);
    const kept = new Set(texts.map((text) => (isBoolean && /^(true|false)$/.test(text) ? "boolean" : text)));
    return [...kept].sort((left, right) => rank(left) - rank(right)).join(" | ") || "undefined";
  };
  const optional = (type: TypeView, name: string): string => {
    const inner = type.shape();
    return inner.kind === "union" ? union(inner.members, name, true) : write(type, name);
  };
  const grouped = (text: string): string =>
    splitTokens([...tokenize(text)], "|").length > 1 ? `(${text})` : text;

  switch (shape.kind) {
    case "word":
      return quoted(shape.text);
    case "union":
      return union(shape.members, hint, false);
    case "container": {
      const items = shape.items.map((item) => write(item, hint));
      return shape.name === "Array" ? `${grouped(items[0]!)}[]` : `${shape.name}<${items.join(", ")}>`;
    }
    case "tuple": {
      const items = shape.items.map(({ type, isOptional, isRest }) =>
        isOptional
          ? `${grouped(optional(type, hint))}?`
          : isRest
            ? `...${grouped(write(type, hint))}[]`
            : write(type, hint),
      );
      return `[${items.join(", ")}]`;
    }
    case "template": {
      const holes = shape.items.map((item) => `\\\${${write(item, hint)}}`);
      const texts = shape.texts.map(
        (text, index) => JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"') + (holes[index] ?? ""),
      );
      return `\\\`${texts.join("")}\\\``;
    }
    case "object": {
      const members = [
        ...shape.properties.map(({ name, type, isOptional }) => {
          const key = isPlainName(name) ? name : quoted(JSON.stringify(name));
          return isOptional ? `${key}?: ${optional(type, name)}` : `${key}: ${write(type, name)}`;
        }),
        ...shape.indexes.map(({ key, type }) => `[key: ${write(key, hint)}]: ${write(type, hint)}`),
      ];
      const line = members.length > 0 ? `{ ${members.join("; ")} }` : "{}";
      return fits(line) ? line : `{\n${block(members.map((member) => `${member};`))}\n}`;
    }
    default:
      throw new Error(`A type of the kind ${shape.kind} cannot be spelled.`);
  }
}
