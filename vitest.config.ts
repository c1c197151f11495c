import { defineConfig } from "vitest/config";
import classy from "./src/tools/bundlers/vite.ts";

export default defineConfig(({ mode }) => ({
  // The prelude's tests are written with the macros.
  plugins: [classy()],
  test: {
    include: [mode === "slow" ? "test/**/*.slow.test.ts" : "test/**/*.test.ts"],
    // These install real toolchains or start many processes, so they have scripts of their own.
    exclude: ["test/hosts/**", "**/node_modules/**", ...(mode === "slow" ? [] : ["**/*.slow.test.ts"])],
    // By default one core is left idle, which on two is half of them.
    maxWorkers: "100%",
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
}));
