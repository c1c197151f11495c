import type { Options, Parser, Plugin } from "prettier";
import { stockParser, version } from "./stock.ts";

type Offer = Parser | (() => Promise<Parser>);

const STOCK_PARSERS = {
  babel: () => stockParser("babel", "babel"),
  "babel-ts": () => stockParser("babel", "babel-ts"),
  typescript: () => stockParser("typescript", "typescript"),
};

/**
 * Before 3.7, Prettier's own parsers always go with its own printer, so we must offer them again. Later we offer
 * none, which would only hide those of the plugins that wrap one, as those that sort imports do.
 */
export const parsers = (/^3\.[0-6]\./.test(version) ? STOCK_PARSERS : {}) as Plugin["parsers"];

/**
 * The options for parsing a piece of a template. It has the project's parser, less any step that rewrites a whole
 * file first: one that sorts imports has nothing to do here, and complains of what it cannot read.
 */
export async function optionsForPiece(plugins: readonly Plugin[]): Promise<Options> {
  const offered: Offer[] = plugins.flatMap(({ parsers }) => parsers?.["babel-ts"] ?? []);
  const last = offered.at(-1);
  const parser = typeof last === "function" ? await last() : last;
  if (!parser?.preprocess) return { parser: "babel-ts" };
  const plain = { parsers: { "babel-ts": { ...parser, preprocess: undefined } } };
  return { parser: "babel-ts", plugins: [...plugins, plain] };
}
