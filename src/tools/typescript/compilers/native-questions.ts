import type { Node } from "typescript-7/ast";
import type * as Sync from "typescript-7/sync";
import { nodeAt, tagsIn } from "../program/tags.ts";
import type { Questions } from "./compiler.ts";

/** ESNext, CommonJS and none. A file's import is resolved in one of these, and asking which would fetch its tree. */
const MODES: readonly number[] = [99, 1, 0];

/** For TypeScript 7. */
export function questionsOf(program: Sync.Program): Questions {
  return {
    resolve(file, module) {
      for (const mode of MODES) {
        const found = program.getResolvedModule(file, module, mode)?.resolvedFileName;
        if (found) return found;
      }
      return undefined;
    },
    tagsAt(file, range) {
      const { checker } = program.getProject();
      const node = nodeAt<Node>(program.getSourceFile(file)!, range);
      return tagsIn(checker.getTypeAtLocation(node), {
        membersOf: (type) => (type.isUnionType() ? type.getTypes() : [type]),
        tagOf: (type) => checker.getTypeOfPropertyOfType(checker.getApparentType(type), "__struct__"),
        itemOf: (type) => type.getNumberIndexType(),
        literalOf: (type) => (type.isStringLiteralType() ? type.value : undefined),
        keysOf: (type) => checker.getPropertiesOfType(type).map(({ name }) => name),
      });
    },
  };
}
