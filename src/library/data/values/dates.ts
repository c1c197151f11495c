export const ISO_DATE =
  /^((?:\d{4}|[+-]\d{6})-\d\d-(\d\d))(?:T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d))?$/;

const ZERO = 48;
const DAYS_TO_1970 = 719_469;

/** What `toISOString` writes, which is read much faster digit by digit. */
const USUAL_DATE = /^[1-9]\d{3}-(?:0[1-9]|1[0-2])-(?!00)[0-3]\dT(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d\.\d{3}Z$/;

/** Reads an ISO 8601 day, or a time with its zone. `new Date` alone takes almost any text, and February 30. */
export function parseDate(text: string): Date | undefined {
  if (USUAL_DATE.test(text)) return usualDate(text);
  const parts = ISO_DATE.exec(text);
  if (!parts) return undefined;
  const day = Number(parts[2]);
  if (day > 28 && new Date(parts[1]!).getUTCDate() !== day) return undefined;
  const date = new Date(text);
  return Number.isNaN(date.getTime()) ? undefined : date;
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
