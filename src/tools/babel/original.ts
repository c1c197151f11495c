// Other plugins may have changed the host's tree before we run, so the core reads a tree of its own.
import type { BabelFile } from "@babel/core";
import { parse, type ParserOptions } from "@babel/parser";
import type { Node, Program } from "@babel/types";
import { failWithoutPlace } from "../../compiler/diagnostics/error.ts";
import { PACKAGE_NAME, isRequire } from "../../compiler/module/imports.ts";

/** The file as its text has it. If only the host's own parser can read that, its tree must do. */
export function originalProgram({ code, opts, path }: BabelFile): Program {
  try {
    return parse(code, { ...(opts.parserOpts as ParserOptions), attachComment: false, tokens: false })
      .program;
  } catch {
    return path.node;
  }
}

/** Templates are read from the text, and `transformFromAst` may be called with none, or with another. */
export function checkTreeIsFromText({ code, path }: BabelFile): void {
  for (const specifier of path.node.body.flatMap(packageSpecifiers)) {
    if (!code?.startsWith(PACKAGE_NAME, (startOf(specifier) ?? 0) + 1))
      failWithoutPlace("source-unavailable");
  }
}

function packageSpecifiers(statement: Node): Node[] {
  if (statement.type === "VariableDeclaration")
    return statement.declarations.flatMap(({ init }) =>
      init?.type === "CallExpression" && isRequire(init) ? init.arguments.slice(0, 1) : [],
    );
  return statement.type === "ImportDeclaration" && statement.source.value === PACKAGE_NAME
    ? [statement.source]
    : [];
}

/** A node that a plugin has rebuilt or cloned keeps only its `loc`. */
export function startOf(node: Node): number | undefined {
  return node.start ?? node.loc?.start.index;
}

export function endOf(node: Node): number | undefined {
  return node.end ?? node.loc?.end.index;
}
