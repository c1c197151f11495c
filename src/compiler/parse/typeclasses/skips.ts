import { isConstant } from "../classes/constants.ts";
import { decoratorsNamed } from "../classes/versions.ts";
import { spanOf } from "../header.ts";
import type { Member } from "../members.ts";
import { readOperand } from "../operand.ts";
import { failAt, type Template } from "../template.ts";
import type { Reference } from "./clauses.ts";
import { listItems, tokensIn } from "./type.ts";

/** The type classes that a member's `@skip` decorators name. */
export function skipsOf(template: Template, member: Member): Reference[] {
  return decoratorsNamed(member, "skip").flatMap(({ range, strings }) => {
    if (member.kind !== "field" || isConstant(member)) failAt(template, "skip-misplaced", range);
    const values = { name: member.name };
    const tokens = tokensIn(template, range);
    if (!strings?.length || tokens[2]!.text !== "(") failAt(template, "skip-invalid", range, values);
    return listItems(tokens.slice(3, -1)).map((item) => {
      const [operand, rest] = readOperand(template, item) ?? [];
      if (!operand || rest!.length > 0)
        failAt(template, "skip-invalid", item.length > 0 ? spanOf(item) : range, values);
      return { operand, args: [], range: operand.range };
    });
  });
}
