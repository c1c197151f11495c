import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import classy from "./dist/eslint.js";

export default defineConfig(
  // Fixtures and frozen modules are test data: many are wrong or odd on purpose.
  globalIgnores([
    "**/dist",
    "**/.next",
    "**/target",
    "**/.scratch",
    "**/next-env.d.ts",
    "__fixtures__",
    "src/generated",
    "test/typescript/programs",
    "test/compatibility/format-*",
    "test/compatibility/helpers-*",
  ]),
  js.configs.recommended,
  typescript.configs.recommended,
  classy.configs.recommended,
  { files: ["{src/prelude,examples}/**"], extends: [classy.configs.templates] },
  {
    files: ["src/prelude/**/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    // Its interfaces describe instances, whose functions work detached.
    rules: { "@typescript-eslint/unbound-method": "off" },
  },
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["**/*.cjs"],
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  {
    files: ["{src,babel,scripts}/**/*.ts"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  { files: ["test/hosts/apps/**"], languageOptions: { globals: globals.jest } },
);
