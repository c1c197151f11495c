import type { Node, TemplateLiteral } from "@babel/types";
import type { AstPath, Doc, Options, ParserOptions, Plugin, Printer } from "prettier";
import { CompileError } from "../../compiler/diagnostics/error.ts";
import { parseDefinition } from "../../compiler/parse/definition.ts";
import { checkNesting } from "../../compiler/parse/nesting.ts";
import { placeholderOf, readTemplate } from "../../compiler/parse/template.ts";
import { parseDeftype } from "../../compiler/parse/typeclasses/deftype.ts";
import { formatDeftype, type Layout } from "./deftype.ts";
import { formatInfix, formatSummon } from "./line.ts";
import { formatMembers } from "./members.ts";
import { optionsForPiece } from "./parsers.ts";
import { findTemplates, type FoundTemplate } from "./sites.ts";
import { builders, utils } from "./stock.ts";
import { type Format, substitute } from "./text.ts";

type Embedding = ReturnType<NonNullable<Printer<Node>["embed"]>>;

const templatesByFile = new WeakMap<Node, ReadonlyMap<number, FoundTemplate>>();

/** How to print the node if it is one of our templates. */
export function embedTemplate(path: AstPath<Node>, options: Options): Embedding {
  const { node, root, key } = path;
  if (node.type !== "TemplateLiteral" || key !== "quasi") return null;
  const { originalText, filepath = "", locStart, plugins } = options as ParserOptions<Node>;
  if (!templatesByFile.has(root)) templatesByFile.set(root, findTemplates(originalText, filepath));
  const found = templatesByFile.get(root)!.get(locStart(node));
  if (!found) return null;

  return async (textToDoc, print) => {
    const forPiece = await optionsForPiece(plugins as Plugin[]);
    const format: Format = (text, overrides) => textToDoc(text, { ...forPiece, ...overrides });
    const code = await formatTemplate(format, found, options as Layout).catch((error: unknown) => {
      // The second comes from Prettier's parser, which is stricter than ours in places.
      if (!(error instanceof CompileError || error instanceof SyntaxError)) throw error;
    });
    if (code === undefined) return undefined;
    const holes = found.parts.holes.map((hole, index): [string, Doc] => [
      placeholderOf(found.module.prefix, hole),
      ["${", print(["expressions", index]), builders.lineSuffixBoundary, "}"],
    ]);
    const isBlock = utils.willBreak(code);
    showLineBreaks(node, isBlock);
    const doc = ["`", asTemplateText(code, new Map(holes)), "`"];
    return isBlock ? builders.label({ embed: true }, doc) : doc;
  };
}

async function formatTemplate(
  format: Format,
  { module, site, parts }: FoundTemplate,
  layout: Layout,
): Promise<Doc | undefined> {
  if (site.macro === "deftype") return formatDeftype(format, parseDeftype(module, site), layout);
  const syntax = parseDefinition(module, site, parts);
  if (syntax) return formatMembers(format, syntax);
  const template = readTemplate(module, site, parts);
  checkNesting(template);
  return site.macro === "infix" ? formatInfix(format, template) : formatSummon(format, template);
}

/** The code around a template is laid out by whether it spans lines. That must not change on a second run. */
function showLineBreaks({ quasis }: TemplateLiteral, isBlock: boolean): void {
  for (const quasi of quasis) quasi.value = { ...quasi.value, raw: isBlock ? "\n" : "" };
}

/** The reverse of `readTemplate`: puts the escapes and the holes back. */
function asTemplateText(code: Doc, holes: ReadonlyMap<string, Doc>): Doc {
  const escape = (part: Doc): Doc => (typeof part === "string" ? part.replace(/`|\$\{/g, "\\$&") : part);
  return substitute(utils.mapDoc(code, escape), holes);
}
