import { parse } from "@babel/parser";
import type { Program } from "@babel/types";
import { newScope, resolve } from "../../../compiler/module/scope.ts";
import { isInDecorator, type Path, walk } from "../../../compiler/module/walk.ts";
import { isAssigned } from "../../../compiler/parse/uses.ts";
import type { OutsideName } from "./outside-name.ts";
import { namesInTypesOf } from "./types.ts";

/**
 * The names that a class with these type parameters and members leaves free, or `undefined` if it does not
 * parse. The compiler's own record of names will not do, since it leaves out types.
 */
export function namesOfClass(parameters: string, members: string): OutsideName[] | undefined {
  const program = tryParse(`export default abstract class ${parameters} extends null {${members}\n}`);
  if (!program) return undefined;
  const paths: Path[] = [];
  // A decorator such as `@law` is a word of the language.
  const values = walk(program, newScope(undefined, true), (path) => paths.push(path))
    .filter(({ name, path }) => !resolve(path.scope, name) && !isInDecorator(path))
    .map(({ name, path }): OutsideName => ({ name, role: isAssigned(path) ? "write" : "read" }));
  return [...values, ...paths.flatMap(namesInTypesOf)];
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
