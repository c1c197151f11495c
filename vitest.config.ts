import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // They install real toolchains, so they have a script of their own.
    exclude: ["test/hosts/**", "**/node_modules/**"],
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
