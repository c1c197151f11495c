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
  macro: { source: "src/tools/babel/macro.ts", typed: false, plugin: true },
  babel: { source: "src/tools/babel/plugin.ts", typed: true, plugin: true },
  vite: { source: "src/tools/bundlers/vite.ts", typed: true, plugin: true },
  rollup: { source: "src/tools/bundlers/rollup.ts", typed: true, plugin: true },
  esbuild: { source: "src/tools/bundlers/esbuild.ts", typed: true, plugin: true },
  webpack: { source: "src/tools/bundlers/webpack.ts", typed: true, plugin: true },
  "webpack-loader": { source: "src/tools/bundlers/webpack-loader.ts", typed: false, plugin: true },
  loader: { source: "src/tools/bundlers/loader.ts", typed: true, plugin: true },
  next: { source: "src/tools/next/index.ts", typed: true },
  "next-loader": { source: "src/tools/next/loader.ts", typed: false, plugin: true },
  "next-jest": { source: "src/tools/next/jest-transformer.ts", typed: false, plugin: true },
  bun: { source: "src/tools/bundlers/bun.ts", typed: true, plugin: true },
  register: { source: "src/tools/bundlers/register.ts", typed: true },
  hooks: { source: "src/tools/bundlers/hooks.ts", typed: true },
  "register-hooks": { source: "src/tools/bundlers/runtimes/hooks.ts", typed: false },
  testing: { source: "src/tools/testing/index.ts", typed: true },
  reflect: { source: "src/library/reflect/index.ts", typed: true },
  eslint: { source: "src/tools/eslint/index.ts", typed: true, plugin: true },
  prettier: { source: "src/tools/prettier/index.ts", typed: true, plugin: true },
  knip: { source: "src/tools/knip.ts", typed: true },
  tsserver: { source: "src/tools/typescript/plugin.ts", typed: true, plugin: true },
  cli: { source: "src/tools/cli/main.ts", typed: false },
  emitters: { source: "src/tools/typescript/driver/emitters.ts", typed: false },
  lsp: { source: "src/tools/typescript/lsp/proxy.ts", typed: false },
  "lsp-features": { source: "src/tools/typescript/lsp/features/index.ts", typed: false },
  "typing-thread": { source: "src/tools/typescript/driver/typing-thread.ts", typed: false },
  "laws-hooks": { source: "src/tools/testing/laws/loader/hooks.ts", typed: false },
};
