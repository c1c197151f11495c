// One locale and one time zone, so that the server and the browser write the same text.
const money = new Intl.NumberFormat("en-GB", { style: "currency", currency: "EUR" });
const day = new Intl.DateTimeFormat("en-GB", { dateStyle: "long", timeZone: "UTC" });

export const formatMoney = (cents: number): string => money.format(cents / 100);

export const formatDay = (date: Date): string => day.format(date);
