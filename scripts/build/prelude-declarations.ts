import path from "node:path";
import { emitters } from "../../src/tools/typescript/driver/emitters.ts";
import { declarationsOf } from "../../src/tools/typescript/driver/outputs.ts";
import { openTyped } from "../../src/tools/typescript/driver/typed-program.ts";
import { loadCompiler } from "../../src/tools/typescript/compilers/load.ts";
import { type Files, root } from "./output.ts";

const source = path.join(root, "src/library");
const relativeImport = /\b(from |import |import\()"(\.\.?\/[^"]+)\.[jt]s"/g;

/** The declarations that the prelude's entry reaches, by their path in dist/. `classy check` makes them. */
export async function preludeDeclarations(): Promise<Files> {
  const compiler = await loadCompiler(root, "typescript-7");
  const project = compiler.parseArguments([
    ..."--strict --module nodenext --target es2023 --lib es2023 --declaration --emitDeclarationOnly".split(
      " ",
    ),
    path.join(source, "prelude/index.ts"),
  ]);
  const program = openTyped(compiler, emitters, project, {
    paths: { "classy.macro": [path.join(root, "src/index.ts")] },
  });
  try {
    const emitted = new Map([...declarationsOf(program)].map(([file, text]) => [path.resolve(file), text]));
    const files: Files = new Map();
    const reached = new Set(["prelude/index"]);
    for (const module of reached) {
      const text = emitted.get(path.join(source, `${module}.d.ts`));
      if (text === undefined)
        throw new Error(`No declarations were made for src/library/${module}.ts. Run classy check on it.`);
      files.set(`${module}.d.ts`, withReleasedIds(text.replace(relativeImport, '$1"$2.js"')));
      for (const [, , imported = ""] of text.matchAll(relativeImport)) {
        reached.add(path.posix.join(path.posix.dirname(module), imported));
      }
    }
    return files;
  } finally {
    program.close();
    compiler.close();
  }
}

/** A type class is known by its path, and the declarations of users' libraries spell the prelude's out. */
function withReleasedIds(text: string): string {
  return text.replaceAll("classy.macro/src/library/prelude/", "classy.macro/src/prelude/");
}
