const DAY = 24 * 60 * 60 * 1000;

export const addDays = (day: Date, count: number): Date => new Date(day.getTime() + count * DAY);

export const daysBetween = (from: Date, until: Date): number =>
  Math.round((until.getTime() - from.getTime()) / DAY);
