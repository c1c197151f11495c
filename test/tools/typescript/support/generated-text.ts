import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { root } from "./project.ts";

const CHECKS = path.join(root, "src/tools/typescript/checks");

/** A compiler may print a type of the namespace `classy$` without that. The hooks' shapes are documented. */
const UNQUALIFIED = readdirSync(CHECKS)
  .filter((file) => file !== "hooks.d.ts")
  .flatMap(
    (file) =>
      readFileSync(path.join(CHECKS, file), "utf8").match(/(?<=^ {2}(type|interface) )\w+(?=<)/gm) ?? [],
  )
  .filter((name) => name !== "Nullable");

const GENERATED = new RegExp(
  `\\w\\$|"is [^"]*"[(']|__classy__|\\b(given|Given|Value)\\d|\\b(Wanted|Call) =|\\(this: unknown|\\bClassy[A-Z]|\\b(${UNQUALIFIED.join("|")})<`,
);

/** The texts that show a name or a mark that only the typed form has. */
export function showingGenerated(texts: readonly string[]): string[] {
  return [...new Set(texts.filter((text) => GENERATED.test(text)))];
}

/** A name or an open call, with the name that it is a member of. Or else a comment or a string, to be passed over. */
const WRITTEN = /\/[/*].*|"[^"]*"|(?<=([\w$]*\.)?)([a-z_][\w$]*)|(?<=([\w$.]+)\()/gi;
const KEYWORD = /^(const|export|import|from|return|extends|function|abstract|string|number|typeOf)$/;

/** A place for each name and each call in a program. What a file repeats is asked about once. */
export function namesAndCalls(text: string) {
  const places = text.split("\n").flatMap((row, line) =>
    [...row.matchAll(WRITTEN)]
      .filter(([, , name, callee]) => (name ?? callee) && !KEYWORD.test(name ?? callee))
      .map(({ 1: owner, 2: name, 3: callee, index: character }) => ({
        key: [owner, name, callee].join(),
        position: { line, character },
        isCall: callee !== undefined,
      })),
  );
  return [...new Map(places.map((place) => [place.key, place])).values()];
}
