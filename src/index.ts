// What `import … from "classy.macro"` reaches when no transform ran. It must import nothing at run time.
import type { DefClass, DefInst, DefType, DefTypeClass, Infix, Summon } from "./tools/typescript/macros.ts";

export type { HasInstance, Kind, Struct } from "./tools/typescript/macros.ts";

function notCompiled(name: string): () => never {
  return () => {
    throw new Error(
      `classy.macro: ${name} was called at run time, so this file was not compiled with classy.macro.\n` +
        "Add one of these to your build, and check that it applies to this file:\n" +
        '  Vite, Vitest, Rollup, esbuild, webpack: the plugin from "classy.macro/vite", "/rollup", "/esbuild" or "/webpack"\n' +
        '  Next.js: export default withClassy(nextConfig), from "classy.macro/next"\n' +
        '  Rspack, SWC: the SWC plugin ["classy.macro/swc-plugin", {}]\n' +
        '  Babel: the plugin "classy.macro/babel", or babel-plugin-macros\n' +
        "  Node, Bun, Deno: --import classy.macro/register\n" +
        "Nuxt's server, ts-jest and Angular each need a step of their own.\n" +
        "Each is shown in node_modules/classy.macro/docs/setup.md.",
    );
  };
}

export const defclass: DefClass = Object.assign(notCompiled("defclass"), {
  sealed: notCompiled("defclass.sealed"),
});
export const deftype: DefType = notCompiled("deftype");
export const deftypeclass: DefTypeClass = notCompiled("deftypeclass");
export const definst: DefInst = notCompiled("definst");
export const summon: Summon = notCompiled("summon");
export const infix: Infix = notCompiled("infix");
