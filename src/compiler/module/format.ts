import type { Program, Statement } from "@babel/types";

/** How a file loads other modules, and where a statement that must run before all others goes. */
export interface Format {
  readonly isEsModule: boolean;
  /** The offset of its first statement that is not a directive. */
  readonly start: number;
}

export function readFormat({ body }: Program): Format {
  return { isEsModule: body.some(isModuleSyntax), start: body[0]?.start ?? 0 };
}

function isModuleSyntax(node: Statement): boolean {
  if (node.type === "ImportDeclaration") return node.importKind !== "type";
  return node.type.startsWith("Export");
}
