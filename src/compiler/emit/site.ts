import type { ModuleModel } from "../model/module-model.ts";
import type { Site } from "../module/sites.ts";
import { emitClass } from "./classes/class.ts";
import type { ClassContext } from "./classes/names.ts";
import type { Code } from "./code.ts";
import type { Emitted } from "./context.ts";
import { emitDeftype } from "./typeclasses/deftype.ts";
import { emitDeriving } from "./typeclasses/deriving.ts";
import { emitDescription } from "./typeclasses/description.ts";
import { emitInfix } from "./typeclasses/infix.ts";
import { emitInstance } from "./typeclasses/instance.ts";
import { emitSummon } from "./typeclasses/summon.ts";
import { emitTypeClass } from "./typeclasses/type-class.ts";

export function emitSite(context: ClassContext, model: ModuleModel, site: Site): Emitted {
  const inPlace = (expression: Code): Emitted => ({ expression, statements: [] });
  switch (site.macro) {
    case "defclass": {
      const own = model.classes.get(site)!;
      const fieldTypes = model.fieldTypes.get(own);
      return emitClass(context, own, model, (expression) => {
        const whole = fieldTypes
          ? emitDescription(context, own, fieldTypes.description, expression)
          : expression;
        return emitDeriving(context, own, model.fieldTypes, model.derivings.get(site)!, whole);
      });
    }
    case "deftype":
      return inPlace(emitDeftype(context, model.deftypes.get(site)!));
    case "deftypeclass":
      return inPlace(emitTypeClass(context, model.typeClasses.get(site)!));
    case "definst":
      return inPlace(emitInstance(context, model.instances.get(site)!, model.lightImports));
    case "summon":
      return inPlace(emitSummon(context, model.summons.get(site)!, model.lightImports));
    case "infix":
      return inPlace(emitInfix(context, model.infixes.get(site)!));
  }
}
