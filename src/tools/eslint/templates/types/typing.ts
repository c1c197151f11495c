import { createRequire } from "node:module";
import type TypeScript from "typescript";
import type { Module } from "../../../../compiler/module/module.ts";
import { loadPeer } from "../../../peers.ts";
import { nodesOf, type Parsed } from "../tree.ts";
import type { View } from "../view.ts";
import { pairNodes } from "./pairs.ts";
import { typedProjectOf } from "./program.ts";
import { hasTypes, type Services } from "./services.ts";

/** Gives type-aware rules the types that `classy check` sees. */
export interface Typing {
  /** For parsing the file again, or a view of it. */
  parserOptions(view?: View): object;
  /** Leads from each node of the view's tree to its twin in the typed form. */
  connect(parsed: Parsed, view: View, module: Module): void;
}

let compiler: typeof TypeScript | undefined;

/** The one that typescript-eslint has loaded, since we share its trees. A workspace may have several. */
function loadCompiler(): typeof TypeScript {
  const loaded = Object.keys(createRequire(import.meta.url).cache);
  const parser = loaded.find((file) => /@typescript-eslint[\\/]typescript-estree[\\/]/.test(file));
  return loadPeer("typescript", "Type-aware linting", parser);
}

/** Unset if the parser was not asked for types, or if the project has no macros. */
export function typingOf({ ast, parserServices: stock }: Parsed): Typing | undefined {
  if (!hasTypes(stock)) return undefined;
  const ts = (compiler ??= loadCompiler());
  const { program, files, isChanged } = typedProjectOf(ts, stock.program);
  const { fileName } = stock.esTreeNodeToTSNodeMap.get(ast) as TypeScript.SourceFile;
  const file = files.get(fileName);
  if (!isChanged || !file) return undefined;
  const isRewritten = file.shown.text !== file.written;

  return {
    parserOptions(view) {
      // Rules must never be given the typed form itself, which a file can have though we could not read it.
      if (!view && isRewritten) return {};
      const sourceFile = view ? bindAlone(ts, program, fileName, view.text) : file.shown;
      return {
        programs: [{ ...program, getSourceFile: () => sourceFile }],
        project: null,
        projectService: false,
      };
    },
    connect(parsed, view, module) {
      const services = Object.assign(parsed.parserServices as Services, { program });
      const { esTreeNodeToTSNodeMap: toCompiler, tsNodeToESTreeNodeMap: fromCompiler } = services;
      const pairs = pairNodes(ts, program.getTypeChecker(), module, {
        view: { file: toCompiler.get(parsed.ast)!, printed: view },
        // A JavaScript file has no typed form, and its view is as good as its text.
        typed: file.typed && isRewritten ? { file: file.shown, printed: file.typed } : undefined,
      });
      for (const node of nodesOf(parsed))
        toCompiler.set(node, pairs.get(toCompiler.get(node)!) ?? toCompiler.get(node)!);
      for (const [own, twin] of pairs)
        if (fromCompiler.has(own)) fromCompiler.set(twin, fromCompiler.get(own)!);
    },
  };
}

/**
 * A view is no part of the project, whose checker would have to start again for every file. Once it is bound,
 * that checker can still answer for its few nodes that have no twin, such as the class itself.
 */
function bindAlone(
  ts: typeof TypeScript,
  program: TypeScript.Program,
  fileName: string,
  text: string,
): TypeScript.SourceFile {
  const options = { ...program.getCompilerOptions(), noLib: true, noResolve: true, types: [] };
  const host = ts.createCompilerHost(options);
  // ESLint makes a comment of a shebang, too.
  host.getSourceFile = (name, language) =>
    ts.createSourceFile(name, text.replace(/^#!/, "//"), language, true);
  const alone = ts.createProgram([fileName], options, host);
  alone.getTypeChecker();
  return alone.getSourceFile(fileName)!;
}
