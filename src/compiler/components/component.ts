import type { Node, Program, Statement } from "@babel/types";
import { fail } from "../diagnostics/error.ts";
import type { Range } from "../diagnostics/range.ts";
import type { Module } from "../module/module.ts";
import { parseSource } from "../module/parse-source.ts";
import { readPreludeImports } from "../module/prelude-imports.ts";
import { rangeOf } from "../module/tree.ts";
import { type Script, scriptsOf } from "./scripts.ts";

/** A Vue, Svelte or Astro file, seen as one module whose offsets are those of the whole file. */
export interface Component {
  readonly framework: string;
  readonly scripts: readonly Script[];
  readonly program: Program;
  /** The end of the outermost script: what is put there, every script can see. */
  readonly helpersOffset: number;
}

/** Gives nothing for any other kind of file. */
export function parseComponent(source: string, filename: string): Component | undefined {
  const framework = /\.(vue|svelte|astro)$/.exec(filename)?.[1];
  if (!framework) return undefined;
  const scripts = scriptsOf(source, framework);
  const [outer = [], inner = []] = scripts.map((script) => statementsOf(source, script));
  const whole = { start: 0, end: source.length };
  // The framework hoists the imports of the inner script, and makes a function of the rest.
  const isImport = ({ type }: Statement): boolean => type === "ImportDeclaration";
  const block = node("BlockStatement", whole, { body: inner.filter((statement) => !isImport(statement)) });
  const setUp = node("ArrowFunctionExpression", whole, { params: [], body: block, async: true });
  const body = [
    ...outer,
    ...inner.filter(isImport),
    node("ExpressionStatement", whole, { expression: setUp }),
  ];
  const program = node("Program", whole, { body, directives: [], sourceType: "module" });
  return { framework, scripts, program, helpersOffset: scripts[0]?.end ?? 0 };
}

/**
 * Each variable is mentioned once more at the end, so that a class keeps all its members. Keeping just those that the
 * markup names would not do: a hot reload may replace the markup and not run the script again. So is each name
 * of the prelude that the markup has, which may do anything with it.
 */
function statementsOf(source: string, { start, end, language }: Script): Statement[] {
  const { body } = parseSource(" ".repeat(start) + source.slice(start, end), `script.${language}`);
  const place = { start: end, end };
  const elsewhere = new Set((source.slice(0, start) + source.slice(end)).match(/[\w$]+/g));
  const fromPrelude = readPreludeImports({ body }).flatMap(({ local }) =>
    elsewhere.has(local) ? local : [],
  );
  const variables = body
    .flatMap((statement) => (statement.type === "VariableDeclaration" ? statement.declarations : []))
    .flatMap(({ id }) => (id.type === "Identifier" ? id.name : []));
  const mentions = [...variables, ...fromPrelude].map((name) =>
    node("ExpressionStatement", place, { expression: node("Identifier", place, { name }) }),
  );
  return [...body, ...mentions];
}

function node<Type extends Node["type"]>(
  type: Type,
  range: Range,
  fields: Partial<Extract<Node, { type: Type }>>,
): Extract<Node, { type: Type }> {
  return { type, ...range, ...fields } as Extract<Node, { type: Type }>;
}

/** Refuses the templates that would compile, or be passed over, and then fail when the component runs. */
export function checkComponent({ framework, scripts, program }: Component, module: Module): void {
  let markup = module.source.replace(/<!--[^]*?-->|<(script|style)[\s>][^]*?<\/\1\s*>/g, blank);
  for (const { start, end } of scripts) {
    markup = markup.slice(0, start) + blank(markup.slice(start, end)) + markup.slice(end);
  }
  for (const { 1: name = "", index } of markup.matchAll(
    /(?<![\w$.])([\w$]+)(?:\.sealed)?(?:\([^`()]*\))?`/g,
  )) {
    const isMacro = [...module.macros.keys()].some((declaration) => declaration.name === name);
    if (isMacro && endsInCode(markup.slice(0, index))) {
      fail("macro-in-markup", { start: index, end: index + name.length }, { name });
    }
  }

  if (framework !== "astro") return;
  for (const { start, end } of program.body.filter(({ type }) => type.startsWith("Export")).map(rangeOf)) {
    const site = module.sites.find(({ range }) => start <= range.start && range.end <= end);
    if (site) fail("macro-in-astro-export", site.nameRange, { name: site.macro });
  }
}

/** Inside braces or a Vue directive's value. Elsewhere, prose may show a template. */
function endsInCode(markup: string): boolean {
  return markup.split("{").length > markup.split("}").length || /\s(?:[:@#]|v-)\S*="[^"]*$/.test(markup);
}

function blank(text: string): string {
  return " ".repeat(text.length);
}
