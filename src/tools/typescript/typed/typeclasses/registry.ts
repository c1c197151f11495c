import { lineStarts, positionAt } from "../../../../compiler/diagnostics/lines.ts";
import type { Range } from "../../../../compiler/diagnostics/range.ts";
import { resolve } from "../../../../compiler/module/scope.ts";
import type { Site } from "../../../../compiler/module/sites.ts";
import type { ClassSyntax } from "../../../../compiler/parse/classes/class.ts";
import { parseDeriving } from "../../../../compiler/parse/typeclasses/clauses.ts";
import type { TypeExpression } from "../../../../compiler/parse/typeclasses/type.ts";
import { anchored, type Code, code, echo, quiet, quote } from "../code.ts";
import type { Context } from "../context.ts";
import type { Placement } from "../placement.ts";
import type { References } from "../reference.ts";
import { checkVia } from "./conversions.ts";
import { byFields } from "./derived-fields.ts";
import { typeOf } from "./types.ts";

/** The types that the compiler is asking about, inside an entry. */
export const ASKED = "classy$Types";

/** `classy$.Entry` in checks/ says what these mean. */
export interface Entry {
  readonly serves: Code;
  readonly head: Code;
  readonly needs: Code;
  readonly isRecord?: boolean;
  readonly derives?: string;
  readonly derivedFrom?: Code;
  readonly claim?: { readonly id: Code; readonly typeclass: string; readonly type: string };
}

/** Makes an instance known to the whole program. Returns the check that no other has its claim. */
export function register(
  context: Context,
  site: Site,
  at: Range,
  { serves, head, needs, isRecord, derives, derivedFrom, claim }: Entry,
): Code {
  const key = quote(`${context.moduleName}#${context.instances.length + 1}`);
  const place =
    claim &&
    `${context.moduleName}:${positionAt(lineStarts(context.module.source), site.range.start).line + 1}`;
  const claimed =
    claim && code` claim: { id: ${claim.id}; type: ${quote(claim.type)}; place: ${quote(place!)} };`;
  const entry = code`\n${key}(): { serves: ${serves}; head: ${head}; needs: ${needs};${isRecord && " isRecord: true;"}${derives && ` derives: ${derives};`}${derivedFrom && code` derivedFrom: ${derivedFrom};`}${claimed} };`;
  context.instances.push(quiet(echo(entry)));
  if (!claim) return undefined;
  const values = { typeclass: claim.typeclass, type: claim.type };
  return anchored(at, `\n0 satisfies classy$.Unless<classy$.DuplicateProblems<${key}>>;`, { values });
}

export function declareInstances({ instances }: Context): Code {
  return (
    instances.length > 0 &&
    quiet(code`\ndeclare global { interface ClassyInstances<${ASKED}> {${instances}\n} }`)
  );
}

/** What is no type class serves none. Without a member to read it would be `any`, and serve them all. */
export function idsIn(typeClass: Code, member: "id" | "lineage"): Code {
  return code`classy$Member<typeof ${typeClass}.__classy__, "${member}", never>`;
}

/** Whether the name means the same at the top of the file as it does at the site. */
export function isGlobal({ module }: Context, site: Site, name: string | undefined): boolean {
  const declaration = name === undefined ? undefined : resolve(site.scope, name);
  return name !== undefined && (!declaration || declaration.scope === module.scope);
}

export function registerDeriving(
  references: References,
  syntax: ClassSyntax,
  value: Code,
  { isTopLevel }: Placement,
  sealedTags: Code,
): Code {
  const { context } = references;
  const { template, header, tag } = syntax;
  const { site } = template;
  // The tag's type tells the class's values from all others, even where the class cannot be named.
  const derives = quote(`is ${tag}`);
  const tagged = code`[{ readonly __struct__: ${sealedTags ?? `{ ${derives}: unknown }`} }]`;
  const items = parseDeriving(template, header.clauses.get("deriving"));
  return items.map((item) => {
    const {
      reference: { operand },
      via,
    } = item;
    const { entity, label, range } = references.inTemplate(template, operand.range);
    const viaNames = via && [
      mention(references, syntax, via),
      isTopLevel && checkVia(references, template, value, via),
    ];
    const used = anchored(range, code`\nvoid ${entity}.__classy__.instance;${viaNames}`);
    if (!isTopLevel && !isGlobal(context, site, operand.root)) return used;
    const claim = { id: idsIn(entity, "id"), typeclass: label, type: site.variableName ?? tag };
    const entry = {
      derives,
      derivedFrom: byFields(items).includes(item) && code`typeof ${entity}.__classy__`,
      serves: idsIn(entity, "lineage"),
      needs: code`${ASKED} extends ${tagged} ? [] : never`,
    };
    return [
      used,
      register(
        context,
        site,
        range,
        isTopLevel ? { ...entry, head: code`[${value}]`, claim } : { ...entry, head: tagged },
      ),
    ];
  });
}

/** Whether an ancestor in another file derives is known only to the compiler. */
export function checkFollowed({ unfollowed }: Context, { template }: ClassSyntax, value: Code): Code {
  return unfollowed
    .filter(
      ({ owner, isDerived }) =>
        owner.syntax.template.site === template.site && !owner.isComplete && !isDerived,
    )
    .map(({ range, values }) =>
      anchored(range, code`\n0 satisfies classy$.Unless<classy$.UnfollowedProblems<${value}>>;`, { values }),
    );
}

function mention(references: References, { template }: ClassSyntax, via: TypeExpression): Code {
  return code` null! as ${typeOf(references, template, via)};`;
}
