import { unionMembers } from "./property-operators.ts";
import { schemaType, unfollowedType } from "./structures.ts";
import type { Scope, SchemaType, Type } from "./type.ts";

/** Text and placeholders by turns, with text at both ends. A placeholder is `string`, `number` or `bigint`. */
export type Pattern = string[];

/** A template literal type. It is a schema, so that all which can ask a schema can check it. */
export interface TemplateType extends SchemaType {
  /** One for each choice among the unions in it. */
  patterns: Pattern[];
}

export function templateType(name: string, _: Scope, ...parts: Type[]): Type {
  let patterns: Pattern[] = [[""]];
  for (const part of parts) {
    const endings = unionMembers(part).map(patternsOf);
    if (!endings.every((each) => each !== undefined)) return unfollowedType(part.unfollowed ?? name);
    patterns = patterns.flatMap((start) =>
      endings.flat().map(([text, ...rest]) => [...start.slice(0, -1), start.at(-1)! + text!, ...rest]),
    );
  }
  const shown = patterns.length > 4 ? name : patterns.map(patternText).join(" | ");
  const validate = (value: unknown): object =>
    typeof value === "string" && patterns.some((pattern) => fitsPattern(pattern, value))
      ? { value }
      : { issues: [{ message: `expected a string of the form ${shown}` }] };
  const json = (): object => ({ type: "string", pattern: `^(?:${patterns.map(patternSource).join("|")})$` });
  const standard = {
    version: 1,
    vendor: "classy.macro",
    validate,
    jsonSchema: { input: json, output: json },
  };
  return Object.assign(schemaType(shown, { "~standard": standard }), { patterns });
}

export function patternsOf(type: Type): Pattern[] | undefined {
  const { kind, name, value } = type;
  if (kind === "literal") return [[String(value)]];
  if (kind !== "builtin") return (type as Partial<TemplateType>).patterns;
  if (name === "boolean") return [["true"], ["false"]];
  return /^(null|undefined)$/.test(name)
    ? [[name]]
    : /^(string|number|bigint)$/.test(name)
      ? [["", name, ""]]
      : undefined;
}

/** As TypeScript does: a placeholder ends at the first place where the text after it stands, so nothing is tried twice. */
export function fitsPattern(pattern: Pattern, value: string): boolean {
  const [first, last] = [pattern[0]!, pattern.at(-1)!];
  if (pattern.length === 1) return value === first;
  if (value.length < first.length + last.length || !value.startsWith(first) || !value.endsWith(last))
    return false;
  let rest = value.slice(first.length, value.length - last.length);
  for (let index = 1; index < pattern.length; index += 2) {
    const next = pattern[index + 1]!;
    const end = index + 2 === pattern.length ? rest.length : next ? rest.indexOf(next) : rest ? 1 : -1;
    const piece = rest.slice(0, end);
    const fits =
      pattern[index] === "string" ||
      (pattern[index] === "number"
        ? piece !== "" && Number.isFinite(Number(piece))
        : /^-?(0|[1-9]\d*|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.test(piece));
    if (end < 0 || !fits) return false;
    rest = rest.slice(end + next.length);
  }
  return true;
}

export function patternText(pattern: Pattern): string {
  return `\`${pattern.map((part, index) => (index % 2 ? `\${${part}}` : part)).join("")}\``;
}

/** For JSON Schema, which is left to take any text for a number. */
export function patternSource(pattern: Pattern): string {
  return pattern
    .map((part, index) =>
      index % 2 ? `[\\s\\S]${part === "string" ? "*" : "+"}` : part.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"),
    )
    .join("");
}
