import type { Range } from "../../../compiler/diagnostics/range.ts";
import type { Site } from "../../../compiler/module/sites.ts";
import { sourceRange, type Template } from "../../../compiler/parse/template.ts";
import { type Code, code } from "./code.ts";
import type { Context } from "./context.ts";
import { copy, copyExpression, isEntityName } from "./copy.ts";

/** A value that a site names, in a form that `typeof` accepts. */
export interface Reference {
  readonly entity: Code;
  /** As written, for messages. */
  readonly label: string;
  readonly range: Range;
}

/** The values that one site names. Each that is more than a name gets a constant. */
export class References {
  readonly context: Context;
  readonly #site: Site;
  readonly #constants = new Map<string, Code>();

  constructor(context: Context, site: Site) {
    this.context = context;
    this.#site = site;
  }

  get declarations(): Code[] {
    return [...this.#constants.values()];
  }

  inTemplate(template: Template, range: Range): Reference {
    return this.#refer(sourceRange(template, range), () => copy(this.context, template, range));
  }

  /** The `Show` of `definst(Show)`. */
  argument(): Reference {
    const { range } = this.#site.argument!;
    return this.#refer(range, () => copyExpression(this.context, range));
  }

  #refer(range: Range, expression: () => Code): Reference {
    const label = labelOf(this.context, range);
    if (isEntityName(label)) return { entity: expression(), label, range };
    const name = `classy$${range.start}`;
    if (!this.#constants.has(name)) this.#constants.set(name, code`\nconst ${name} = ${expression()};`);
    return { entity: name, label, range };
  }
}

/** A range of the file without the marks of its holes. */
export function labelOf({ module }: Context, { start, end }: Range): string {
  return module.source.slice(start, end).replace(/\$\{\s*([^{}]*?)\s*\}/g, "$1");
}

/**
 * `typeof`, for declarations. A plain one is narrowed by the assertions before it, and checking those may need
 * the very declaration that it stands in. A getter has a control flow of its own.
 */
export function typeQuery(entity: Code): Code {
  return code`{ get _(): typeof ${entity} }["_"]`;
}
