import type { InstanceBranch, SummonModel } from "../../model/typeclasses/models.ts";
import { membersOf, partsOf, type TypeModel } from "../../model/typeclasses/types.ts";
import { partsOfWhole } from "../../model/typeclasses/whole-type.ts";
import { type Code, code } from "../code.ts";
import type { Context } from "../context.ts";
import { helper } from "../helpers.ts";

/** The helpers that a global instance needs to tell which types it fits. */
export function emitMatching(context: Context, branch: InstanceBranch): Code[] {
  const members = branch.head.flatMap(membersOf);
  const properties: Code[] = [];
  if (members.some(({ kind, args }) => kind === "tuple" || args.length > 0)) {
    const name = readsClassArguments(branch) ? "matchClassArguments" : "matchArguments";
    properties.push(`arguments: ${helper(context, name)}`);
  }
  if (members.some(({ kind, name }) => kind === "variable" || (kind === "builtin" && name === "unknown")))
    properties.push(`takesUnion: ${helper(context, "takesUnion")}`);
  // A native class or a predicate, unlike a classy class, is another type each time that it is made.
  const isOurs = ({ declaration }: TypeModel): boolean =>
    !!declaration && context.module.definitions.has(declaration);
  if (membersOf(branch.head[0]!).some((type) => type.kind === "named" && !isOurs(type)))
    properties.push(`outruns: ${helper(context, "outrun")}`);
  return properties;
}

/** That takes much code, and `for Box<T>` with no prerequisite fits whatever they are. */
function readsClassArguments({ head, prerequisites }: InstanceBranch): boolean {
  const args = head.flatMap(partsOf).flatMap(({ kind, args }) => (kind === "named" ? args : []));
  return args.some(
    ({ kind, name }, index) =>
      prerequisites.length > 0 ||
      kind !== "variable" ||
      args.slice(0, index).some((other) => other.name === name),
  );
}

/** The type class of a `summon`, made ready for the types that it names. */
export function emitAsked(
  context: Context,
  { template, types, needsForms }: SummonModel,
  site: string,
): Code {
  const typeClass = template.site.argument!;
  if (needsForms) return code`${helper(context, "withForms")}(${typeClass}, ${site})`;
  const hasTuple = types.flatMap(partsOfWhole).some(({ head }) => head === "tuple");
  return hasTuple ? code`${helper(context, "withTuples")}(${typeClass})` : typeClass;
}
