import type { ESLint, Linter } from "eslint";
import { PACKAGE_NAME } from "../module/imports.ts";
import { version } from "../version.ts";
import { templateUses } from "./rules/template-uses.ts";
import { validTemplates } from "./rules/valid-templates.ts";

interface ClassyPlugin extends ESLint.Plugin {
  readonly configs: { readonly recommended: Linter.Config };
}

const recommended: Linter.Config = {
  name: "classy/recommended",
  rules: { "classy/template-uses": "error", "classy/valid-templates": "error" },
};

const plugin: ClassyPlugin = {
  meta: { name: PACKAGE_NAME, namespace: "classy", version },
  rules: { "template-uses": templateUses, "valid-templates": validTemplates },
  configs: { recommended },
};

recommended.plugins = { classy: plugin };

export default plugin;
