// Plans the `deftype`s that a fix adds.
import type { Node, TSTypeParameter } from "@babel/types";
import { CompileError } from "../../../compiler/diagnostics/error.ts";
import type { Range } from "../../../compiler/diagnostics/range.ts";
import { rangeOf } from "../../../compiler/module/tree.ts";
import { applyEdits, type TextEdit } from "../editor/edits.ts";
import type { Origin, TypeView } from "../compilers/checker.ts";
import { deftypeImport, deftypeName } from "./import-edits.ts";
import { editable, type Fixer, importValue } from "./imports.ts";
import { statementAfter, statementBefore, styleOf } from "./layout.ts";
import { Unmendable } from "./plan.ts";
import { type Import, importNamed, importsOf, readSource, type Source, statementAround } from "./sources.ts";
import { type Naming, writeOut } from "./write-out.ts";

/** `z.infer<typeof S>`, `v.InferOutput<typeof S>` and `typeof S.infer`, with the name of the schema. */
const INFERRED =
  /^(?:(?:[\w$]+\.)*(?:infer|output|TypeOf|Infer|InferOutput|InferType)<\s*typeof ([\w$]+)\s*>|typeof ([\w$]+)\.infer)$/d;

/** The hole for a type that is what a schema gives. */
export function schemaHole(fixer: Fixer, source: Source, range: Range): string | undefined {
  const match = INFERRED.exec(source.text.slice(range.start, range.end));
  const [start, end] = match?.indices![1] ?? match?.indices![2] ?? [0, 0];
  const meaning =
    match && fixer.sources.meaningAt(source, { start: range.start + start, end: range.start + end });
  if (meaning?.value !== "schema") return undefined;
  const name = match![1] ?? match![2]!;
  const imported = importNamed(source, name);
  if (imported) importValue(fixer, source, imported, meaning);
  return `\${${name}}`;
}

/** Makes an imported name fit for a hole: it is a class, an enum or a `deftype`, or gets one of those beside its type. */
export function importForHole(
  fixer: Fixer,
  source: Source,
  imported: Import,
  name: Range,
  member?: string,
): void {
  const meaning = fixer.sources.meaningAt(source, name);
  if (!meaning) throw new Unmendable("TypeScript cannot find it");
  if (meaning.value === "other") throw new Unmendable("a value that is no type has its name");
  if (!meaning.value) {
    const home = editable(fixer, source, meaning.file);
    if (!home) throw new Unmendable("it is not declared in a file of yours");
    defineBeside(fixer, home, meaning.name);
  }
  importValue(fixer, source, imported, meaning, member);
}

/** Gives a type of the file's top level a `deftype` of the same name. */
export function defineBeside(fixer: Fixer, source: Source, name: string): void {
  const { plan, sources } = fixer;
  const { module } = source.model;
  const key = `beside ${name}`;
  if (plan.nameFor(source, key)) {
    // Two constants that hold each other in holes would have no type to stock tsc.
    if (!plan.steps.some((step) => step.source === source && step.completes === key))
      throw new Unmendable("it holds itself");
    return;
  }
  const declarations = module.types.filter(
    (type) =>
      type.name === name &&
      type.scope === module.scope &&
      (type.kind === "alias" || type.kind === "interface"),
  );
  if (!declarations[0] || module.scope.declarations.has(name))
    throw new Unmendable("no deftype can stand beside it");
  const statement = statementAround(source, declarations.at(-1)!.range.start);
  if (statement.type === "ExportDefaultDeclaration") throw new Unmendable("it is a default export");
  const { declared, names } = parametersOf(
    source,
    "declaration" in statement ? statement.declaration! : statement,
  );
  const start = `${statement.type === "ExportNamedDeclaration" ? "export " : ""}const ${name} = ${deftypeName(source)}`;
  const after = (call: string): TextEdit =>
    statementAfter(source, rangeOf(statement).end, start + call + styleOf(source).semicolon);
  const applied = (list: readonly string[]): string => name + (list.length > 0 ? `<${list.join(", ")}>` : "");

  plan.add({ source, defines: { name, key } });
  let edit = after(`\`${declared}${applied(names)}\``);
  const isFollowed = compilesWith(source, edit);
  if (!isFollowed) {
    const { range } = declarations[0];
    const body = /^(\s*=\s*)([^]*?);?$/.exec(source.text.slice(range.start, range.end));
    const written = body && {
      start: range.start + body[1]!.length,
      end: range.start + body[1]!.length + body[2]!.length,
    };
    const type = sources.typeAt(source, { start: range.start - name.length, end: range.start });
    const place = { source, offset: rangeOf(statement).start, isGeneric: names.length > 0 };
    const text =
      (written && schemaHole(fixer, source, written)) ?? textOf(fixer, place, type, applied(names));
    edit = after(`<${applied(names.map(() => "any"))}>\`${declared}${text}\``);
  }
  plan.add({
    source,
    edit,
    completes: key,
    note: `${isFollowed ? "Added" : "Wrote out"} a deftype beside the type ${name}`,
  });
}

/** The clause `<T extends U = V>; `, and the names in it. */
function parametersOf({ text }: Source, node: Node): { declared: string; names: string[] } {
  const list: readonly TSTypeParameter[] =
    "typeParameters" in node && node.typeParameters?.type === "TSTypeParameterDeclaration"
      ? node.typeParameters.params
      : [];
  const written = list.map((each) =>
    text.slice(each.start!, each.end!).replace(/^((in|out)\s+)+(?!extends\b)/, ""),
  );
  return {
    declared: list.length > 0 ? `<${written.join(", ")}>; ` : "",
    names: list.map(({ name }) => name),
  };
}

