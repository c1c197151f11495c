/** A module of dist/: `<name>.js`, and `<name>.cjs` for hosts that cannot load an ES module. */
export interface Entry {
  source: string;
  /** Whether users import it, and so need `<name>.d.ts` and `<name>.d.cts`. */
  typed: boolean;
  /** Whether `require` gives the default export itself, as hosts expect of a plugin. */
  plugin?: boolean;
}

export const entries: Record<string, Entry> = {
  index: { source: "src/index.ts", typed: true },
  macro: { source: "babel/macro.ts", typed: false, plugin: true },
  babel: { source: "babel/plugin.ts", typed: true, plugin: true },
  vite: { source: "src/bundlers/vite.ts", typed: true, plugin: true },
  rollup: { source: "src/bundlers/rollup.ts", typed: true, plugin: true },
  esbuild: { source: "src/bundlers/esbuild.ts", typed: true, plugin: true },
  webpack: { source: "src/bundlers/webpack.ts", typed: true, plugin: true },
  loader: { source: "src/bundlers/loader.ts", typed: true, plugin: true },
  bun: { source: "src/bundlers/bun.ts", typed: true, plugin: true },
  register: { source: "src/bundlers/register.ts", typed: true },
  hooks: { source: "src/bundlers/hooks.ts", typed: true },
  "register-hooks": { source: "src/bundlers/runtimes/hooks.ts", typed: false },
  testing: { source: "src/testing/index.ts", typed: true },
  reflect: { source: "src/reflect/index.ts", typed: true },
  eslint: { source: "src/eslint/index.ts", typed: true, plugin: true },
  prettier: { source: "src/prettier/index.ts", typed: true, plugin: true },
  tsserver: { source: "src/typescript/plugin.ts", typed: true, plugin: true },
  cli: { source: "src/cli/main.ts", typed: false },
  emitters: { source: "src/typescript/check/emitters.ts", typed: false },
  lsp: { source: "src/typescript/lsp/proxy.ts", typed: false },
  "lsp-features": { source: "src/typescript/lsp/features/index.ts", typed: false },
  "typing-thread": { source: "src/typescript/check/typing-thread.ts", typed: false },
  "laws-hooks": { source: "src/testing/laws/loader/hooks.ts", typed: false },
};
