import type { ClassModel } from "../../../../compiler/model/classes/class-model.ts";
import { parseDeriving } from "../../../../compiler/parse/typeclasses/clauses.ts";
import { anchored, type Code, echo } from "../code.ts";
import type { TypedClass } from "../classes/typed-class.ts";
import type { Placement } from "../placement.ts";
import { checkConstructor, makersOfGeneric, mayBeHigherKinded, registerConstructor } from "./constructors.ts";
import { checkDerivedFields } from "./derived-fields.ts";
import { idsIn } from "./registry.ts";

/** Checks that the class can have what it derives, and lists it as a constructor. */
export function checkDeriving(typed: TypedClass, model: ClassModel | undefined, placement: Placement): Code {
  const link = `${typed.stem}$Link`;
  return [
    placement.isTopLevel && listConstructor(typed),
    model &&
      checkDerivedFields(typed.references, model, {
        value: `${link}["fields"]`,
        skipped: `${link}["skipped"]`,
      }),
  ];
}

function listConstructor({ context, references, syntax, type, parameters }: TypedClass): Code {
  const { template, header, tag } = syntax;
  const makers = parameters.length > 0 ? makersOfGeneric(type, parameters.length) : undefined;
  return parseDeriving(template, header.clauses.get("deriving")).map(({ reference: { operand } }) => {
    if (!mayBeHigherKinded(context, template.site, operand.root)) return undefined;
    const { entity, range } = references.inTemplate(template, operand.range);
    const key = makers && registerConstructor(context, idsIn(entity, "lineage"), makers);
    return anchored(range, checkConstructor(echo(entity), 0, key), { values: { type: tag } });
  });
}
