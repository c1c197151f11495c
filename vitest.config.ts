import { defineConfig } from "vitest/config";
import classy from "./src/tools/bundlers/vite.ts";

export default defineConfig({
  // The prelude's tests are written with the macros.
  plugins: [classy()],
  test: {
    include: ["test/**/*.test.ts"],
    // They install real toolchains, so they have a script of their own.
    exclude: ["test/hosts/**", "**/node_modules/**"],
    // By default one core is left idle, which on two is half of them.
    maxWorkers: "100%",
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
