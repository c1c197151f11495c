import type { Module } from "../../module/module.ts";
import type { Declaration, Scope } from "../../module/scope.ts";
import type { TypeDeclaration } from "../../module/type-declarations.ts";
import type { Place } from "./described.ts";
import { isClass } from "./types.ts";

export interface Found {
  /** All the declarations of one type, or none. */
  readonly types: readonly TypeDeclaration[];
  /** The last word of the path, where the rest names the type. */
  readonly member?: string;
  /** The value with the first word for its name, unless a nearer type hides it. */
  readonly declaration?: Declaration;
}

/** Looks among the types, or after `typeof` among the constants and enums. */
export function findName(place: Place, path: readonly string[], isValue: boolean): Found {
  const { template, scope: start, namespace, namesValues } = place;
  const { module } = template;
  const candidates = module.types.filter(({ kind }) => kind === "enum" || (kind === "constant") === isValue);
  const among = (isNamed: (type: TypeDeclaration, name: string) => boolean): Found | undefined => {
    for (const length of [path.length, path.length - 1]) {
      const name = path.slice(0, length).join(".");
      const types = candidates.filter((type) => isNamed(type, name));
      if (types[0]) return { types, member: path[length] };
    }
    return undefined;
  };
  // Namespaces stand only at the top level, and the blocks of one are merged.
  const inNamespace = (prefix: string): Found | undefined =>
    among(
      (type, name) =>
        (type.namespace !== "" || type.scope === module.scope) &&
        type.namespace + type.name === prefix + name,
    ) ?? (prefix === "" ? undefined : inNamespace(prefix.replace(/[^.]*\.$/, "")));

  for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
    const declaration = scope.declarations.get(path[0]!);
    const found = scope.parent
      ? among((type, name) => type.scope === scope && type.name === name)
      : inNamespace(namespace);
    if (found) return { ...found, declaration };
    const hidesOuter = declaration && (isValue || namesValues || isTypeToo(module, declaration));
    if (hidesOuter) return { types: [], declaration };
  }
  return { types: [] };
}

function isTypeToo(module: Module, declaration: Declaration): boolean {
  const { kind } = declaration;
  const isDeftype = module.definitions.get(declaration)?.macro === "deftype";
  return kind === "import" || kind === "erased" || isDeftype || isClass(module, declaration);
}