/** Where new constants go: above the statement that starts at the offset. */
export interface Place {
  readonly source: Source;
  readonly offset: number;
  /** Whether the text has type parameters, which another constant could not see. */
  readonly isGeneric?: boolean;
  /** The constants that an earlier fix made for the parts of a type that is now written again. */
  readonly earlier?: ReadonlyMap<string, Range>;
}

/** Gives a type a `deftype` under a new name. `written` is how TypeScript knows the type. */
export function defineApart(fixer: Fixer, place: Place, written: string, type: TypeView | undefined): string {
  const { plan } = fixer;
  const { source, offset } = place;
  const { module } = source.model;
  const existing = [...module.definitions].find(
    ([{ scope }, { macro, typeArgument }]) =>
      macro === "deftype" &&
      !scope.parent &&
      source.text.slice(typeArgument?.start ?? 0, typeArgument?.end ?? 0) === `<${written}>`,
  );
  const known = existing?.[0].name ?? plan.nameFor(source, written);
  if (known) return known;

  const words = written
    .replace(/^(Pick|Omit|Partial|Required|NonNullable|Readonly)</, "")
    .split(/[<,]/)[0]!
    .match(/[\p{L}\d_]+/gu);
  const name = plan.freeName(source, constantName(words?.at(-1) ?? ""));
  plan.add({ source, defines: { name, key: written } });
  const text = textOf(fixer, place, type, name);
  const statement = `const ${name} = ${deftypeName(source)}<${written}>\`${text}\`${styleOf(source).semicolon}`;
  plan.add({
    source,
    edit: statementBefore(source, offset, statement),
    note: `Wrote out ${written.replace(/\s+/g, " ")} as the deftype ${name}`,
  });
  return name;
}

/** `self` is what the text, and later ones in the file, call the type. */
export function textOf(fixer: Fixer, place: Place, type: TypeView | undefined, self: string): string {
  const { plan, sources } = fixer;
  const { source } = place;
  if (!type) throw new Unmendable("TypeScript cannot find it");
  if (!sources.keepsNull)
    throw new Unmendable("without `strictNullChecks` TypeScript cannot tell where it allows null");
  if (!plan.nameFor(source, type)) plan.add({ source, defines: { name: self, key: type } });
  return writeOut(namingAt(fixer, place), type);
}

function namingAt(fixer: Fixer, { source, offset, isGeneric = false, earlier }: Place): Naming {
  const { plan } = fixer;
  const style = styleOf(source);
  return {
    ...style,
    isGeneric,
    named({ origin }) {
      const name = origin && plan.attempt(() => nameIn(fixer, source, origin));
      return name instanceof Unmendable ? undefined : name;
    },
    defined: (type) => plan.nameFor(source, type),
    define(type, hint, text) {
      if (isGeneric) throw new Unmendable("it is generic, and has a part that holds itself or is met twice");
      const wanted = constantName(hint);
      const old = plan.steps.some((step) => step.source === source && step.defines?.name === wanted)
        ? undefined
        : earlier?.get(wanted);
      const name = old ? wanted : plan.freeName(source, wanted);
      plan.add({ source, defines: { name, key: type } });
      const statement = (): string => `const ${name} = ${deftypeName(source)}\`${text()}\`${style.semicolon}`;
      plan.add({
        source,
        edit: old ? { ...old, text: text() } : statementBefore(source, offset, statement()),
      });
      return name;
    },
  };
}

/** What a template of the file can call a class or a type that has a name there. */
function nameIn(fixer: Fixer, source: Source, { file, name }: Origin): string | undefined {
  const { module } = source.model;
  if (file === source.file) {
    const declaration = module.scope.declarations.get(name);
    const macro = declaration && module.definitions.get(declaration)?.macro;
    if (declaration?.kind === "native-class" || macro === "defclass" || macro === "deftype") return name;
    if (
      !module.types.some(
        (type) => type.kind !== "constant" && type.name === name && type.scope === module.scope,
      )
    )
      return undefined;
    const trial = statementAfter(source, source.text.length, `;${deftypeName(source)}\`${name}\``);
    if (!compilesWith(source, trial)) defineBeside(fixer, source, name);
    return name;
  }
  for (const imported of importsOf(source)) {
    const range = rangeOf(imported.specifier.local);
    const meaning = fixer.sources.meaningAt(source, range);
    if (meaning?.file !== file || meaning.name !== name) continue;
    importForHole(fixer, source, imported, range);
    return `\${${imported.specifier.local.name}}`;
  }
  return undefined;
}

/** A `deftype` compiles only if its type can be followed. */
function compilesWith(source: Source, deftype: TextEdit): boolean {
  const text = applyEdits(source.text, [...deftypeImport(source), deftype]);
  return !(readSource(source.file, text) instanceof CompileError);
}

/** `order_line` gives `OrderLineType`. */
function constantName(hint: string): string {
  const words = hint.match(/\p{L}[\p{L}\d]*/gu) ?? [];
  return `${words.map((word) => word[0]!.toUpperCase() + word.slice(1)).join("") || "Field"}Type`;
}
