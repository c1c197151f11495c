import { parse } from "@babel/parser";
import type { Program } from "@babel/types";
import type { Range } from "../../../compiler/diagnostics/range.ts";
import { newScope, resolve } from "../../../compiler/module/scope.ts";
import { rangeOf } from "../../../compiler/module/tree.ts";
import { type Path, type Reference, walk } from "../../../compiler/module/walk.ts";
import { isAssigned } from "../../../compiler/parse/uses.ts";
import type { Names, OutsideName } from "./outside-name.ts";
import { namesInTypesOf } from "./types.ts";

/** Text that stands at `start` in a template. */
export interface Stretch {
  readonly text: string;
  readonly start: number;
}

const OPENING = "export default abstract class ";

/**
 * The names that a class with these type parameters and members leaves free, or `undefined` if it does not
 * parse. The compiler's own record of names will not do, since it leaves out types.
 */
export function namesOfClass(parameters: Stretch, members: Stretch): Names | undefined {
  const heading = `${OPENING}${parameters.text} extends null {`;
  const program = tryParse(`${heading}${members.text}\n}`);
  if (!program) return undefined;
  const paths: Path[] = [];
  const values = walk(program, newScope(undefined, true), (path) => paths.push(path))
    .filter(({ name, path }) => !resolve(path.scope, name) && !namesDecorator(path))
    .map(readValue);
  const place = ({ start, end }: Range): Range => {
    const shift = start < heading.length ? parameters.start - OPENING.length : members.start - heading.length;
    return { start: start + shift, end: end + shift };
  };
  const scopes = new Set(paths.map(({ scope }) => scope));
  return {
    outside: [...values, ...paths.flatMap(namesInTypesOf)].map((use) => ({
      ...use,
      range: place(use.range),
    })),
    declared: [...scopes].flatMap(({ declarations }) => [...declarations.keys()]),
  };
}

/** The `law` of `@law` is a word of the language. */
function namesDecorator({ parent, key }: Path): boolean {
  return (key === "callee" ? parent?.parent : parent)?.node.type === "Decorator";
}

function readValue({ name, path }: Reference): OutsideName {
  const owner = (path.key === "left" ? path.parent?.parent : path.parent)?.node;
  const isShorthand = owner?.type === "ObjectProperty" && owner.shorthand;
  return { name, range: rangeOf(path.node), role: isAssigned(path) ? "write" : "read", isShorthand };
}

function tryParse(text: string): Program | undefined {
  try {
    return parse(text, {
      sourceType: "module",
      plugins: ["typescript", "decorators-legacy", "decoratorAutoAccessors"],
      attachComment: false,
      errorRecovery: true,
    }).program;
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}
