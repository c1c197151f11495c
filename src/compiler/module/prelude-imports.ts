import type { Program } from "@babel/types";
import type { Range } from "../diagnostics/range.ts";
import { PACKAGE_NAME } from "./imports.ts";
import { rangeOf } from "./tree.ts";

export const PRELUDE = `${PACKAGE_NAME}/prelude`;

/** One name that a file imports from the prelude. */
export interface PreludeImport {
  readonly imported: string;
  readonly local: string;
  /** All of `Eq`, or of `Eq as Equality`. */
  readonly range: Range;
}

export function readPreludeImports({ body }: Pick<Program, "body">): PreludeImport[] {
  return body.flatMap((statement) => {
    if (statement.type !== "ImportDeclaration" || statement.source.value !== PRELUDE) return [];
    return statement.specifiers.flatMap((specifier) =>
      specifier.type === "ImportSpecifier" && specifier.imported.type === "Identifier"
        ? { imported: specifier.imported.name, local: specifier.local.name, range: rangeOf(specifier) }
        : [],
    );
  });
}
