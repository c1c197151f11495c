import type { ESLint, Linter } from "eslint";
import { PACKAGE_NAME } from "../../compiler/module/imports.ts";
import { version } from "../version.ts";
import { followedTypes } from "./rules/followed-types.ts";
import { lintedTemplates } from "./rules/linted-templates.ts";
import { noPitfalls } from "./rules/no-pitfalls.ts";
import { templateUses } from "./rules/template-uses.ts";
import { validTemplates } from "./rules/valid-templates.ts";
import { createLanguage } from "./templates/language.ts";
import { processor } from "./templates/processor.ts";

interface ClassyPlugin extends ESLint.Plugin {
  readonly configs: { readonly recommended: Linter.Config; readonly templates: Linter.Config };
}

const recommended: Linter.Config = {
  name: "classy/recommended",
  rules: {
    "classy/template-uses": "error",
    "classy/valid-templates": "error",
  },
};

const templates: Linter.Config = {
  name: "classy/templates",
  // Unlike `files`, this adds nothing to what ESLint lints. Other files have languages and processors of their own.
  ignores: ["**/*", "!**/*.{js,jsx,cjs,mjs,ts,tsx,cts,mts}"],
  language: "classy-language/js",
  processor: "classy/templates",
  rules: {
    ...recommended.rules,
    "classy/linted-templates": "error",
    "classy/followed-types": "warn",
    "classy/no-pitfalls": "warn",
  },
};

const plugin: ClassyPlugin = {
  meta: { name: PACKAGE_NAME, namespace: "classy", version },
  rules: {
    "followed-types": followedTypes,
    "linted-templates": lintedTemplates,
    "no-pitfalls": noPitfalls,
    "template-uses": templateUses,
    "valid-templates": validTemplates,
  },
  processors: { templates: processor },
  configs: { recommended, templates },
};

let language: object | undefined;

/** Its namespace lets in the rules that declare themselves to be for `js/js`. */
const languagePlugin = {
  meta: { name: `${PACKAGE_NAME}/language`, namespace: "js", version },
  languages: {
    get js() {
      return (language ??= createLanguage());
    },
  },
} as ESLint.Plugin;

recommended.plugins = { classy: plugin };
templates.plugins = { classy: plugin, "classy-language": languagePlugin };

export default plugin;
