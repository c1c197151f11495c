import type { JsonSchema } from "../json/standard.ts";
import type { Writer } from "./writer.ts";

// A `~` stands for the dash, which a day with a time may leave out.
const DAY =
  "((\\d{4}|[+-]\\d{6})~((0[1-9]|1[0-2])~(0[1-9]|1\\d|2[0-8])|(0[13-9]|1[0-2])~(29|30)|(0[13578]|1[02])~31)" +
  "|([+-]\\d\\d)?(\\d\\d(0[48]|[2468][048]|[13579][26])|([02468][048]|[13579][26])00)~02~29)";
const HOUR = "([01]\\d|2[0-3])";
const TIME = `(${HOUR}(:?[0-5]\\d(:?[0-5]\\d([.,]\\d+)?)?)?|23:?59:?60([.,]\\d+)?|24(:?00(:?00([.,]0+)?)?)?)`;
const OFFSET = `[+-]${HOUR}(:?[0-5]\\d)?`;

/** No `format` is just what `decode` reads, so a pattern says it, down to the leap years. */
export function dateSchema({ isInput, options }: Writer): JsonSchema {
  // The format lacks the years beyond 9999, which start with a sign.
  if (!isInput) return { type: "string", anyOf: [{ format: "date-time" }, { pattern: "^[+-]" }] };
  // Whether a leap second in another zone falls at midnight is more than a pattern can tell.
  const time = `[Tt ](${TIME}([Zz]|${OFFSET})${options.zone ? "?" : ""}|${HOUR}:?[0-5]9:?60([.,]\\d+)?${OFFSET})`;
  return {
    type: "string",
    description: "An ISO 8601 date, such as 2031-05-06 or 2031-05-06T07:08:09Z",
    pattern: `^(${DAY.replace(/~/g, "-")}(${time})?|${DAY.replace(/~/g, "")}${time})$`,
  };
}
