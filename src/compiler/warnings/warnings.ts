import type { Diagnostic } from "../diagnostics/error.ts";
import { contains, overlaps } from "../diagnostics/range.ts";
import type { ModuleModel } from "../model/module-model.ts";
import { unfollowedTypes, unfollowedWarnings } from "../model/typeclasses/unfollowed.ts";
import type { Recovery } from "../recovery/recover.ts";
import { warnOfEval, warnOfInstanceMethods, warnOfMethods } from "./code.ts";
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
  const { classModels, module } = model;
  const typeClasses = [...model.typeClasses.values()].filter((each) => each !== undefined);
  const instances = [...model.instances.values()].flatMap(({ branches }) => branches);
  // Every file is asked, so its text rules out what it can.
  const ifWritten = (word: string, warn: () => Diagnostic[]): Diagnostic[] =>
    module.source.includes(word) ? warn() : [];
  return [
    ...classModels.flatMap((each) => [...warnOfClassMembers(each), ...warnOfMethods(each, classModels)]),
    ...typeClasses.flatMap(warnOfTypeClassMembers),
    ...ifWritten("constructor", () =>
      [...typeClasses, ...instances].flatMap(({ syntax }) => warnOfInstanceMethods(syntax)),
    ),
    ...ifWritten("eval", () =>
      [...classModels, ...typeClasses, ...instances].flatMap(({ syntax }) => warnOfEval(syntax)),
    ),
    ...ifWritten("deriv", () => unfollowedWarnings(unfollowedTypes(model))),
  ];
}
