import { type PluginItem, type PluginObj, transformSync, types as t } from "@babel/core";
import decorators from "@babel/plugin-proposal-decorators";
import using from "@babel/plugin-transform-explicit-resource-management";
import jsx from "@babel/plugin-transform-react-jsx";
import typescript from "@babel/plugin-transform-typescript";
import type { TsConfigJson } from "get-tsconfig";
import { experimentalDecorators } from "./experimental-decorators.ts";
import { configOf } from "./tsconfig.ts";

/** A comment or a string may match too, which only costs time. */
const PROPOSAL = /(?<![\w"'*]|\* )@[\w$(]|\b(accessor\s+[\w$#"'[]|using\s+[\w$]+\s*(=|of\b))/;
const JSX = /<\/|\/>/;

/** Leaves only what Node can run: no types, JSX, decorators, `accessor` or `using`. */
export function downlevel(code: string, file: string): string {
  const isTypeScript = /\.[cm]?tsx?$/.test(file);
  if (!isTypeScript && !JSX.test(code) && !PROPOSAL.test(code)) return code;
  const options = configOf(file)?.config.compilerOptions ?? {};
  const hasJsx = !/\.[cm]?ts$/.test(file);
  const typeOptions = {
    isTSX: hasJsx,
    allowDeclareFields: true,
    jsxPragma: options.jsxFactory,
    jsxPragmaFrag: options.jsxFragmentFactory,
  };
  const compile = (
    text: string,
    plugins: PluginItem[],
    syntax: "decorators" | "decorators-legacy" = "decorators",
  ): string =>
    transformSync(text, {
      filename: file,
      configFile: false,
      babelrc: false,
      browserslistConfigFile: false,
      highlightCode: false,
      compact: false,
      retainLines: true,
      sourceType: "unambiguous",
      parserOpts: {
        plugins: [syntax, "decoratorAutoAccessors", "deprecatedImportAssert"],
        allowReturnOutsideFunction: true,
        allowUndeclaredExports: true,
        // Decorators on parameters are among the errors. Node reports those that matter.
        errorRecovery: true,
      },
      plugins,
    })!.code!;

  const plain = compile(
    code,
    [
      ...(options.experimentalDecorators ? [experimentalDecorators] : []),
      ...(isTypeScript ? [lenientTypeScript, [typescript, typeOptions]] : []),
      ...(hasJsx ? [[jsx, jsxOptions(code, options)]] : []),
    ],
    options.experimentalDecorators ? "decorators-legacy" : "decorators",
  );
  // A pass of their own, since these would move TypeScript's syntax to where its plugin does not look.
  return PROPOSAL.test(plain) ? compile(plain, [[decorators, { version: "2023-11" }], using]) : plain;
}

function jsxOptions(code: string, options: TsConfigJson.CompilerOptions): object {
  const { jsxFactory, jsxFragmentFactory, jsxImportSource } = options;
  const hasFactory =
    (jsxFactory !== undefined && !options.jsx?.startsWith("react-jsx")) || /@jsx(Frag)?\s/.test(code);
  const runtime =
    hasFactory && !/@jsxImportSource\s|@jsxRuntime\s+automatic/.test(code)
      ? { runtime: "classic", pragma: jsxFactory, pragmaFrag: jsxFragmentFactory }
      : {
          runtime: "automatic",
          importSource: /@jsxRuntime\s+classic/.test(code) ? undefined : jsxImportSource,
        };
  return { ...runtime, throwIfNamespace: false };
}

/** Gets past two things that Babel refuses: `import … = require` with `export =`, and `export let` in a namespace. */
function lenientTypeScript(): PluginObj {
  const kinds = new Map<t.VariableDeclaration, t.VariableDeclaration["kind"]>();
  return {
    pre(file) {
      (file as unknown as Map<string, string>).set("@babel/plugin-transform-modules-*", "commonjs");
      t.traverseFast(file.ast, (node) => {
        for (const statement of t.isTSModuleBlock(node) ? node.body : []) {
          const declaration = t.isExportNamedDeclaration(statement) ? statement.declaration : undefined;
          if (!t.isVariableDeclaration(declaration) || declaration.declare) continue;
          kinds.set(declaration, declaration.kind);
          declaration.kind = "const";
          for (const declarator of declaration.declarations) declarator.init ??= t.identifier("undefined");
        }
      });
    },
    visitor: {},
    post() {
      for (const [declaration, kind] of kinds) declaration.kind = kind;
      kinds.clear();
    },
  };
}
