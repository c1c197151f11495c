import type { Site } from "../../../compiler/module/sites.ts";
import { type Code, code, withRole } from "./code.ts";
import type { Context } from "./context.ts";
import { declaresType, exportsValue, type Placement } from "./placement.ts";

export interface Names {
  /** Begins the names of the definition's declarations: `Dog$Class`. */
  readonly stem: string;
  /** The type of its values or instances: `Dog` itself, unless the user has declared that. */
  readonly type: string;
  /** `export interface Dog`. */
  readonly heading: Code;
  /** `export ` for the types that another file's declarations may have to name. */
  readonly visibility: string;
}

export function nameDefinition(
  context: Context,
  site: Site,
  placement: Placement,
  tag: string,
  keyword: "interface" | "type" = "interface",
): Names {
  const { variable, variableName, statement } = site;
  const isOwnConstant = statement && variable && context.module.definitions.get(variable) === site;
  const stem = isOwnConstant
    ? variable.name
    : `${(variableName ?? tag).replace(/^\d|[^\w$]/g, "_")}$${context.module.sites.indexOf(site)}`;
  const visibility = exportsValue(placement, variableName) ? "export " : "";
  if (!isOwnConstant || declaresType(placement, stem) || isTypeKeyword(stem)) {
    return { stem, visibility, type: `${stem}$Type`, heading: `${visibility}${keyword} ${stem}$Type` };
  }
  const isExported = placement.statement?.type === "ExportNamedDeclaration";
  const name = withRole(
    "twin",
    context.copyText({ ...variable.range, end: variable.range.start + stem.length }),
  );
  return { stem, visibility, type: stem, heading: code`${isExported && "export "}${keyword} ${name}` };
}

function isTypeKeyword(name: string): boolean {
  return /^(any|unknown|never|number|bigint|boolean|string|symbol|object|undefined)$/.test(name);
}

/**
 * The expression for a definition. The macro is named so that its import counts as used. An assertion has its type
 * without any analysis of the code before it, which could ask for that very type.
 */
export function assertion(context: Context, site: Site, type: Code, call?: Code): Code {
  return code`${site.beginsStatement && ";"}(${context.copyText(site.nameRange)}${call} as unknown as ${type})`;
}
