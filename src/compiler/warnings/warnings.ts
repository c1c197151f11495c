import type { Diagnostic } from "../diagnostics/error.ts";
import { contains, overlaps } from "../diagnostics/range.ts";
import type { ModuleModel } from "../model/module-model.ts";
import { unfollowedTypes, unfollowedWarnings } from "../model/typeclasses/unfollowed.ts";
import type { Recovery } from "../recovery/recover.ts";
import { warnOfEval, warnOfInstanceMethod, warnOfMethods } from "./code.ts";
import { warnOfClassMembers, warnOfTypeClassMembers } from "./members.ts";

/** What compiles and is probably not what was meant. A build asks for none of it, so it has no Rust twin. */
export function warningsOf({ model, steps }: Recovery): Diagnostic[] {
  if (!model) return [];
  const mends = steps.flatMap(({ mends }) => mends);
  return warningsOfModel(model).filter(
    ({ range }) => !mends.some((mend) => overlaps(mend, range) || contains(mend, range)),
  );
}

function warningsOfModel(model: ModuleModel): Diagnostic[] {
  const { classModels } = model;
  const typeClasses = [...model.typeClasses.values()].filter((each) => each !== undefined);
  const links = [...model.instances.values()].flatMap(({ links }) => links);
  const ofInstances = [...typeClasses, ...links].map(({ syntax }) => syntax);
  return [
    ...classModels.flatMap((each) => [...warnOfClassMembers(each), ...warnOfMethods(each, classModels)]),
    ...typeClasses.flatMap(warnOfTypeClassMembers),
    ...ofInstances.flatMap(({ template, members }) =>
      members.flatMap((member) => warnOfInstanceMethod(template, member)),
    ),
    ...[...classModels.map(({ syntax }) => syntax), ...ofInstances].flatMap(({ template, members }) =>
      members.flatMap((member) => warnOfEval(template, member)),
    ),
    ...unfollowedWarnings(unfollowedTypes(model)),
  ];
}
