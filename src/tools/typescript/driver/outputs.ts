import type { Compiler, Project } from "../compilers/compiler.ts";
import { standalone } from "../standalone.ts";
import type { Emitters } from "./emitters.ts";
import { type Origin, originOfExpanded, originOfTyped, retarget } from "./source-maps.ts";
import { absolute, AS_TSC, type TypedProgram } from "./typed-program.ts";

const DECLARATION = /\.d\.([^./]+\.)?[cm]?ts(\.map)?$/;

/** Declarations come from the typed form. */
export function declarationsOf(program: TypedProgram): Map<string, string> {
  const outputs = [...program.emit("declarations")].filter(([file]) => DECLARATION.test(file));
  return new Map(
    outputs.map(([file, { text, source }]) => {
      const typed = source === undefined ? undefined : program.typedFile(source);
      const mapped = typed ? retarget(file, text, originOfTyped(typed)) : text;
      return [file, file.endsWith(".map") ? mapped : standalone(mapped)];
    }),
  );
}

/** JavaScript comes from the real expansion, since the typed form does not run. */
export function javascriptOf(
  compiler: Compiler,
  { transform }: Emitters,
  project: Project,
  checked: TypedProgram,
): Map<string, string> {
  const origins = new Map<string, Origin>();
  const expand = (filename: string, source: string): string => {
    const expanded = checked.typedFile(filename) && transform(source, { filename });
    if (!expanded) return source;
    origins.set(filename, originOfExpanded(source, expanded.map.mappings));
    return expanded.code;
  };
  const program = compiler.open(project, expand, {
    ...AS_TSC,
    noCheck: true,
    noEmitOnError: false,
    traceResolution: false,
  });
  try {
    const outputs = [...program.emit("javascript")].filter(
      ([file]) => !DECLARATION.test(file) && !file.endsWith(".tsbuildinfo"),
    );
    return new Map(
      outputs.map(([file, { text, source }]) => {
        const origin = source === undefined ? undefined : origins.get(absolute(source));
        return [file, origin ? retarget(file, text, origin) : text];
      }),
    );
  } finally {
    program.close();
  }
}
