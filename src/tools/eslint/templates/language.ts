import type { ESLint, Linter, SourceCode } from "eslint";
import { CompileError } from "../../../compiler/diagnostics/error.ts";
import { type Module, readModule } from "../../../compiler/module/module.ts";
import { parseSource } from "../../../compiler/module/parse-source.ts";
import { attempt } from "../../../compiler/parse/definition.ts";
import { loadPeer } from "../../peers.ts";
import { mayUseMacros } from "../../typescript/may-use-macros.ts";
import type { Dialect } from "./edits.ts";
import { current, type Reading } from "./reading.ts";
import { restore } from "./restore.ts";
import { completeScopes } from "./scopes.ts";
import type { Parsed } from "./tree.ts";
import { typingOf } from "./types/typing.ts";
import { type Definition, definitionsOf, viewOf } from "./view.ts";

interface File {
  readonly path: string;
  readonly body: string;
}

interface Context {
  readonly languageOptions: Linter.LanguageOptions;
}

interface Refused {
  readonly ok: false;
  readonly errors: readonly { readonly message: string }[];
}

type Read = Parsed & Partial<Omit<Reading, "sourceCode">>;

/** The two steps of a language that we change. */
interface Language {
  parse(file: File, context: Context): Read | Refused;
  createSourceCode(file: File, parsed: Read, context: Context): SourceCode;
}

/** ESLint's own JavaScript, with the user's parser, but with the members of each template in the tree. */
export function createLanguage(): object {
  const javascript = stockLanguage();
  return {
    ...javascript,
    parse: (file, context) => parse(javascript, file, context),
    createSourceCode(file, parsed, context) {
      const { definitions = [], refusal } = parsed;
      const sourceCode = javascript.createSourceCode(file, parsed, context);
      completeScopes(sourceCode, definitions);
      current.reading = { sourceCode, definitions, refusal };
      return sourceCode;
    },
  } satisfies Language;
}

function stockLanguage(): Language {
  const eslint = loadPeer<{ ESLint: typeof ESLint }>("eslint", "classy.configs.templates");
  return eslint.ESLint.defaultConfig[0]!.plugins!["@"]!.languages!.js as unknown as Language;
}

function parse(javascript: Language, file: File, context: Context): Read | Refused {
  const { isProcessed } = current;
  current.isProcessed = false;
  // This gives the usual syntax errors, and has typescript-eslint find the file's project.
  const plain = javascript.parse(file, context);
  if (!plain.ok) return plain;
  const typing = typingOf(plain);
  const parseText = (body: string, options: object | undefined): Parsed | Refused => {
    const { languageOptions } = context;
    // An abstract member is "invalid" in a class expression.
    const parserOptions = { ...languageOptions.parserOptions, ...options, allowInvalidAST: true };
    return javascript.parse({ ...file, body }, { languageOptions: { ...languageOptions, parserOptions } });
  };
  const module = moduleOf(file);
  if (!module) return typing ? parseText(file.body, typing.parserOptions()) : plain;

  const parseView = (definitions: readonly Definition[], dialect: Dialect): Read | Refused => {
    const view = viewOf(file.body, definitions, dialect);
    const parsed = parseText(view.text, typing?.parserOptions(view));
    if (!parsed.ok) return parsed;
    typing?.connect(parsed, view, module);
    restore(parsed, view, file.body);
    return { ...parsed, definitions };
  };

  const definitions = definitionsOf(module);
  const dialects: Dialect[] = /\.[cm]?tsx?$/.test(file.path) ? ["typescript", "javascript"] : ["javascript"];
  // Only our processor makes a fix safe inside a template.
  let reason = "a later config gives this file another processor";
  for (const dialect of isProcessed ? dialects : []) {
    const parsed = parseView(definitions, dialect);
    if (parsed.ok) return parsed;
    reason = `the parser refused their code: ${parsed.errors[0]?.message}`;
  }
  const [definition] = definitions;
  const parsed = parseView([], "javascript");
  return parsed.ok ? { ...parsed, refusal: definition && { definition, reason } } : parsed;
}

function moduleOf({ path, body }: File): Module | undefined {
  if (!mayUseMacros(path, body)) return undefined;
  const module = attempt(() => readModule(body, parseSource(body, path)));
  return module instanceof CompileError ? undefined : module;
}
