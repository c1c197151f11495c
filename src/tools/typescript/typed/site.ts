import type { ModuleModel } from "../../../compiler/model/module-model.ts";
import type { Module } from "../../../compiler/module/module.ts";
import type { Site } from "../../../compiler/module/sites.ts";
import { parseClass } from "../../../compiler/parse/classes/class.ts";
import { readTemplate } from "../../../compiler/parse/template.ts";
import { parseDeftype } from "../../../compiler/parse/typeclasses/deftype.ts";
import { parseInstance } from "../../../compiler/parse/typeclasses/instance.ts";
import { parseTypeClass } from "../../../compiler/parse/typeclasses/type-class.ts";
import { typedClass } from "./classes/class.ts";
import type { TypedSite } from "./context.ts";
import type { Placement } from "./placement.ts";
import type { References } from "./reference.ts";
import { typedDeftype } from "./typeclasses/deftype.ts";
import { typedInstance } from "./typeclasses/instance.ts";
import { typedTypeClass } from "./typeclasses/type-class.ts";
import { typedInfix } from "./typeclasses/infix.ts";
import { typedSummon } from "./typeclasses/summon.ts";

/** Types a site from the file's model. A file with a mistake has none, and each of its sites is parsed on its own. */
export function typedSite(
  references: References,
  module: Module,
  model: ModuleModel | undefined,
  site: Site,
  placement: Placement,
): TypedSite | undefined {
  // Without its type class, which the model has reported missing, a use has no type.
  if (!site.argument && ["definst", "summon", "infix"].includes(site.macro)) return undefined;
  switch (site.macro) {
    case "defclass": {
      const known = model?.classes.get(site);
      return typedClass(references, known?.syntax ?? parseClass(module, site), placement, known);
    }
    case "deftype":
      return typedDeftype(references, parseDeftype(module, site), placement);
    case "deftypeclass":
      return typedTypeClass(
        references,
        model?.typeClasses.get(site)?.syntax ?? parseTypeClass(module, site),
        placement,
      );
    case "definst": {
      const branches = model?.instances.get(site)?.branches.map(({ syntax }) => syntax);
      return typedInstance(
        references,
        branches ?? site.templates.map((parts) => parseInstance(module, site, parts)),
        placement,
      );
    }
    case "summon":
      return typedSummon(references, readTemplate(module, site, site.templates[0]!));
    case "infix":
      return typedInfix(references, readTemplate(module, site, site.templates[0]!));
  }
}
