import type TypeScript from "typescript";
import type { GeneratedNames } from "../wording/generated-names.ts";

/** Makes a function that teaches the names of the program's declaration files, and reads each only once. */
export function libraryReader(
  programOf: () => TypeScript.Program | undefined,
): (names: GeneratedNames) => void {
  const read = new WeakSet<TypeScript.Program | TypeScript.SourceFile>();
  return (names) => {
    const program = programOf();
    if (!program || read.has(program)) return;
    read.add(program);
    for (const file of program.getSourceFiles()) {
      if (file.isDeclarationFile && !read.has(file)) names.learnLibrary(file.fileName, file.text);
      read.add(file);
    }
  };
}
