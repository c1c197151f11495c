import { type Plugin, version } from "prettier";

const STOCK_PARSERS = {
  babel: async () => (await import("prettier/plugins/babel")).parsers.babel,
  "babel-ts": async () => (await import("prettier/plugins/babel")).parsers["babel-ts"],
  typescript: async () => (await import("prettier/plugins/typescript")).parsers.typescript,
};

/**
 * Before 3.7, Prettier's own parsers always go with its own printer, so we must offer them again. Later we offer
 * none, which would only hide those of the plugins that wrap one, as those that sort imports do.
 */
export const parsers = (/^3\.[0-6]\./.test(version) ? STOCK_PARSERS : {}) as Plugin["parsers"];
