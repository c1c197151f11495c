import type { DeftypeModel } from "../../model/typeclasses/models.ts";
import { type Code, code } from "../code.ts";
import type { Context } from "../context.ts";
import { emitTypeValue, valueIn } from "./described.ts";

export function emitDeftype(context: Context, { template, type }: DeftypeModel): Code {
  const value = emitTypeValue(context, type, valueIn(template));
  return template.site.statement ? value : code`(${value})`;
}
