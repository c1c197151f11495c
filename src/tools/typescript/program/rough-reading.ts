// Reads a file by patterns, to decide whether it is worth a parse. They may find too much, as in a comment.
import type { ClassUse, Name } from "../../../compiler/warnings/program/survey.ts";

const SPECIFIER = /\b(?:from|import)\s*["']([^"'\n]+)["']/g;
const IMPORT = /\bimport\b([^;"'(]*)\bfrom\s*["']([^"'\n]+)["']/g;
/** `name`, `name as local` or `* as local`, or the brace after which a plain name is no default import. */
const BINDING = /\{|([\p{ID_Continue}$*]+)(?:\s+as\s+([\p{ID_Continue}$]+))?/gu;
const CHAIN = /(?<![\w$])[\w$\u0080-\uffff]+(?:\s*[?!]?\.[\w$\u0080-\uffff]+)+/g;

export function roughModules(text: string): string[] {
  return [...text.matchAll(SPECIFIER)].map(([, module]) => module!);
}

/** Here it must not find too much: the modules of `import "x"`, `export * from "x"` and `Imported.member(…)`. */
export function surelyLoaded(text: string): string[] {
  const code = text.replace(/\/\*[^]*?\*\/|\/\/.*/g, "");
  const names = importedNames(code);
  return [
    ...[...code.matchAll(/^(?:import|export \* from)\s*["']([^"'\n]+)["']/gm)].map(([, module]) => module!),
    ...[...code.matchAll(/(?<![\w$.])([\w$]+)(?:\.[\w$]+)+\(/g)].flatMap(
      ([, root]) => names.get(root!)?.module ?? [],
    ),
  ];
}

/** Each `Imported.member` and `imported.Owner.member` whose member is wanted. */
export function roughUses(
  text: string,
  isWanted: (member: string) => boolean,
): Pick<ClassUse, "owner" | "member">[] {
  let names: Map<string, Exclude<Name, number>> | undefined;
  return [...new Set(text.match(CHAIN))].flatMap((chain) => {
    const [root, ...path] = chain.split(/\s*[?!]?\./);
    const member = path.pop()!;
    const name = isWanted(member) && !path.includes("dispatch") && (names ??= importedNames(text)).get(root!);
    return name ? { owner: { ...name, path: [...name.path, ...path] }, member } : [];
  });
}

function importedNames(text: string): Map<string, Exclude<Name, number>> {
  const names = new Map<string, Exclude<Name, number>>();
  for (const [, clause, module] of text.matchAll(IMPORT)) {
    let isNamed = false;
    for (const [, imported, local = imported] of clause!.matchAll(BINDING)) {
      if (imported === undefined) isNamed = true;
      else
        names.set(local!, {
          module: module!,
          path: imported === "*" ? [] : [isNamed ? imported : "default"],
        });
    }
  }
  return names;
}
