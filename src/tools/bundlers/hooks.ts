import { type Options, resolveOptions } from "../../compiler/options.ts";
import bunPlugin from "./bun.ts";
import { registerInDeno } from "./runtimes/deno.ts";
import { registerInNode } from "./runtimes/node.ts";

declare const Bun: { plugin(plugin: object): unknown };

/** Makes Node, Bun or Deno expand the templates of each module that it loads from now on. */
export function register(given?: Options): void {
  const options = resolveOptions(given);
  if ("Bun" in globalThis) Bun.plugin(bunPlugin(options));
  else if ("Deno" in globalThis) registerInDeno(options);
  else registerInNode(options);
}
