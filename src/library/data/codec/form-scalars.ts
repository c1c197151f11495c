import type { Plan } from "../json/format.ts";

const DECIMAL = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;
const DAY = 86_400_000;

/** What one input stands for. Text that is not of the type is left as it is, for the codec to refuse. */
export function scalarFrom({ type, scalar }: Plan, text: unknown, isUnsent?: boolean): unknown {
  if (isUnsent) return scalar === "boolean" ? false : undefined;
  if (typeof text !== "string" || scalar === "string") return text;
  if (text === "") return undefined;
  if (type.kind === "literal" || type.kind === "union") {
    const literal = [type, ...type.args].find(
      ({ kind, value }) => kind === "literal" && String(value) === text,
    )?.value;
    if (literal !== undefined && typeof literal !== "bigint") return literal;
    return type.value === true && text === "on" ? true : text;
  }
  if (scalar === "boolean")
    return /^(on|true|yes|1)$/i.test(text) || (/^(off|false|no|0)$/i.test(text) ? false : text);
  // As numbers, these words are refused. As text, they are how JSON holds them.
  if (scalar === "number") return DECIMAL.test(text) || /^(NaN|-?Infinity)$/.test(text) ? Number(text) : text;
  return type.lineage[0] === "Date" ? dayFrom(text) : text;
}

/** The inputs for a month and a week stand for their first day. */
function dayFrom(text: string): string {
  if (/^\d{4}-\d\d$/.test(text)) return `${text}-01`;
  const [, year, week] = /^(\d{4})-W(\d\d)$/.exec(text) ?? [];
  if (!year) return text;
  // The first week is the one that has January 4, and a week belongs to the year of its Thursday.
  const fourth = new Date(`${year}-01-04`);
  const monday = fourth.getTime() + ((Number(week) - 1) * 7 - ((fourth.getUTCDay() + 6) % 7)) * DAY;
  return new Date(monday + 3 * DAY).getUTCFullYear() === Number(year) ? new Date(monday).toISOString() : text;
}
