import { contains, type Range } from "../../../compiler/diagnostics/range.ts";
import { spanOf, splitTokens } from "../../../compiler/parse/header.ts";
import { readTemplate, textOf } from "../../../compiler/parse/template.ts";
import { bracketChange, tokenize } from "../../../compiler/parse/tokens.ts";
import { tokensIn } from "../../../compiler/parse/typeclasses/type.ts";
import type { TypedFile } from "../typed-file.ts";
import type { Probe } from "../typed/probe.ts";
import { instanceStub, overrideStub, type Signature } from "./stubs.ts";
import { templateAround, type WrittenTemplate } from "./templates.ts";

/**
 * A result that needs the compiler, which one host calls and the other awaits. The host lists the completions at
 * each offset of the typed text, and passes the lists to `conclude`.
 */
export interface Inquiry<Result> {
  readonly offsets: readonly number[];
  conclude(lists: readonly (readonly Signature[])[]): Result;
}

/** A method that a template could have and does not. */
export interface Stub {
  readonly name: string;
  readonly text: string;
  /** Whether a parent has left it abstract. */
  readonly isAbstract: boolean;
}

export function stubsOf(typed: TypedFile, written: WrittenTemplate): Inquiry<Stub[]> | undefined {
  const offsets = (["overridable", "unimplemented"] satisfies Probe[]).flatMap((name) => {
    const probes = typed.segments.filter(
      ({ role, source }) => role === "probe" && contains(written.parts.chunks[0]!, source),
    );
    return probes.find(({ start }) => typed.text.startsWith(name, start))?.start ?? [];
  });
  const { syntax, site } = written;
  if (!syntax || offsets.length === 0) return undefined;
  const isWritten = ({ name }: Signature): boolean =>
    syntax.members.some((member) => member.kind === "method" && member.name === name);
  return {
    offsets,
    conclude: ([overridable = [], unimplemented = []]) =>
      overridable
        .filter((signature) => !isWritten(signature))
        .map((signature) => {
          const isAbstract = unimplemented.some(({ name }) => name === signature.name);
          const text =
            site.macro === "definst"
              ? instanceStub(signature)
              : overrideStub(signature, isAbstract, (parent) => argumentsOf(written, parent));
          return { name: signature.name, text, isAbstract };
        }),
  };
}

function argumentsOf({ syntax }: WrittenTemplate, name: string): string[] | undefined {
  if (!syntax || !("parents" in syntax)) return undefined;
  const { template, parents } = syntax;
  const parent = parents.find(
    ({ range, root }) => root === name || textOf(template, range).endsWith(`.${name}`),
  );
  const tokens = parent?.typeArguments && tokensIn(template, parent.typeArguments).slice(1, -1);
  return (
    tokens &&
    splitTokens(tokens, ",").flatMap((item) => (item.length > 0 ? textOf(template, spanOf(item)) : []))
  );
}

/** The completions where a member may begin, and the half-written name that they replace. */
export function overridesAt(
  file: string,
  typed: TypedFile,
  offset: number,
): (Inquiry<Stub[]> & { readonly replaced: Range }) | undefined {
  const written = templateAround(file, typed, { start: offset, end: offset });
  if (!written?.syntax) return undefined;
  const start = offset - /[\w$]*$/.exec(typed.source.slice(Math.max(0, offset - 100), offset))![0].length;
  const end = offset + /^[\w$]*/.exec(typed.source.slice(offset))![0].length;
  const isDeclared = /^[ \t]*[(<:=?]/.test(typed.source.slice(end));
  const stubs = !isDeclared && beginsMember(written, start) ? stubsOf(typed, written) : undefined;
  return stubs && { ...stubs, replaced: { start, end } };
}

function beginsMember({ module, site, parts }: WrittenTemplate, offset: number): boolean {
  const { text, segments } = readTemplate(module, site, parts);
  const segment = segments.findLast(({ source, hole }) => !hole && source.start <= offset)!;
  const start = segment.start + offset - segment.source.start;
  // A word put here is a token of its own, unless this is inside a comment or a string.
  const tokens = [...tokenize(`${text.slice(0, start)}x`)];
  const [word, before] = [tokens.at(-1), tokens.at(-2)];
  if (word?.start !== start || tokens.reduce((depth, token) => depth + bracketChange(token, false), 0) !== 0)
    return false;
  if (!before || before.text === ";" || before.text === "}") return true;
  return word.followsLineBreak && (before.kind !== "punctuation" || ")]>".includes(before.text));
}
