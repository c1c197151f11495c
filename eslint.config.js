import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import imports from "eslint-plugin-import-x";
import globals from "globals";
import typescript from "typescript-eslint";
import classy from "./dist/eslint.js";

const PHASES = ["diagnostics", "module", "parse", "model", "emit"];
/** For each part of the source, what it may not import. */
const ABOVE = {
  library: ["compiler", "tools"],
  "library/helpers": ["library/data", "library/prelude", "library/reflect"],
  "library/helpers/classes": [
    "library/helpers/values",
    "library/helpers/types",
    "library/helpers/typeclasses",
  ],
  "library/helpers/types": ["library/helpers/typeclasses"],
  "library/helpers/values": ["library/helpers/typeclasses"],
  "library/data": ["library/helpers/typeclasses", "library/prelude"],
  compiler: ["library", "tools"],
  ...Object.fromEntries(
    PHASES.map((phase, index) => [
      `compiler/${phase}`,
      [
        ...PHASES.slice(index + 1),
        "components",
        "recovery",
        "warnings",
        "expand.ts",
        "splice.ts",
        "transform.ts",
      ].map((name) => `compiler/${name}`),
    ]),
  ),
};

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
    "playground/examples/*-a-mistake.ts",
    "test/tools/typescript/programs",
    "test/compatibility/format-*",
    "test/compatibility/helpers-*",
  ]),
  js.configs.recommended,
  typescript.configs.recommended,
  classy.configs.recommended,
  { files: ["{src/library/prelude,examples,playground/examples}/**"], extends: [classy.configs.templates] },
  {
    files: ["src/library/prelude/**/*.ts"],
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
    files: ["{src,scripts,playground}/**/*.ts"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  {
    files: ["src/**/*.ts"],
    plugins: { imports },
    settings: { "import-x/extensions": [".ts"] },
    rules: {
      "imports/no-cycle": ["error", { ignoreExternal: true }],
      "imports/no-restricted-paths": [
        "error",
        {
          basePath: `${import.meta.dirname}/src`,
          zones: [
            ...Object.entries(ABOVE).map(([target, from]) => ({ target, from })),
            { target: ".", from: ["../bench", "../editors", "../playground", "../scripts", "../test"] },
          ].map((zone) => ({ ...zone, message: "Imports point down: see docs/architecture.md." })),
        },
      ],
    },
  },
  { files: ["src/{compiler,library}/**/*.ts"], rules: { "imports/no-nodejs-modules": "error" } },
  {
    files: ["src/tools/typescript/checks/*"],
    rules: {
      // `any` marks a type that only the running program knows, and passes every check.
      "@typescript-eslint/no-explicit-any": "off",
      // These are scripts, not modules: what one declares, the others and the typed forms use.
      "@typescript-eslint/no-unused-vars": "off",
      "@typescript-eslint/triple-slash-reference": "off",
    },
  },
  { files: ["test/hosts/apps/**"], languageOptions: { globals: globals.jest } },
);
