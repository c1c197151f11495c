
export const Person = /*#__PURE__*/ classy$openClass(() => "classy.macro:people.ts", {
  tag: "Person",
  build(fields, tag) {
    const { name = "" } = fields ?? {};
    return { __struct__: tag, name };
  },
  defaults: { name: "" },
});
export enum Level {
  Low = "low",
  High = "high",
}
export function Money(cents: number): Money {
  return { cents };
}
export interface Money {
  cents: number;
}
export type Role = "guest" | "member";
