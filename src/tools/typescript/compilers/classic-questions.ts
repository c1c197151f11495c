import type TypeScript from "typescript";
import { nodeAt, tagsIn } from "../program/tags.ts";
import type { Questions } from "./compiler.ts";

/** For TypeScript 5 and 6, in `classy check` and in tsserver. */
export function questionsOf(ts: typeof TypeScript, program: TypeScript.Program): Questions {
  return {
    resolve(file, module) {
      const mode = program.getSourceFile(file)?.impliedNodeFormat;
      const options = program.getCompilerOptions();
      return ts.resolveModuleName(module, file, options, ts.sys, undefined, undefined, mode).resolvedModule
        ?.resolvedFileName;
    },
    tagsAt(file, range) {
      const checker = program.getTypeChecker();
      const node = nodeAt<TypeScript.Node>(program.getSourceFile(file)!, range);
      return tagsIn(checker.getTypeAtLocation(node), {
        membersOf: (type) => (type.isUnion() ? type.types : [type]),
        tagOf(type) {
          const symbol = checker.getApparentType(type).getProperty("__struct__");
          return symbol && checker.getTypeOfSymbol(symbol);
        },
        itemOf: (type) => type.getNumberIndexType(),
        literalOf: (type) => (type.isStringLiteral() ? type.value : undefined),
        keysOf: (type) => type.getProperties().map(({ name }) => name),
      });
    },
  };
}
