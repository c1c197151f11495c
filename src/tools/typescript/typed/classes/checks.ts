import { isCheck } from "../../../../compiler/model/classes/checks.ts";
import type { Method } from "../../../../compiler/parse/members.ts";
import { sourceRange } from "../../../../compiler/parse/template.ts";
import { anchored, type Code, quote } from "../code.ts";
import { type Edit, insertion } from "../copy.ts";
import type { TypedClass } from "./typed-class.ts";

/** With no annotation a check may give any verdict, so that a subclass's check of the same name fits. */
export function typeCheckResult(method: Method): Edit[] {
  const { annotation, body, isAsync, isGenerator } = method;
  if (!isCheck(method) || annotation || !body || isAsync || isGenerator) return [];
  return [insertion(body.start, ": classy$CheckResult ")];
}

/** Statements that fail to compile unless each check gives a verdict. They also use one that is private. */
export function checkVerdicts({ syntax, stem }: TypedClass): Code {
  return syntax.members
    .filter(isCheck)
    .map(({ name, nameRange }) =>
      anchored(
        sourceRange(syntax.template, nameRange),
        `\n${stem}$Functions.prototype[${quote(name)}] satisfies (self: never) => classy$CheckResult;`,
        { code: "check-incompatible", values: { name } },
      ),
    );
}
