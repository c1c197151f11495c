/** A day, and perhaps a time with a zone. The signs between the numbers may be left out, but not from a day alone. */
const ISO_DATE =
  /^(\d{4}|[+-]\d{6})(-?)(0[1-9]|1[0-2])\2(\d\d)(?:[T ](\d\d)(?::?(\d\d)(?::?(\d\d)(?:[.,](\d+))?)?)?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;

/** What `toISOString` writes, which is read much faster digit by digit. */
const USUAL_DATE = /^[1-9]\d{3}-(?:0[1-9]|1[0-2])-(?!00)[0-3]\dT(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d\.\d{3}Z$/;

const ZERO = 48;
const DAYS_TO_1970 = 719_469;
const SECONDS_IN_DAY = 86_400;

/**
 * Reads a day or a time as ISO 8601 and RFC 3339 spell them. `zone` is for a time that has none, which is refused
 * otherwise. `new Date` alone takes almost any text, and February 30.
 */
export function parseDate(text: string, zone?: string): Date | undefined {
  return USUAL_DATE.test(text) ? usualDate(text) : otherDate(text, zone);
}

function otherDate(text: string, zone: string | undefined): Date | undefined {
  const [
    ,
    year,
    dash,
    month,
    day,
    hour,
    minute = "00",
    second = "00",
    fraction = "0",
    offset = hour ? zone : dash && "Z",
  ] = ISO_DATE.exec(text) ?? [];
  const start = `${year}-${month}-${day}T`;
  if (!offset || new Date(`${start}00:00Z`).getUTCDate() !== Number(day)) return undefined;
  // A `Date` has no leap second, so that is read as the next one.
  const isLeap = second === "60";
  const end = offset.length > 1 ? `${offset.slice(0, 3)}:${offset[3] ? offset.slice(-2) : "00"}` : "Z";
  const time =
    Date.parse(`${start}${hour ?? "00"}:${minute}:${isLeap ? 59 : second}.${fraction}${end}`) +
    (isLeap ? 1000 : 0);
  return Number.isNaN(time) || (isLeap && Math.floor(time / 1000) % SECONDS_IN_DAY !== 0)
    ? undefined
    : new Date(time);
}

function usualDate(text: string): Date | undefined {
  const month = digitPair(text, 5);
  const day = digitPair(text, 8);
  // In years that begin in March, the leap day comes last and the lengths of the months follow a pattern.
  const year = digitPair(text, 0) * 100 + digitPair(text, 2) - (month < 3 ? 1 : 0);
  const leapDays = (year >> 2) - Math.floor(year / 100) + Math.floor(year / 400);
  const days = year * 365 + leapDays + Math.floor((153 * ((month + 9) % 12) + 2) / 5) + day - DAYS_TO_1970;
  const seconds = ((days * 24 + digitPair(text, 11)) * 60 + digitPair(text, 14)) * 60 + digitPair(text, 17);
  const date = new Date(seconds * 1000 + digitPair(text, 20) * 10 + text.charCodeAt(22) - ZERO);
  return day < 29 || date.getUTCDate() === day ? date : undefined;
}

function digitPair(text: string, index: number): number {
  return (text.charCodeAt(index) - ZERO) * 10 + text.charCodeAt(index + 1) - ZERO;
}
